import { plainKey, plainWords } from './words';

interface Entry<Item> {
  readonly item: Item;
  readonly keys: readonly string[];
  readonly words: readonly string[];
}

/** The whole name, and each part of one in two languages, such as "Koper/Capodistria". */
const formsOf = (name: string): string[] => [name, ...name.split(/\/| [-–] /)];

const spelling = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** Finds things by name, however it is spaced, capitalised and accented. Results keep the order of the items. */
export class NameSearch<Item extends { readonly name: string }> {
  readonly #entries: readonly Entry<Item>[];

  constructor(items: readonly Item[]) {
    this.#entries = items.map((item) => ({
      item,
      keys: formsOf(item.name).map(plainKey),
      words: plainWords(item.name),
    }));
  }

  /** Accents that are typed count, if some name has them: "Čeče" is not "Cece", but "Cece" may be either. */
  exact(name: string): Item[] {
    const key = plainKey(name);
    const found = key === '' ? [] : this.#entries.filter(({ keys }) => keys.includes(key)).map(({ item }) => item);
    const typed = spelling(name);
    const asTyped = typed === key ? [] : found.filter((item) => formsOf(item.name).map(spelling).includes(typed));
    return asTyped.length > 0 ? asTyped : found;
  }

  /** Those with words that begin as all the given ones do, and then those that are a slip or two of the hand away. */
  similar(name: string, most: number): Item[] {
    const [key, typed] = [plainKey(name), plainWords(name)];
    if (key === '') return [];
    const mostEdits = key.length < 6 ? 1 : 2;
    const remoteness = ({ keys, words }: Entry<Item>): number => {
      if (typed.every((start) => words.some((word) => word.startsWith(start)))) return 0;
      const near = keys.filter((other) => Math.abs(other.length - key.length) <= mostEdits);
      return Math.min(...[...new Set(near)].map((other) => editDistance(key, other)));
    };
    return this.#entries
      .map((entry) => ({ item: entry.item, edits: remoteness(entry) }))
      .filter(({ edits }) => edits <= mostEdits)
      .sort((a, b) => a.edits - b.edits)
      .slice(0, most)
      .map(({ item }) => item);
  }
}

/** Levenshtein's, with the exchange of two neighbouring letters as one edit. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const exchanged = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(above[j] + 1, row[j - 1] + 1, replaced, exchanged ? earlier[j - 2] + 1 : Infinity));
    }
    [earlier, above] = [above, row];
  }
  return above[b.length];
}
