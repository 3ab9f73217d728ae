// P.1546-6 Annex 5 §4–§8 in the FM band, at a nominal time. A vector holds a field at 100 MHz and one at 600 MHz.
import { plainCurveDbuvm } from './host';
import { Field } from './layout';
import { STEP_M, between, degOfSlope, exp, knifeEdgeLossDb, ln } from './numbers';
import { emptyScale } from './scale';
import { SIGNAL } from './signal';

const DISTANCES = emptyScale();
const HEIGHTS = emptyScale();

export function addNominalDistance(distanceKm: f64): void {
  DISTANCES.add(distanceKm);
}

export function addNominalHeight(heightM: f64): void {
  HEIGHTS.add(heightM);
}

/** `Curves.fieldDbuvm` of p1546, which itself answers for short paths and low antennas at sea. */
export function curveDbuvm(distanceKm: f64, logDistance: f64, h1M: f64, seaShare: f64, maxDbuvm: f64): f64 {
  const land = usize(SIGNAL[Field.LandFigures]);
  if (land === 0 || (seaShare > 0 && !isOrdinaryAtSea(distanceKm, h1M))) {
    return plainCurveDbuvm(distanceKm, h1M, seaShare, maxDbuvm);
  }
  const distance = DISTANCES.pairOf(distanceKm);
  const alongDistance = DISTANCES.shareOf(logDistance, distance);
  if (h1M < 10) {
    const at10 = curveAt(land, 0, distance, alongDistance);
    return atFrequency(lowAntenna(h1M, at10, curveAt(land, 1, distance, alongDistance)));
  }
  const height = HEIGHTS.pairOf(h1M);
  const alongHeight = HEIGHTS.shareOf(ln(h1M), height);
  const landDbuvm = fieldDbuvm(land, distance, alongDistance, height, alongHeight, maxDbuvm);
  if (seaShare === 0) return landDbuvm;
  const sea = usize(SIGNAL[Field.SeaFigures]);
  const gainDb = fieldDbuvm(sea, distance, alongDistance, height, alongHeight, maxDbuvm) - landDbuvm;
  return landDbuvm + gainDb * seaWeight(seaShare, gainDb);
}

/** §4.2 and §6, eq. (15), which holds up to D06 at 600 MHz. */
function isOrdinaryAtSea(distanceKm: f64, h1M: f64): bool {
  if (h1M < 10) return false;
  if (SIGNAL[Field.FrequencyMhz] >= 100) return true;
  const byFrequencyKm = 3.89e-5 * 600 * 10 * h1M;
  const horizonKm = 4.1 * (sqrt(h1M) + sqrt(10.0));
  return distanceKm * (byFrequencyKm + horizonKm) >= byFrequencyKm * horizonKm;
}

/** §4.1, eq. (8), capped at Emax. */
function fieldDbuvm(
  figures: usize,
  distance: i32,
  alongDistance: f64,
  height: i32,
  alongHeight: f64,
  maxDbuvm: f64,
): f64 {
  const lower = curveAt(figures, height, distance, alongDistance);
  const upper = curveAt(figures, height + 1, distance, alongDistance);
  return atFrequency(f64x2.pmin(betweenTwo(lower, upper, alongHeight), f64x2.splat(maxDbuvm)));
}

/** §5, eq. (13). */
function curveAt(figures: usize, height: i32, distance: i32, alongDistance: f64): v128 {
  const nearer = figures + (height * DISTANCES.count + distance) * sizeof<v128>();
  return betweenTwo(v128.load(nearer), v128.load(nearer, sizeof<v128>()), alongDistance);
}

/** §6, eq. (14). */
function atFrequency(fields: v128): f64 {
  return between(f64x2.extract_lane(fields, 0), f64x2.extract_lane(fields, 1), SIGNAL[Field.TowardsUpper]);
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
  return h1M >= 0 ? betweenTwo(atZero, at10, 0.1 * h1M) : f64x2.add(atZero, negativeHeightDb(h1M));
}

/** §4.3 b, eq. (12). */
function negativeHeightDb(h1M: f64): v128 {
  const angleDeg = degOfSlope(-h1M * (STEP_M / 9000));
  return f64x2(6.03 - knifeEdgeLossDb(1.35 * angleDeg), 6.03 - knifeEdgeLossDb(3.31 * angleDeg));
}

function betweenTwo(from: v128, to: v128, share: f64): v128 {
  return f64x2.add(from, f64x2.mul(f64x2.sub(to, from), f64x2.splat(share)));
}
