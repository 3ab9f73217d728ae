import { CELL_M, RADIANS_PER_DEGREE } from '@doseg/grid';
import { GREATEST_CLEARANCE_DEG, LEAST_CLEARANCE_DEG, atanDeg, clearanceCorrectionDb } from '@doseg/p1546';

/** Slopes are in metres a 100 m step. */
export const slopeOfDeg = (angleDeg: number): number => Math.tan(angleDeg * RADIANS_PER_DEGREE) * CELL_M;

/** Most slopes are gentle, and for them four terms of the arc tangent's series are within 0.00001°. */
export function degOfSlope(slope: number): number {
  const ratio = slope / CELL_M;
  const square = ratio * ratio;
  if (square > 0.05) return atanDeg(ratio);
  return (ratio / RADIANS_PER_DEGREE) * (1 - square * (1 / 3 - square * (1 / 5 - square / 7)));
}

export const LEAST_SLOPE = slopeOfDeg(LEAST_CLEARANCE_DEG);
const GREATEST_SLOPE = slopeOfDeg(GREATEST_CLEARANCE_DEG);

const INTERVALS = 1024;
const INTERVALS_PER_SLOPE = INTERVALS / (GREATEST_SLOPE - LEAST_SLOPE);
const LOSS_STEPS_PER_DB = 8;

/** The clearance angle correction of one frequency, by slope and the other way round, within 0.002 dB. */
export class ClearanceTable {
  /** The correction's greatest value, which open ground gets. */
  readonly openDb: number;
  readonly leastDb: number;
  readonly #correctionsDb = new Float64Array(INTERVALS + 2);
  readonly #slopesByLoss: Float64Array;

  constructor(frequencyMhz: number) {
    const correctionsDb = this.#correctionsDb;
    const slopeAt = (interval: number): number => LEAST_SLOPE + interval / INTERVALS_PER_SLOPE;
    for (let i = 0; i < correctionsDb.length; i++) {
      correctionsDb[i] = clearanceCorrectionDb(frequencyMhz, degOfSlope(slopeAt(i)));
    }
    this.openDb = correctionsDb[0];
    this.leastDb = correctionsDb[INTERVALS];
    this.#slopesByLoss = new Float64Array(Math.floor((this.openDb - this.leastDb) * LOSS_STEPS_PER_DB));
    for (let step = 0, i = 0; step < this.#slopesByLoss.length; step++) {
      while (this.openDb - correctionsDb[i] < (step + 1) / LOSS_STEPS_PER_DB) i++;
      this.#slopesByLoss[step] = slopeAt(i);
    }
  }

  correctionDb(slope: number): number {
    if (slope <= LEAST_SLOPE) return this.openDb;
    const place = slope < GREATEST_SLOPE ? (slope - LEAST_SLOPE) * INTERVALS_PER_SLOPE : INTERVALS;
    const i = place | 0;
    return this.#correctionsDb[i] + (this.#correctionsDb[i + 1] - this.#correctionsDb[i]) * (place - i);
  }

  /** A slope above which the correction is more than `lossDb` below that of open ground. */
  slopeLosing(lossDb: number): number {
    if (lossDb < 0) return -Infinity;
    const step = lossDb * LOSS_STEPS_PER_DB;
    return step < this.#slopesByLoss.length ? this.#slopesByLoss[step | 0] : Infinity;
  }
}
