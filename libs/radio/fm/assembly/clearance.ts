// The clearance angle correction of P.1546-6 Annex 5 §11, by slope and the other way round, from tables of J(ν).
import { Field } from './layout';
import {
  DB_PER_NEPER,
  RADIANS_PER_DEGREE,
  STEP_M,
  between,
  degOfSlope,
  greater,
  knifeEdgeLossDb,
  lesser,
  slopeAtLeast,
} from './numbers';
import { SIGNAL } from './signal';
import { reserveArray } from './workspace';

const LEAST_DEG = 0.55;
const GREATEST_DEG: f64 = 40;
export const LEAST_SLOPE = Math.tan(LEAST_DEG * RADIANS_PER_DEGREE) * STEP_M;

/** Both tables reach beyond 40° at 108 MHz. */
const MAX_NU = 28;
const MAX_LOSS_DB = 42;
const STEPS_PER_NU = 32;
const STEPS_PER_DB = 8;

const LOSSES_DB = reserveArray<f64>(MAX_NU * STEPS_PER_NU + 1);
for (let i = 0; i <= MAX_NU * STEPS_PER_NU; i++) LOSSES_DB[i] = knifeEdgeLossDb(f64(i) / STEPS_PER_NU);

/** The ν of a loss somewhat above each step's. */
const NUS = reserveArray<f64>(MAX_LOSS_DB * STEPS_PER_DB);
for (let i = 0; i < MAX_LOSS_DB * STEPS_PER_DB; i++) {
  NUS[i] = 0.1 + Math.sinh(((i + 1.1) / STEPS_PER_DB - 6.9) / DB_PER_NEPER);
}

let nuPerDeg: f64 = NaN;
let degPerNu: f64 = NaN;
let referenceLossDb: f64 = NaN;
/** The correction's greatest value, which open ground gets, and its least. */
export let openDb: f64 = NaN;
export let leastDb: f64 = NaN;

/** For the selected signal's frequency. */
export function tuneClearance(): void {
  const rootF = sqrt(SIGNAL[Field.FrequencyMhz]);
  nuPerDeg = 0.065 * rootF;
  degPerNu = 1 / nuPerDeg;
  referenceLossDb = knifeEdgeLossDb(0.036 * rootF);
  openDb = correctionAtDb(LEAST_DEG);
  leastDb = correctionAtDb(GREATEST_DEG);
}

export function correctionDb(slope: f64): f64 {
  return correctionAtDb(lesser(greater(degOfSlope(slope), LEAST_DEG), GREATEST_DEG));
}

function correctionAtDb(angleDeg: f64): f64 {
  const place = angleDeg * nuPerDeg * STEPS_PER_NU;
  const i = i32(place);
  return referenceLossDb - between(LOSSES_DB[i], LOSSES_DB[i + 1], place - i);
}

/** A slope above which the correction is below a value. */
export function slopeBelow(neededDb: f64): f64 {
  if (neededDb > openDb) return -Infinity;
  if (neededDb <= leastDb) return Infinity;
  return slopeAtLeast(NUS[i32((referenceLossDb - neededDb) * STEPS_PER_DB)] * degPerNu);
}
