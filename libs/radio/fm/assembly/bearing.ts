// Directions from a site, numbered clockwise from grid north at equal steps along a square around it.
// They are 0.06–0.11° apart, and finding one takes a division where an angle would take an arc tangent.
import { RADIANS_PER_DEGREE, between } from './numbers';
import { reserve, reserveArray } from './workspace';

const PER_EIGHTH = 512;
export const BEARINGS = 8 * PER_EIGHTH;

/** From 0 to `BEARINGS`, with a fraction between two radials. */
export function bearingOf(east: f64, south: f64): f64 {
  if (abs(east) > abs(south)) return PER_EIGHTH * ((east > 0 ? 2 : 6) + south / east);
  return PER_EIGHTH * ((south > 0 ? 4 : east < 0 ? 8 : 0) - east / south);
}

/** A unit vector. */
@unmanaged
export class Direction {
  east!: f64;
  south!: f64;
}
const DIRECTION = changetype<Direction>(reserve(i32(offsetof<Direction>())));

/** Each call overwrites the last one's answer. */
export function directionOf(bearing: f64): Direction {
  const side = sideOf(bearing);
  const along = bearing / PER_EIGHTH - 2 * side;
  const unit = ((side & 2) === 0 ? 1 : -1) / sqrt(1 + along * along);
  DIRECTION.east = (side & 1) === 0 ? unit * along : unit;
  DIRECTION.south = (side & 1) === 0 ? -unit : unit * along;
  return DIRECTION;
}

function sideOf(bearing: f64): i32 {
  return i32(bearing / (2 * PER_EIGHTH) + 0.5);
}

const AZIMUTHS_DEG = reserveArray<f64>(BEARINGS + 1);
for (let bearing = 0; bearing <= BEARINGS; bearing++) {
  const side = sideOf(bearing);
  AZIMUTHS_DEG[bearing] = 90 * side + Math.atan(f64(bearing) / PER_EIGHTH - 2 * side) / RADIANS_PER_DEGREE;
}

/** Degrees from grid north. A bearing past a full turn gives more than 360. */
export function gridAzimuthDeg(bearing: f64): f64 {
  const whole = i32(bearing);
  const i = whole & (BEARINGS - 1);
  return between(AZIMUTHS_DEG[i], AZIMUTHS_DEG[i + 1], bearing - whole) + (whole === i ? 0 : 360);
}
