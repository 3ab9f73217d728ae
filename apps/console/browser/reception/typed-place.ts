import { type Position, toPosition } from '@doseg/grid';

const NUMBER = String.raw`(-?\d+(?:[.,]\d+)?)°?`;
const PAIR = new RegExp(String.raw`^${NUMBER}\s*N?(?:\s*;\s*|,?\s+)${NUMBER}\s*E?$`, 'i');
const PAIR_WITH_POINTS = /^(-?\d+\.\d+),(-?\d+\.\d+)$/;
const LEAST_EASTING_M = 100_000;

/** Latitude and longitude with either decimal mark, or a D96/TM easting and northing. Undefined for a name. */
export function typedPlace(text: string): Position | undefined {
  const match = PAIR_WITH_POINTS.exec(text.trim()) ?? PAIR.exec(text.trim());
  if (!match) return undefined;
  const [first, second] = match.slice(1).map((part) => Number(part.replace(',', '.')));
  if (first >= LEAST_EASTING_M && first < 10 * LEAST_EASTING_M)
    return toPosition({ eastingM: first, northingM: second });
  return Math.abs(first) <= 90 && Math.abs(second) <= 180 ? { latitude: first, longitude: second } : undefined;
}
