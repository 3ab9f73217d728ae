import { type Profile, RECEIVER_RANGE_KM } from '@doseg/p1546';
import { type Elevation, bilinearM, groundAtM, holdsAround } from './elevation';
import type { Ray } from './sea';
import { CELLS_PER_KM } from './transmitter';

const DISTANCES_KM = new Float64Array(RECEIVER_RANGE_KM * CELLS_PER_KM + 1).map((_, step) => step / CELLS_PER_KM);
const GROUND_M = new Float64Array(DISTANCES_KM.length);
const PROFILES = Array.from(DISTANCES_KM, (_, last) => ({
  distancesKm: DISTANCES_KM.subarray(0, last + 1),
  groundM: GROUND_M.subarray(0, last + 1),
}));

/** The ground at 0, 100, 200 m… along a ray, through sample number `last`. Each call overwrites the last one's heights. */
export function sampleProfile(elevation: Elevation, { x, y, east, south }: Ray, last: number): Profile {
  const { heightsM, window } = elevation;
  const held = holdsAround(elevation, x, y, last);
  const left = x - window.column;
  const top = y - window.row;
  for (let step = 0; step <= last; step++) {
    const groundM = held ? bilinearM(heightsM, window.columns, left + east * step, top + south * step) : NaN;
    GROUND_M[step] = Number.isNaN(groundM) ? groundAtM(elevation, x + east * step, y + south * step) : groundM;
  }
  return PROFILES[last];
}
