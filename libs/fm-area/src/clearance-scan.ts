import { CELLS_PER_KM, type Elevation, groundAtM } from '@doseg/fm-field';
import { RECEIVER_RANGE_KM } from '@doseg/p1546';
import { COARSE, FINE, type Peaks } from './peaks';

export const SCAN_STEPS = RECEIVER_RANGE_KM * CELLS_PER_KM;

/**
 * Finds the steepest ground from a receiver towards a transmitter, as the plain profile does, but reads only the
 * stretches whose peaks rise above the steepest line so far. Slopes are in metres a 100 m step.
 */
export class ClearanceScan {
  /** The receiver, in cells from the corner of the elevation's array, and its antenna's altitude. */
  x = 0.5;
  y = 0.5;
  altitudeM = 0.5;
  /** The unit vector towards the transmitter. */
  east = 0.5;
  south = 0.5;
  /** A slope at or below this is not needed exactly; `run` raises it to the steepest that it finds. */
  slope = 0.5;
  /** The scan may stop once it is steeper than this. */
  enough = 0.5;
  /** The step that won the last scan. The next cell's horizon is usually near it, so it is tried first. */
  #likelyStep = 1;

  readonly #elevation: Elevation;
  readonly #peaks: Peaks;

  constructor(elevation: Elevation, peaks: Peaks) {
    this.#elevation = elevation;
    this.#peaks = peaks;
  }

  /** Scans samples 1 to `steps`. False if none of them has terrain. */
  run(steps: number): boolean {
    const { x, y, east, south, altitudeM, enough } = this;
    const { heightsM, window } = this.#elevation;
    const { heightsM: fineM, stride: fineStride } = this.#peaks.fine;
    const { heightsM: coarseM, stride: coarseStride } = this.#peaks.coarse;
    const stride = window.columns;

    let winner = Math.min(this.#likelyStep, steps);
    const likely = (this.#groundM(heightsM, stride, x + east * winner, y + south * winner) - altitudeM) / winner;
    if (Number.isNaN(likely) && !this.#hasTerrain(steps)) return false;
    let slope = likely > this.slope ? likely : this.slope;

    for (let start = 1; start <= steps && slope <= enough; start += COARSE.steps) {
      const middle = start + (COARSE.steps - 1) / 2;
      const coarse = ((y + south * middle) >> COARSE.shift) * coarseStride + ((x + east * middle) >> COARSE.shift);
      if (coarseM[coarse] - altitudeM <= slope * (slope < 0 ? start + COARSE.steps - 1 : start)) continue;

      for (let first = start; first < start + COARSE.steps && first <= steps && slope <= enough; first += FINE.steps) {
        const centre = first + (FINE.steps - 1) / 2;
        const fine = ((y + south * centre) >> FINE.shift) * fineStride + ((x + east * centre) >> FINE.shift);
        if (fineM[fine] - altitudeM <= slope * (slope < 0 ? first + FINE.steps - 1 : first)) continue;

        for (let step = first; step < first + FINE.steps && step <= steps; step++) {
          const riseM = this.#groundM(heightsM, stride, x + east * step, y + south * step) - altitudeM;
          if (riseM > slope * step) {
            slope = riseM / step;
            winner = step;
          }
        }
      }
    }
    this.slope = slope;
    this.#likelyStep = winner;
    return true;
  }

  #groundM(heightsM: Float32Array, stride: number, x: number, y: number): number {
    const column = x | 0;
    const row = y | 0;
    const east = x - column;
    const south = y - row;
    const i = row * stride + column;
    const northM = heightsM[i] + (heightsM[i + 1] - heightsM[i]) * east;
    const southM = heightsM[i + stride] + (heightsM[i + stride + 1] - heightsM[i + stride]) * east;
    const groundM = northM + (southM - northM) * south;
    // A missing corner without any weight does not count.
    return Number.isNaN(groundM) && (east === 0 || south === 0) ? this.#plainGroundM(x, y) : groundM;
  }

  #plainGroundM(x: number, y: number): number {
    const { column, row } = this.#elevation.window;
    return groundAtM(this.#elevation, x + column, y + row);
  }

  #hasTerrain(steps: number): boolean {
    for (let step = 1; step <= steps; step++) {
      if (!Number.isNaN(this.#plainGroundM(this.x + this.east * step, this.y + this.south * step))) return true;
    }
    return false;
  }
}
