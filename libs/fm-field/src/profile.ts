import { type Profile, RECEIVER_RANGE_KM } from '@doseg/p1546';
import { type Elevation, groundAtM } from './elevation';
import type { Ray } from './sea';
import { CELLS_PER_KM } from './transmitter';

const DISTANCES_KM = Array.from({ length: RECEIVER_RANGE_KM * CELLS_PER_KM + 1 }, (_, step) => step / CELLS_PER_KM);
const DISTANCES_UP_TO = DISTANCES_KM.map((_, last) => DISTANCES_KM.slice(0, last + 1));

/** The ground at 0, 100, 200 m… along a ray, through sample number `last`. */
export function sampleProfile(elevation: Elevation, { x, y, east, south }: Ray, last: number): Profile {
  const groundM = DISTANCES_UP_TO[last].slice();
  for (let step = 0; step <= last; step++) groundM[step] = groundAtM(elevation, x + east * step, y + south * step);
  return { distancesKm: DISTANCES_UP_TO[last], groundM };
}
