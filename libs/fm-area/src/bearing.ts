// Directions from a transmitter, numbered clockwise from grid north at equal steps along a square around it.
// They are 0.06–0.11° apart, and finding one takes a division where an angle would take an arc tangent.
import type { GridPlace } from '@doseg/fm-field';
import { RADIANS_PER_DEGREE, type Window } from '@doseg/grid';

const PER_EIGHTH = 512;
export const BEARINGS = 8 * PER_EIGHTH;

/** From 0 to `BEARINGS`, with a fraction between two radials. */
export function bearingOf(east: number, south: number): number {
  if (Math.abs(east) > Math.abs(south)) return PER_EIGHTH * ((east > 0 ? 2 : 6) + south / east);
  return PER_EIGHTH * ((south > 0 ? 4 : east < 0 ? 8 : 0) - east / south);
}

/** The unit vector of a whole bearing. */
export function directionOf(bearing: number): { east: number; south: number } {
  const side = Math.round(bearing / (2 * PER_EIGHTH));
  const along = bearing / PER_EIGHTH - 2 * side;
  const length = Math.sqrt(1 + along * along);
  const sign = side % 4 < 2 ? 1 : -1;
  return side % 2 === 0
    ? { east: (sign * along) / length, south: -sign / length }
    : { east: sign / length, south: (sign * along) / length };
}

const AZIMUTHS_DEG = Float64Array.from({ length: BEARINGS + 2 }, (_, bearing) => {
  const side = Math.round(bearing / (2 * PER_EIGHTH));
  return 90 * side + Math.atan(bearing / PER_EIGHTH - 2 * side) / RADIANS_PER_DEGREE;
});

/** Degrees from grid north. A bearing past a full turn gives more than 360. */
export function gridAzimuthDeg(bearing: number): number {
  const whole = bearing | 0;
  const i = whole & (BEARINGS - 1);
  return AZIMUTHS_DEG[i] + (AZIMUTHS_DEG[i + 1] - AZIMUTHS_DEG[i]) * (bearing - whole) + (whole === i ? 0 : 360);
}

/** How the cell centres of a window lie from a place. Distances are in cells. */
export interface Sector {
  readonly nearest: number;
  readonly farthest: number;
  /** Whole bearings on both sides of every cell. `last` may be past a full turn. */
  readonly first: number;
  readonly last: number;
}

export function sectorOf({ x, y }: GridPlace, window: Window): Sector {
  const west = window.column - x;
  const east = window.column + window.columns - 1 - x;
  const north = window.row - y;
  const south = window.row + window.rows - 1 - y;
  const nearest = Math.sqrt(Math.max(0, west, -east) ** 2 + Math.max(0, north, -south) ** 2);
  const farthest = Math.sqrt(Math.max(-west, east) ** 2 + Math.max(-north, south) ** 2);
  if (nearest === 0) return { nearest, farthest, first: 0, last: BEARINGS };

  // From outside, a window spans less than half a turn: a wider spread of its corners means that north lies between them.
  let corners = [bearingOf(west, north), bearingOf(east, north), bearingOf(west, south), bearingOf(east, south)];
  if (Math.max(...corners) - Math.min(...corners) > BEARINGS / 2) {
    corners = corners.map((bearing) => (bearing < BEARINGS / 2 ? bearing + BEARINGS : bearing));
  }
  return { nearest, farthest, first: Math.floor(Math.min(...corners)), last: Math.floor(Math.max(...corners)) + 1 };
}
