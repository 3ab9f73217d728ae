import { plainKey, plainWords } from '@doseg/text';
import { FIELDS, type Field, isByAzimuth } from './fields';
import { QUALIFIERS } from './units';

/** What a heading says of its column. */
export interface Meaning {
  readonly field: Field;
  /** The place of its name among the field's names. */
  readonly rank: number;
  /** The unit, and whatever else stands beside the name. */
  readonly qualifiers: readonly string[];
}

const MAX_HEADING_LENGTH = 100;
const MAX_WORDS = 10;
/** The longest qualifier, in words: dB(µV/m). */
const QUALIFIER_WORDS = 3;
/** As in "ERP in kW" and "Moč v kW". */
const FILLERS = ['in', 'v'];
const AZIMUTH_WORDS = ['az', 'azm', 'azimut', 'azimuth', 'deg', 'at', 'pri'];
/** What stands before the azimuth in A10 or H10. */
const SERIES_LETTERS: Partial<Record<string, string>> = { '': 'pattern', a: 'pattern' };

const NAMES = new Map(
  Object.entries(FIELDS).flatMap(([field, [, names]]) =>
    names.split(' ').map((name, rank) => [name, { field: field as Field, rank }] as const),
  ),
);
const ALL_QUALIFIERS = new Set<string>([...Object.values(QUALIFIERS).flat(), ...FILLERS]);

function wordsOf(heading: string): string[] {
  // Parts camelCase, but not kW, dBW or MHz.
  const spaced = heading.replace(/(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z])(?=Kw|Db)/g, ' ');
  return plainWords(spaced.replace('%', ' percent ').replace('φ', 'fi').replace('λ', 'lambda'));
}

/** Takes qualifiers off either end of the words until a name is left. */
function meaningOfWords(words: readonly string[], qualifiers: readonly string[] = []): Meaning | undefined {
  const named = NAMES.get(words.join(''));
  if (named) {
    const allowed: readonly string[] = QUALIFIERS[FIELDS[named.field][0]];
    if (qualifiers.every((word) => allowed.includes(word) || FILLERS.includes(word))) return { ...named, qualifiers };
  }
  if (qualifiers.length >= 4) return undefined;
  for (let count = Math.min(QUALIFIER_WORDS, words.length - 1); count > 0; count--) {
    const ends = [
      [words.slice(-count), words.slice(0, -count)],
      [words.slice(0, count), words.slice(count)],
    ];
    for (const [taken, rest] of ends) {
      const meaning = ALL_QUALIFIERS.has(taken.join('')) && meaningOfWords(rest, [...qualifiers, taken.join('')]);
      if (meaning) return meaning;
    }
  }
  return undefined;
}

export function meaningOf(heading: string): Meaning | undefined {
  const words = heading.length > MAX_HEADING_LENGTH ? [] : wordsOf(heading);
  if (words.length > MAX_WORDS) return undefined;
  // "ERP (kW) H" is "ERP H (kW)".
  const polarised = words.length === 3 && /^[hv]$/.test(words[2]) && meaningOfWords([words[0], words[2], words[1]]);
  return polarised || meaningOfWords(words);
}

/** The words of a heading that could be a unit, for a heading whose name is not known. */
export function qualifiersOf(heading: string): string[] {
  return wordsOf(heading).filter((word) => ALL_QUALIFIERS.has(word));
}

export function isUnit(text: string): boolean {
  return text === '°' || ALL_QUALIFIERS.has(plainKey(text));
}

/** A heading such as "10°", "att_010" or "Heff 10 (m)": its azimuth, and the rest of it. */
export function splitAzimuth(heading: string): { azimuthDeg: number; stem: string } | undefined {
  const match = heading.length > MAX_HEADING_LENGTH ? null : /^(\D*)(\d{1,3}(?:[.,]\d)?)(\D*)$/.exec(heading);
  if (!match) return undefined;
  const stem = wordsOf(`${match[1]} ${match[3]}`).filter((word) => !AZIMUTH_WORDS.includes(word));
  return { azimuthDeg: Number(match[2].replace(',', '.')), stem: stem.join(' ') };
}

/** What a run of columns with one stem holds. Bare azimuths head the antenna's pattern. */
export function meaningOfSeries(stem: string): Meaning | undefined {
  const meaning = meaningOf(SERIES_LETTERS[stem] ?? stem) ?? meaningOf(`pattern ${stem}`);
  return meaning && isByAzimuth(meaning.field) ? meaning : undefined;
}
