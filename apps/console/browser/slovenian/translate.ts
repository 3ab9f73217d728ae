// The services word their messages in English, and those are released. Here each is matched against the catalogue.
import { TERMS } from './catalogue/terms';
import { type Reading, readValue, untouched } from './placeholders';
import { SENTENCES } from './sentences';

export interface Translation {
  /** The lines that are Doseg's, in Slovenian. */
  readonly lines: readonly string[];
  /** The lines that are not, or not wholly, as they came. */
  readonly originals: readonly string[];
}

interface Entry {
  /** The English around the placeholders. */
  readonly literals: readonly string[];
  readonly kinds: readonly string[];
  readonly slovenian: string;
  /** The length of the literals. */
  readonly score: number;
}

/** For one line: the entries tried, plus the lengths of the pieces read. It keeps odd text from holding up the page. */
const MAX_WORK = 2_000_000;
const MAX_LINE_LENGTH = 10_000;
const PLACEHOLDER = /\{(\d)(?::(\w+))?\}/g;

/** How the source joins its sentences. */
const FULL_STOP = entryOf(['{0}.', '{0:phrase}.']);
const JOINTS = [entryOf(['{0}: {1}', '{0:place}: {1:phrase}']), entryOf(['{0} {1}', '{0:sentence} {1:phrase}'])];

// Of equal readings the first wins: a predicate before the phrases in its subject, then the more exact entry. The joints
// branch most, so they come last, and there is a reading before the work runs out.
const ENTRIES = [
  FULL_STOP,
  ...Object.entries({ ...SENTENCES, ...TERMS })
    .map(entryOf)
    .sort((a, b) => Number(a.literals[0] !== '') - Number(b.literals[0] !== '') || b.score - a.score),
  ...JOINTS,
];

export function inSlovenian(message: string): Translation {
  const [lines, originals]: string[][] = [[], []];
  for (const line of message.split('\n').filter((each) => each.trim() !== '')) {
    const reading = line.length > MAX_LINE_LENGTH ? undefined : new LineReader().translate(line.trim());
    if (reading) lines.push(reading.text);
    if (!reading || reading.omits) originals.push(line);
  }
  return { lines, originals };
}

/** A memoised search for the best reading of one line. */
class LineReader {
  readonly #known = new Map<string, Reading | undefined>();
  #work = 0;

  readonly translate = (phrase: string): Reading | undefined => {
    if (this.#known.has(phrase)) return this.#known.get(phrase);
    this.#work += ENTRIES.length + phrase.length;
    let best: Reading | undefined;
    for (const entry of ENTRIES) {
      if (!mayMatch(entry, phrase)) continue;
      for (const values of this.#values(entry, phrase, 0, entry.literals[0].length)) {
        const reading = filled(entry, values);
        // A place or an earlier sentence belongs to none of the phrases after it.
        const winsTie = JOINTS.includes(entry) && reading.score === best?.score;
        if (!best || reading.score > best.score || winsTie) best = reading;
      }
    }
    this.#known.set(phrase, best);
    return best;
  };

  /** Every way to read the placeholders from number `index` on, which begins at `start`. */
  *#values(entry: Entry, phrase: string, index: number, start: number): Generator<Reading[]> {
    const { literals, kinds } = entry;
    if (index === kinds.length) {
      if (start === phrase.length) yield [];
      return;
    }
    const after = literals[index + 1];
    const isQuoted = literals[index].endsWith('"') && after.startsWith('"');
    let end = index === kinds.length - 1 ? phrase.length - after.length : phrase.indexOf(after, start + 1);
    while (end > start && this.#work < MAX_WORK) {
      const text = phrase.slice(start, end);
      this.#work += text.length;
      const value = isQuoted ? untouched(text) : readValue(kinds[index], text, this.translate);
      if (value) for (const rest of this.#values(entry, phrase, index + 1, end + after.length)) yield [value, ...rest];
      end = index === kinds.length - 1 ? -1 : phrase.indexOf(after, end + 1);
    }
  }
}

function entryOf([english, slovenian]: [string, string]): Entry {
  const kinds: string[] = [];
  for (const { 1: index, 2: kind = 'text' } of slovenian.matchAll(PLACEHOLDER)) kinds[Number(index)] = kind;
  const literals = english.split(/\{\d\}/);
  return { literals, kinds, slovenian, score: literals.join('').length };
}

function mayMatch({ literals, kinds }: Entry, phrase: string): boolean {
  const hasEnds = phrase.startsWith(literals[0]) && phrase.endsWith(literals[kinds.length]);
  return hasEnds && literals.every((literal) => phrase.includes(literal));
}

function filled(entry: Entry, values: readonly Reading[]): Reading {
  return {
    text: entry.slovenian.replace(PLACEHOLDER, (_, index: string) => values[Number(index)].text),
    score: values.reduce((sum, { score }) => sum + score, entry.score),
    omits: values.some(({ omits }) => omits),
  };
}
