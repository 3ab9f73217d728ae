// Faster forms of the functions that P.1546 uses, within 0.0001 dB of the exact ones.
import { RADIANS_PER_DEGREE, STEP_M } from './constants';

export const DB_PER_NEPER = 20 / Math.LN10;

export function ln(value: f64): f64 {
  return Mathf.log(f32(value));
}

export function exp(power: f64): f64 {
  return Mathf.exp(f32(power));
}

/** 1.5 × 2⁵². Added to a whole number, it leaves that number in the sum's lowest 32 bits. */
const TO_INTEGER: f64 = 6_755_399_441_055_744;

/** `i32(value)`, for a value in its range. WebAssembly's own conversion checks the range, which takes three times as long. */
export function wholePart(value: f64): i32 {
  return i32(reinterpret<i64>(trunc(value) + TO_INTEGER));
}

export function interpolate(from: f64, to: f64, fraction: f64): f64 {
  return from + (to - from) * fraction;
}

// WebAssembly's own min and max are slow, because they handle NaN and −0. These return `a` if either is NaN.

export function fastMin(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function fastMax(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** Most slopes are gentle, and for them four terms of the arc tangent's series are within 0.00001°. */
export function degOfSlope(slope: f64): f64 {
  const ratio = slope * (1 / STEP_M);
  const square = ratio * ratio;
  if (square > 0.05) return Mathf.atan(f32(ratio)) * (1 / RADIANS_PER_DEGREE);
  return ratio * (1 / RADIANS_PER_DEGREE) * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
}

/** A slope no less than that of the angle, without a tangent. */
export function slopeAtLeast(angleDeg: f64): f64 {
  const radians = angleDeg * RADIANS_PER_DEGREE;
  if (angleDeg <= 0) return radians * STEP_M;
  return angleDeg < 40 ? radians * STEP_M * (1 + 0.5 * radians * radians) : Infinity;
}

/** J(ν) above ν = −0.78: P.1546-6 Annex 5, eq. (12a). */
export function knifeEdgeLossDb(nu: f64): f64 {
  return 6.9 + DB_PER_NEPER * ln(sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
}
