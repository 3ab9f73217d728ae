import { plainKey, plainWords } from '@doseg/text';
import { FIELDS, type Field, isByAzimuth } from './fields';
import { QUALIFIERS } from './units';
import { fieldInWords } from './worded-headings';

/** What a heading says of its column. */
export interface Meaning {
  readonly field: Field;
  /** The place of its name among the field's names. */
  readonly rank: number;
  /** The unit, and whatever else stands beside the name. */
  readonly qualifiers: readonly string[];
  /** The heading is none of the field's names, but describes it. */
  readonly inWords?: true;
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

/** The pattern that a power is, when it is given for each azimuth. */
const PATTERNS_OF_POWERS: Partial<Record<Field, Field>> = {
  erp: 'pattern',
  emrp: 'pattern',
  power: 'pattern',
  erp_h: 'pattern_h',
  erp_v: 'pattern_v',
  night_emrp: 'night_pattern',
  night_power: 'night_pattern',
};
const PREPOSITION = /(?<=\s)v(?=\s+\(?(dB|k?W|%|smeri))/;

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

/** What a file's heading means: one of a field's names, or else a description of it. */
export function meaningOfHeading(heading: string): Meaning | undefined {
  const named = meaningOf(heading);
  if (named && !named.qualifiers.includes('v')) return named;
  const described = meaningInWords(heading);
  return described?.field.endsWith('_v') ? described : (named ?? described);
}

/** A heading that is no field's name ranks after all of those. */
function meaningInWords(heading: string): Meaning | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  // A V that is not the Slovenian "in" is the vertical polarisation.
  const vertical = /\p{Ll}/u.test(heading) ? /(?<!\p{L})(V(?!\p{L})|v$)|_v_/gu : /(?<!\p{L})V(?=\s*(\(|\[|$))/gu;
  const words = wordsOf(heading.replace(vertical, ' vpol '))
    .join(' ')
    .replace(/\be (m )?r p\b/, (spelt) => spelt.replaceAll(' ', ''))
    .replace(/\bdb ?u ?v( ?m)?\b/, 'dbuvm')
    .replace(/\b(by|per|po) (azimuth?u?|direction|smeri)\b/, 'azimuths')
    .split(' ');
  const found = words.length > 1 ? fieldInWords(words) : undefined;
  return found && { ...found, rank: Number.MAX_SAFE_INTEGER, inWords: true };
}

/** "Slabljenje v dB" is not the vertical polarisation's, unless "Slabljenje h dB" stands beside it. */
export function withoutPrepositions(headings: readonly string[]): string[] {
  const all = new Set(headings);
  return headings.map((heading) => heading.replace(PREPOSITION, all.has(heading.replace(PREPOSITION, 'h')) ? 'V' : ''));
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
export function meaningOfSeries(stem: string, allStems: readonly string[]): Meaning | undefined {
  // H10 may be a height, unless V10 stands beside it.
  if (stem === 'h' && !allStems.includes('v')) return undefined;
  const words = allStems.includes(stem.replace(/\bv\b/, 'h')) ? stem.replace(/\bv\b/, 'V') : stem;
  const meaning = meaningOfHeading(SERIES_LETTERS[stem] ?? words) ?? meaningOfHeading(`pattern ${words}`);
  const ofSeries = meaning && asSeries(meaning);
  return ofSeries && isByAzimuth(ofSeries.field) ? ofSeries : undefined;
}

export function asSeries(meaning: Meaning): Meaning {
  const field = PATTERNS_OF_POWERS[meaning.field];
  return field ? { ...meaning, field, qualifiers: [...meaning.qualifiers, 'erp'] } : meaning;
}
