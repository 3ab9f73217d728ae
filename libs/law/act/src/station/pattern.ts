import { MAX_PATTERN_POINTS } from './limits';

/** Values at equal steps clockwise from true north, read at any azimuth: linear between them, 0 when there are none. */
export function valueAtAzimuth(values: ArrayLike<number>, azimuthDeg: number): number {
  const count = values.length;
  if (count === 0) return 0;
  const turns = azimuthDeg / 360;
  const place = (turns - Math.floor(turns)) * count;
  const before = Math.min(Math.floor(place), count - 1);
  const after = before + 1 === count ? 0 : before + 1;
  return values[before] + (values[after] - values[before]) * (place - before);
}

/** A list whose step is no whole number of half degrees has probably lost or doubled a value. */
export function partsCircleEvenly(count: number): boolean {
  return count === 0 || MAX_PATTERN_POINTS % count === 0;
}

/** To a millionth of a decibel, so that the last bit of a logarithm never reaches a station's hash. */
export function roundedDb(db: number): number {
  return Math.round(db * 1e6) / 1e6 + 0;
}

/** The pattern of an antenna turned clockwise. */
export function rotated(attenuationDb: readonly number[], byDeg: number): readonly number[] {
  if (byDeg % 360 === 0) return attenuationDb;
  const count = attenuationDb.length;
  return attenuationDb.map((_, i) => roundedDb(valueAtAzimuth(attenuationDb, (360 * i) / count - byDeg)));
}
