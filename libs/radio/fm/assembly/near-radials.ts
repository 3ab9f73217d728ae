// The mean ground of paths under 15 km, from running sums along the radials of the latest site.
import { BEARINGS } from './bearing';
import { SITE_STEPS, Slot } from './constants';
import { wholePart } from './numbers';
import { SIGNAL } from './signal';
import { Terrain, sampleRadial, sampledGroundM } from './site-profile';
import { reserveArray } from './workspace';

/** For each radial, the sum of the ground before each step; NaN if any of it is missing. */
const SUMS_PER_RADIAL = SITE_STEPS + 2;
const SUMS_M = reserveArray<f32>(BEARINGS * SUMS_PER_RADIAL);
const SITE_IDS = reserveArray<u32>(BEARINGS);

/** The mean ground along a radial from 0.2 d to d. NaN unless it has terrain all the way to 15 km. */
export function nearMeanM(bearing: i32, steps: f64): f64 {
  const radial = bearing & (BEARINGS - 1);
  if (SITE_IDS[radial] !== u32(wholePart(SIGNAL[Slot.SiteId]))) readRadial(radial);
  const start = radial * SUMS_PER_RADIAL;
  return (areaUpToM(start, steps) - areaUpToM(start, 0.2 * steps)) / (0.8 * steps);
}

function readRadial(radial: i32): void {
  let sumM: f64 = sampleRadial(radial, SITE_STEPS) === Terrain.Complete ? 0 : NaN;
  for (let step = 0; step <= SITE_STEPS; step++) {
    sumM += sampledGroundM(step);
    SUMS_M[radial * SUMS_PER_RADIAL + step + 1] = f32(sumM);
  }
  SITE_IDS[radial] = u32(wholePart(SIGNAL[Slot.SiteId]));
}

/** The area under the profile up to a distance, plus a constant that cancels in a difference. */
function areaUpToM(start: i32, steps: f64): f64 {
  const step = wholePart(steps);
  const part = steps - step;
  const beforeM: f64 = SUMS_M[start + step];
  const throughM: f64 = SUMS_M[start + step + 1];
  const groundM = throughM - beforeM;
  const nextM = SUMS_M[start + step + 2] - throughM;
  return beforeM + 0.5 * groundM + part * (groundM + 0.5 * part * (nextM - groundM));
}
