import { CELLS_PER_KM, type Elevation, bilinearM, groundAtM } from '@doseg/fm-field';
import { RECEIVER_RANGE_KM } from '@doseg/p1546';
import * as batch from './batch';
import { COARSE, FINE, PEAK_DATUM_M, type Peaks } from './peaks';

export const SCAN_STEPS = RECEIVER_RANGE_KM * CELLS_PER_KM;

const { shift: FINE_SHIFT, steps: FINE_STEPS } = FINE;
const { shift: COARSE_SHIFT, steps: COARSE_STEPS } = COARSE;

/**
 * Raises each cell's slope to that of the steepest ground towards the transmitter, as the plain profile finds it, but reads
 * only the stretches whose peaks rise above the steepest line so far. A cell with no ground at all that way gets 0.
 */
export function scanClearance(
  elevation: Elevation,
  { fine, coarse }: Peaks,
  receiverHeightM: number,
  count: number,
): void {
  const { heightsM, window } = elevation;
  const stride = window.columns;
  // A cell's horizon is usually as far away as its neighbour's, so that step is tried first.
  let likelyStep = 1;

  for (let cell = 0; cell < count; cell++) {
    const limit = batch.slopeLimit[cell];
    let slope = batch.slope[cell];
    if (slope > limit) continue;
    const x = batch.columns[cell] - window.column;
    const y = batch.rows[cell] - window.row;
    const east = -batch.east[cell];
    const south = -batch.south[cell];
    const steps = Math.min(batch.steps[cell] | 0, SCAN_STEPS);
    const altitudeM = batch.groundM[cell] + receiverHeightM;
    const peakAltitudeM = altitudeM - PEAK_DATUM_M;

    if (likelyStep > steps) likelyStep = 1;
    const likelyM = bilinearM(heightsM, stride, x + east * likelyStep, y + south * likelyStep) - altitudeM;
    // Along a row or a column a missing corner may have no weight, which only the plain reading knows.
    if (Number.isNaN(likelyM) || east === 0 || south === 0) {
      scanPlainly(elevation, cell, altitudeM, steps);
      likelyStep = 1;
      continue;
    }
    slope = Math.max(slope, likelyM / likelyStep);

    for (let start = 1; start <= steps && slope <= limit; start += COARSE_STEPS) {
      const middle = start + (COARSE_STEPS - 1) / 2;
      const wide =
        Math.imul((y + south * middle) >> COARSE_SHIFT, stride >> COARSE_SHIFT) + ((x + east * middle) >> COARSE_SHIFT);
      if (coarse[wide] - peakAltitudeM <= slope * (slope < 0 ? start + COARSE_STEPS - 1 : start)) continue;

      for (let first = start; first < start + COARSE_STEPS && first <= steps && slope <= limit; first += FINE_STEPS) {
        const centre = first + (FINE_STEPS - 1) / 2;
        const narrow =
          Math.imul((y + south * centre) >> FINE_SHIFT, stride >> FINE_SHIFT) + ((x + east * centre) >> FINE_SHIFT);
        if (fine[narrow] - peakAltitudeM <= slope * (slope < 0 ? first + FINE_STEPS - 1 : first)) continue;

        for (let step = first; step < first + FINE_STEPS && step <= steps; step++) {
          const riseM = bilinearM(heightsM, stride, x + east * step, y + south * step) - altitudeM;
          if (riseM > slope * step) {
            slope = riseM / step;
            likelyStep = step;
          }
        }
      }
    }
    batch.slope[cell] = slope;
  }
}

function scanPlainly(elevation: Elevation, cell: number, altitudeM: number, steps: number): void {
  let steepest = -Infinity;
  for (let step = 1; step <= steps; step++) {
    const x = batch.columns[cell] - batch.east[cell] * step;
    const slope = (groundAtM(elevation, x, batch.rows[cell] - batch.south[cell] * step) - altitudeM) / step;
    if (slope > steepest) steepest = slope;
  }
  batch.slope[cell] = Math.max(batch.slope[cell], steepest === -Infinity ? 0 : steepest);
}
