// An upper bound of the curves over a range of paths, for the FM band. It rests on the curves falling with distance and
// rising with height, which upper-bound.test.ts checks at every node of every figure.
import { type Curves, type TimedCurves, seaWeight } from './curves';
import { freeSpaceDbuvm, fresnelClearanceKm, seaEnhancementDb } from './formulas';
import type { SurfaceCurves } from './surface-curves';

/** Covers the few thousandths of a dB by which extrapolated curves cross. */
export const CURVE_CROSSING_DB = 0.02;

/** Below this, a low antenna at sea follows another rule. */
const LOW_SEA_ANTENNA_RANGE_KM = 5;

/** No path at least this long (from 1 km), with at most this h1 and this share of sea, has a greater `Curves.fieldDbuvm`. */
export function curvesUpperBoundDbuvm(curves: Curves, distanceKm: number, h1M: number, seaShare: number): number {
  const land = overTime(curves.land, uncappedBoundDbuvm, distanceKm, h1M);
  if (seaShare === 0) return land + CURVE_CROSSING_DB;
  const sea = overTime(curves.sea, seaBoundDbuvm, distanceKm, Math.max(h1M, 10));
  // The exponent of §8 is at least 1, so it can only lessen the sea's weight.
  return land + Math.max(0, sea - land) * seaWeight(seaShare) + CURVE_CROSSING_DB;
}

function overTime(timed: TimedCurves, bound: typeof seaBoundDbuvm, distanceKm: number, h1M: number): number {
  const rarer = bound(timed.rarer, distanceKm, h1M);
  if (timed.towardsCommoner === 0) return rarer;
  return rarer + (bound(timed.commoner, distanceKm, h1M) - rarer) * timed.towardsCommoner;
}

/** Below 100 MHz the 600 MHz curve has a negative weight, so capping it raises the field: but not above the 100 MHz curve. */
function uncappedBoundDbuvm(curves: SurfaceCurves, distanceKm: number, h1M: number): number {
  const field = curves.betweenFrequenciesDbuvm(distanceKm, h1M, Infinity);
  return curves.towardsUpper < 0 ? Math.max(field, curves.nominalDbuvm(distanceKm, h1M, Infinity)) : field;
}

/** A short sea path runs from the sea's maximum to the curve at its far end, straight in log d as free space is. */
function seaBoundDbuvm(curves: SurfaceCurves, distanceKm: number, h1M: number): number {
  const ordinary = uncappedBoundDbuvm(curves, distanceKm, h1M);
  const shortPathKm = curves.frequencyMhz < 100 ? fresnelClearanceKm(600, h1M, 10) : LOW_SEA_ANTENNA_RANGE_KM;
  if (distanceKm >= shortPathKm) return ordinary;
  const farEndDb = uncappedBoundDbuvm(curves, shortPathKm, h1M) - freeSpaceDbuvm(shortPathKm);
  const enhancementDb = seaEnhancementDb(Infinity, curves.timePercent);
  return Math.max(ordinary, freeSpaceDbuvm(distanceKm) + Math.max(enhancementDb, farEndDb));
}
