// A bearing is a direction from a site, counted in radials clockwise from grid north. The radials are evenly spaced along
// a square around the site, and so 0.06–0.11° apart. A bearing then takes one division, where an angle takes an arc tangent.
import { RADIANS_PER_DEGREE } from './constants';
import { interpolate, wholePart } from './numbers';
import { reserve, reserveArray } from './workspace';

const RADIALS_PER_OCTANT = 512;
export const BEARINGS = 8 * RADIALS_PER_OCTANT;

/** From 0 to `BEARINGS`, with a fraction between two radials. */
export function bearingOf(east: f64, south: f64): f64 {
  if (abs(east) > abs(south)) return RADIALS_PER_OCTANT * ((east > 0 ? 2 : 6) + south / east);
  return RADIALS_PER_OCTANT * ((south > 0 ? 4 : east < 0 ? 8 : 0) - east / south);
}

/** A unit vector. */
@unmanaged
export class Direction {
  east!: f64;
  south!: f64;
}
const DIRECTION = changetype<Direction>(reserve(i32(offsetof<Direction>())));

/** The result is valid until the next call. */
export function directionOf(bearing: f64): Direction {
  const side = sideOf(bearing);
  const along = bearing / RADIALS_PER_OCTANT - 2 * side;
  const unit = ((side & 2) === 0 ? 1 : -1) / sqrt(1 + along * along);
  DIRECTION.east = (side & 1) === 0 ? unit * along : unit;
  DIRECTION.south = (side & 1) === 0 ? -unit : unit * along;
  return DIRECTION;
}

/** The side of the square: 0 is north, 1 east, 2 south, 3 west, and 4 north again. */
function sideOf(bearing: f64): i32 {
  return wholePart(bearing / (2 * RADIALS_PER_OCTANT) + 0.5);
}

const AZIMUTHS_DEG = reserveArray<f64>(BEARINGS + 1);
for (let bearing = 0; bearing <= BEARINGS; bearing++) {
  const side = sideOf(bearing);
  AZIMUTHS_DEG[bearing] = 90 * side + Math.atan(f64(bearing) / RADIALS_PER_OCTANT - 2 * side) / RADIANS_PER_DEGREE;
}

/** Degrees from grid north. A bearing past a full turn gives more than 360. */
export function gridAzimuthDeg(bearing: f64): f64 {
  const whole = wholePart(bearing);
  const i = whole & (BEARINGS - 1);
  return interpolate(AZIMUTHS_DEG[i], AZIMUTHS_DEG[i + 1], bearing - whole) + (whole === i ? 0 : 360);
}
