import { valueAtAzimuth } from '@doseg/act';
import type { PatternUnit } from '../register';

/** A null in relative field is infinitely deep in dB, and would drag its neighbours down with it. */
const DEEPEST_NULL_DB = 60;

/** To a millionth of a decibel, so that the last bit of a logarithm never reaches a station's hash. */
export function roundedDb(db: number): number {
  return Math.round(db * 1e6) / 1e6 + 0;
}

function lossOfField(field: number): number {
  return field < 0 ? NaN : roundedDb(Math.min(-20 * Math.log10(field), DEEPEST_NULL_DB));
}

export const TO_ATTENUATION_DB: Record<PatternUnit, (value: number) => number> = {
  db: (db) => db,
  gain: (db) => 0 - db,
  field: lossOfField,
  percent: (percent) => lossOfField(percent / 100),
};

/** The pattern of an antenna turned clockwise. */
export function rotated(attenuationDb: readonly number[], byDeg: number): readonly number[] {
  if (byDeg % 360 === 0) return attenuationDb;
  const count = attenuationDb.length;
  return attenuationDb.map((_, i) => roundedDb(valueAtAzimuth(attenuationDb, (360 * i) / count - byDeg)));
}
