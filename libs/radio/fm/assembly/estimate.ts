// The plain calculation's steps for one path: those before its terrain scan, and those after it.
import { LEAST_SLOPE, correctionDb, greatestCorrectionDb, leastCorrectionDb, slopeBelow } from './clearance';
import {
  EFFECTIVE_EARTH_RADIUS_KM,
  FREE_SPACE_AT_1_KM_DBUVM,
  RADIANS_PER_DEGREE,
  STEPS_PER_KM,
  STEP_M,
  Slot,
} from './constants';
import { curveDbuvm } from './curves';
import { DB_PER_NEPER, degOfSlope, exp, fastMax, fastMin, ln, slopeAtLeast } from './numbers';
import { Path } from './path';
import { attenuationDb } from './pattern';
import { SIGNAL } from './signal';
import { boundTransmitterAngle, findTransmitterAngle } from './transmitter-angle';

/** From here on the sea's enhancement is within 0.001 dB of its limit. */
const FAR_SEA_KM = 80;
/** The angle that a step spans at the centre of the effective Earth: P.1546-6 Annex 5 §13, eq. (35). */
const EARTH_DEG_PER_STEP = 1 / (EFFECTIVE_EARTH_RADIUS_KM * RADIANS_PER_DEGREE * STEPS_PER_KM);

/**
 * The terms of the field that do not depend on the receiver's terrain. The path must be 1–1,000 km long.
 * A `givenCurveDbuvm` other than NaN is used instead of the curves.
 */
export function computeFieldTerms(path: Path, givenCurveDbuvm: f64): void {
  const distanceKm = path.steps * (1.0 / STEPS_PER_KM);
  const logDistance = ln(distanceKm);
  const spreadingDb = DB_PER_NEPER * logDistance;
  const slopeDb = slopeCorrectionDb(riseM(path.groundM) / (STEP_M * path.steps));
  const overSeaDb = path.seaShare > 0 ? path.seaShare * seaEnhancementDb(distanceKm) : 0;
  path.maxDbuvm = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + slopeDb + overSeaDb;
  path.curveDbuvm = isNaN(givenCurveDbuvm)
    ? curveDbuvm(distanceKm, logDistance, path.h1M, path.seaShare, path.maxDbuvm)
    : givenCurveDbuvm;
  path.scatterDbuvm = SIGNAL[Slot.ScatterBaseDbuvm] - spreadingDb;
  path.heightsDb = slopeDb + SIGNAL[Slot.HeightGainDb];
  path.gainDb = SIGNAL[Slot.GainDb] - attenuationDb(path.bearing);
}

/** The field only falls as the clearance angle rises, so above some slope it is below the threshold. */
export function setSlopeLimits(path: Path): void {
  const neededDbuvm = path.thresholdDbuvm - path.gainDb - path.heightsDb;
  let least = LEAST_SLOPE;
  let limit = slopeBelow(neededDbuvm - path.curveDbuvm);
  if (path.scatterDbuvm >= fastMax(neededDbuvm, path.curveDbuvm + leastCorrectionDb)) {
    boundTransmitterAngle(path);
    // The troposcatter floor is at its highest up to this angle, and then loses 10 dB per degree.
    const kneeDeg = -EARTH_DEG_PER_STEP * path.steps - path.transmitterAngleDeg;
    limit = fastMax(limit, slopeAtLeast(kneeDeg + 0.1 * (path.scatterDbuvm - neededDbuvm) + 0.001));
    if (path.scatterDbuvm > path.curveDbuvm + greatestCorrectionDb)
      least = fastMin(least, -slopeAtLeast(path.angleUncertaintyDeg - kneeDeg));
  }
  // The scan needs a finite slope, and no ground falls away as steeply as this.
  path.slope = f32(fastMax(least, -1e5));
  path.slopeLimit = f32(limit);
}

/** The level, after the scan. One below the threshold may come out as any value below the threshold. */
export function levelDbuvm(path: Path): f64 {
  const boundDbuvm = levelBoundDbuvm(path);
  if (boundDbuvm < path.thresholdDbuvm || path.angleUncertaintyDeg === 0) return boundDbuvm;
  // θeff1 matters only where troposcatter sets the level.
  if (boundDbuvm !== scatteredDbuvm(path)) return boundDbuvm;
  findTransmitterAngle(path);
  return levelBoundDbuvm(path);
}

/** An upper bound on that level, from the least θeff1 that the path may have. */
export function levelBoundDbuvm(path: Path): f64 {
  if (path.slope > path.slopeLimit) return -Infinity;
  const diffractedDbuvm = withCorrections(path, path.curveDbuvm + correctionDb(path.slope));
  // A path whose θeff1 was not needed has a troposcatter floor too low to matter.
  return isNaN(path.transmitterAngleDeg) ? diffractedDbuvm : fastMax(diffractedDbuvm, scatteredDbuvm(path));
}

/** §13, eq. (35) and (36). */
function scatteredDbuvm(path: Path): f64 {
  const angleDeg = EARTH_DEG_PER_STEP * path.steps + path.transmitterAngleDeg + degOfSlope(path.slope);
  return withCorrections(path, path.scatterDbuvm - 10 * fastMax(0, angleDeg));
}

function withCorrections(path: Path, fieldDbuvm: f64): f64 {
  return fastMin(fieldDbuvm + path.heightsDb, path.maxDbuvm) + path.gainDb;
}

/** If the ground at the site is unknown, the ground at both ends is left out. */
function riseM(groundM: f64): f64 {
  const altitudeM = SIGNAL[Slot.AltitudeM];
  return (isNaN(altitudeM) ? SIGNAL[Slot.AntennaHeightM] : altitudeM - groundM) - SIGNAL[Slot.ReceiverHeightM];
}

/** §14: 20 log(d / slope distance) for a path that rises by this share of its length. */
function slopeCorrectionDb(gradient: f64): f64 {
  const square = gradient * gradient;
  return (-DB_PER_NEPER / 2) * (square < 0.01 ? square * (1 - square / 2) : ln(1 + square));
}

/** §2, eq. (3). */
function seaEnhancementDb(distanceKm: f64): f64 {
  return SIGNAL[Slot.MaxSeaEnhancementDb] * (distanceKm < FAR_SEA_KM ? 1 - exp(-distanceKm / 8.94) : 1);
}
