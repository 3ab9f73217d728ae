import { roundedDb } from '@doseg/act';
import { FIELDS } from '../columns/fields';
import type { Meaning } from '../columns/headings';
import { TO_KILOWATTS } from '../columns/units';
import type { PatternUnit } from '../register';

/** What a pattern's values are in. A heading or a file can name more than `--pattern-unit` does. */
export type Scale = PatternUnit | 'dbi' | 'dbm' | 'dbk';

export interface Pattern {
  readonly attenuationDb: readonly number[];
  /** For a pattern of powers: the one from which the attenuation counts. */
  readonly powerKw?: number;
}

/** A null in relative field is infinitely deep in dB, and would drag its neighbours down with it. */
const DEEPEST_NULL_DB = 60;
/** Powers are written to a tenth of a decibel. */
const ROUNDING_DB = 0.05;

const SCALES_BY_WORD: readonly (readonly [Scale, readonly string[]])[] = [
  ['dbw', ['dbw']],
  ['dbm', ['dbm']],
  ['dbk', ['dbk', 'dbkw']],
  ['kw', ['kw']],
  ['w', ['w']],
  ['percent', ['percent']],
  ['dbi', ['dbi', 'dbd']],
  ['gain', ['gain', 'dobitek', 'dbr']],
];

/** The scale that some words name. "dB" alone names none, since attenuation and gain are both in dB. */
export function scaleNamedBy(words: readonly string[]): Scale | undefined {
  const named = SCALES_BY_WORD.find(([, names]) => names.some((name) => words.includes(name)))?.[0];
  return named ?? (words.includes('field') && !words.includes('db') ? 'field' : undefined);
}

export const saysAttenuation = ({ field }: Meaning): boolean => field.includes('attenuation');

/** Whether a column's patterns are radiated power, by its heading or else by the option. */
export function holdsPowers(column: Meaning, option?: PatternUnit): boolean {
  const { field, qualifiers } = column;
  if (FIELDS[field][0] !== 'pattern' || saysAttenuation(column)) return false;
  const named = !qualifiers.includes('db') && (qualifiers.includes('erp') || qualifiers.includes('emrp'));
  const scale = scaleNamedBy(qualifiers);
  return scale ? scale in TO_KILOWATTS : named || (option ?? '') in TO_KILOWATTS;
}

export const ratioDb = (kw: number, ofKw: number): number => 10 * Math.log10(kw / ofKw);

function lossOfField(field: number): number {
  return field < 0 ? NaN : roundedDb(Math.min(-20 * Math.log10(field), DEEPEST_NULL_DB));
}

/** Values as attenuation from the station's maximum power. What the scale cannot hold becomes negative or NaN. */
export function patternOf(values: readonly number[], scale: Scale, statedKw?: number): Pattern {
  if (scale === 'db') return { attenuationDb: values };
  if (scale === 'field') return { attenuationDb: values.map(lossOfField) };
  if (scale === 'percent') return { attenuationDb: values.map((percent) => lossOfField(percent / 100)) };
  if (scale === 'gain' || scale === 'dbi') {
    // Gains that stay below 0 dB count from the maximum already.
    const peakDb = Math.max(...values, scale === 'gain' ? 0 : -Infinity);
    return { attenuationDb: values.map((db) => (peakDb === 0 ? 0 - db : roundedDb(peakDb - db))) };
  }
  const powersKw = values.map((value) => TO_KILOWATTS[scale]?.(value) ?? NaN);
  const peakKw = Math.max(...powersKw, 0);
  const powerKw = statedKw && ratioDb(statedKw, peakKw) > ROUNDING_DB ? statedKw : peakKw;
  const lossOf = (kw: number): number => (kw === powerKw ? 0 : lossOfField(kw < 0 ? kw : Math.sqrt(kw / powerKw)));
  return { attenuationDb: powersKw.map(lossOf), powerKw };
}
