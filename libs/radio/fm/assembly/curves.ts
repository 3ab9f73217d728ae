// P.1546-6 Annex 5 §4–§8 in the FM band, at a nominal time. A vector holds a field at 100 MHz and one at 600 MHz.
import { STEP_M, Slot } from './constants';
import { plainCurveDbuvm } from './host';
import { newLogScale } from './log-scale';
import { degOfSlope, exp, interpolate, knifeEdgeLossDb, ln, wholePart } from './numbers';
import { SIGNAL } from './signal';

const DISTANCES = newLogScale();
const HEIGHTS = newLogScale();

export function addNominalDistance(distanceKm: f64): void {
  DISTANCES.add(distanceKm);
}

export function addNominalHeight(heightM: f64): void {
  HEIGHTS.add(heightM);
}

/** `Curves.fieldDbuvm` of p1546. It calls that for other times, and for short paths and low antennas at sea. */
export function curveDbuvm(distanceKm: f64, logDistance: f64, h1M: f64, seaShare: f64, maxDbuvm: f64): f64 {
  const land = u32(wholePart(SIGNAL[Slot.LandFigures]));
  if (land === 0 || (seaShare > 0 && !isOrdinaryAtSea(distanceKm, h1M))) {
    return plainCurveDbuvm(distanceKm, h1M, seaShare, maxDbuvm);
  }
  const distance = DISTANCES.intervalOf(distanceKm);
  const distanceFraction = DISTANCES.fractionOf(logDistance, distance);
  if (h1M < 10) {
    const at10 = curveAt(land, 0, distance, distanceFraction);
    return atFrequency(lowAntenna(h1M, at10, curveAt(land, 1, distance, distanceFraction)));
  }
  const height = HEIGHTS.intervalOf(h1M);
  const heightFraction = HEIGHTS.fractionOf(ln(h1M), height);
  const landDbuvm = fieldDbuvm(land, distance, distanceFraction, height, heightFraction, maxDbuvm);
  if (seaShare === 0) return landDbuvm;
  const sea = u32(wholePart(SIGNAL[Slot.SeaFigures]));
  const gainDb = fieldDbuvm(sea, distance, distanceFraction, height, heightFraction, maxDbuvm) - landDbuvm;
  return landDbuvm + gainDb * seaWeight(seaShare, gainDb);
}

/** False where §4.2 applies, or §6, eq. (15), which holds up to D06 at 600 MHz. */
function isOrdinaryAtSea(distanceKm: f64, h1M: f64): bool {
  if (h1M < 10) return false;
  if (SIGNAL[Slot.FrequencyMhz] >= 100) return true;
  const byFrequencyKm = 3.89e-5 * 600 * 10 * h1M;
  const horizonKm = 4.1 * (sqrt(h1M) + sqrt(10.0));
  return distanceKm * (byFrequencyKm + horizonKm) >= byFrequencyKm * horizonKm;
}

/** §4.1, eq. (8), capped at Emax. */
function fieldDbuvm(
  figures: usize,
  distance: i32,
  distanceFraction: f64,
  height: i32,
  heightFraction: f64,
  maxDbuvm: f64,
): f64 {
  const lower = curveAt(figures, height, distance, distanceFraction);
  const upper = curveAt(figures, height + 1, distance, distanceFraction);
  return atFrequency(f64x2.pmin(interpolateTwo(lower, upper, heightFraction), f64x2.splat(maxDbuvm)));
}

/** §5, eq. (13). */
function curveAt(figures: usize, height: i32, distance: i32, distanceFraction: f64): v128 {
  const nearer = figures + (height * DISTANCES.count + distance) * sizeof<v128>();
  return interpolateTwo(v128.load(nearer), v128.load(nearer, sizeof<v128>()), distanceFraction);
}

/** §6, eq. (14). */
function atFrequency(fields: v128): f64 {
  return interpolate(f64x2.extract_lane(fields, 0), f64x2.extract_lane(fields, 1), SIGNAL[Slot.UpperFrequencyWeight]);
}

/** §8, eq. (18–21). */
function seaWeight(seaShare: f64, gainDb: f64): f64 {
  const weight = 1 - exp((2.0 / 3) * ln(1 - seaShare));
  return gainDb > 0 ? exp((1 + gainDb / 40) * ln(weight)) : weight;
}

const AT_MINUS_10_DB = negativeHeightDb(-10);

/** §4.2, eq. (9) and (9a), and §4.3. */
function lowAntenna(h1M: f64, at10: v128, at20: v128): v128 {
  const atZero = f64x2.add(at10, f64x2.mul(f64x2.add(f64x2.sub(at10, at20), AT_MINUS_10_DB), f64x2.splat(0.5)));
  return h1M >= 0 ? interpolateTwo(atZero, at10, 0.1 * h1M) : f64x2.add(atZero, negativeHeightDb(h1M));
}

/** §4.3 b, eq. (12). */
function negativeHeightDb(h1M: f64): v128 {
  const angleDeg = degOfSlope(-h1M * (STEP_M / 9000));
  return f64x2(6.03 - knifeEdgeLossDb(1.35 * angleDeg), 6.03 - knifeEdgeLossDb(3.31 * angleDeg));
}

function interpolateTwo(from: v128, to: v128, fraction: f64): v128 {
  return f64x2.add(from, f64x2.mul(f64x2.sub(to, from), f64x2.splat(fraction)));
}
