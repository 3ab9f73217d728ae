// The clearance angle correction of P.1546-6 Annex 5 §11 for a slope, and its inverse, from tables of J(ν).
import { GREATEST_CLEARANCE_DEG, LEAST_CLEARANCE_DEG, RADIANS_PER_DEGREE, STEP_M, Slot } from './constants';
import {
  DB_PER_NEPER,
  degOfSlope,
  fastMax,
  fastMin,
  interpolate,
  knifeEdgeLossDb,
  slopeAtLeast,
  wholePart,
} from './numbers';
import { SIGNAL } from './signal';
import { reserveArray } from './workspace';

export const LEAST_SLOPE = Math.tan(LEAST_CLEARANCE_DEG * RADIANS_PER_DEGREE) * STEP_M;

/** Both tables reach beyond 40° at 108 MHz. */
const MAX_NU = 28;
const MAX_LOSS_DB = 42;
const STEPS_PER_NU = 32;
const STEPS_PER_DB = 8;

const LOSSES_DB = reserveArray<f64>(MAX_NU * STEPS_PER_NU + 1);
for (let i = 0; i <= MAX_NU * STEPS_PER_NU; i++) LOSSES_DB[i] = knifeEdgeLossDb(f64(i) / STEPS_PER_NU);

/** The inverse of J(ν). Each entry is for a loss just above its interval, so that it never understates ν. */
const NUS = reserveArray<f64>(MAX_LOSS_DB * STEPS_PER_DB);
for (let i = 0; i < MAX_LOSS_DB * STEPS_PER_DB; i++) {
  NUS[i] = 0.1 + Math.sinh(((i + 1.1) / STEPS_PER_DB - 6.9) / DB_PER_NEPER);
}

let nuPerDeg: f64 = NaN;
let degPerNu: f64 = NaN;
let referenceLossDb: f64 = NaN;
/** The correction's greatest value, which open ground gets, and its least. */
export let greatestCorrectionDb: f64 = NaN;
export let leastCorrectionDb: f64 = NaN;

/** Call this after selecting a signal. */
export function setClearanceFrequency(): void {
  const rootF = sqrt(SIGNAL[Slot.FrequencyMhz]);
  nuPerDeg = 0.065 * rootF;
  degPerNu = 1 / nuPerDeg;
  referenceLossDb = knifeEdgeLossDb(0.036 * rootF);
  greatestCorrectionDb = correctionAtDb(LEAST_CLEARANCE_DEG);
  leastCorrectionDb = correctionAtDb(GREATEST_CLEARANCE_DEG);
}

export function correctionDb(slope: f64): f64 {
  return correctionAtDb(fastMin(fastMax(degOfSlope(slope), LEAST_CLEARANCE_DEG), GREATEST_CLEARANCE_DEG));
}

function correctionAtDb(angleDeg: f64): f64 {
  const position = angleDeg * nuPerDeg * STEPS_PER_NU;
  const i = wholePart(position);
  return referenceLossDb - interpolate(LOSSES_DB[i], LOSSES_DB[i + 1], position - i);
}

/** A slope above which the correction is below a value. */
export function slopeBelow(neededDb: f64): f64 {
  if (neededDb > greatestCorrectionDb) return -Infinity;
  if (neededDb <= leastCorrectionDb) return Infinity;
  return slopeAtLeast(NUS[wholePart((referenceLossDb - neededDb) * STEPS_PER_DB)] * degPerNu);
}
