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
export function sampleProfile(elevation: Elevation, ray: Ray, last: number): Profile {
  const { x, y, east, south } = ray;
  const held = holdsAround(elevation, x, y, last);
  if (held && sampleUnchecked(elevation, ray, last)) return PROFILES[last];
  for (let step = 0; step <= last; step++) {
    if (!held || Number.isNaN(GROUND_M[step])) GROUND_M[step] = groundAtM(elevation, x + east * step, y + south * step);
  }
  return PROFILES[last];
}

/** Whether every sample has all four of its corners. */
function sampleUnchecked({ heightsM, window }: Elevation, { x, y, east, south }: Ray, last: number): boolean {
  const left = x - window.column;
  const top = y - window.row;
  let sumM = 0;
  for (let step = 0; step <= last; step++) {
    const groundM = bilinearM(heightsM, window.columns, left + east * step, top + south * step);
    GROUND_M[step] = groundM;
    sumM += groundM;
  }
  return !Number.isNaN(sumM);
}
