// The plain calculation's steps for one path, on either side of its terrain scan.
import { LEAST_SLOPE, correctionDb, leastDb, openDb, slopeBelow } from './clearance';
import { curveDbuvm } from './curves';
import { Field, STEPS_PER_KM } from './layout';
import {
  DB_PER_NEPER,
  RADIANS_PER_DEGREE,
  STEP_M,
  degOfSlope,
  exp,
  greater,
  lesser,
  ln,
  slopeAtLeast,
} from './numbers';
import { Path } from './path';
import { attenuationDb } from './pattern';
import { SIGNAL } from './signal';
import { boundTransmitterAngle, findTransmitterAngle } from './transmitter-angle';

/** P.1546-6 Annex 5 §2, eq. (2). */
export const FREE_SPACE_AT_1_KM_DBUVM = 106.9;
/** From here on the sea's enhancement is within 0.001 dB of its limit. */
const FAR_SEA_KM = 80;
/** The angle that a step spans at the centre of the effective Earth: §13, eq. (35). */
const EARTH_DEG_PER_STEP = 1 / (((6370.0 * 4) / 3) * RADIANS_PER_DEGREE * STEPS_PER_KM);

/**
 * All of the field that does not depend on the receiver's terrain. The path must be 1–1,000 km long.
 * A `givenCurveDbuvm` other than NaN takes the place of the curves.
 */
export function findOpenField(path: Path, givenCurveDbuvm: f64): void {
  const distanceKm = path.steps * (1.0 / STEPS_PER_KM);
  const logDistance = ln(distanceKm);
  const spreadingDb = DB_PER_NEPER * logDistance;
  const slopeDb = slopeCorrectionDb(riseM(path.groundM) / (STEP_M * path.steps));
  const overSeaDb = path.seaShare > 0 ? path.seaShare * seaEnhancementDb(distanceKm) : 0;
  path.maxDbuvm = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + slopeDb + overSeaDb;
  path.curveDbuvm = isNaN(givenCurveDbuvm)
    ? curveDbuvm(distanceKm, logDistance, path.h1M, path.seaShare, path.maxDbuvm)
    : givenCurveDbuvm;
  path.scatterDbuvm = SIGNAL[Field.ScatterBaseDbuvm] - spreadingDb;
  path.heightsDb = slopeDb + SIGNAL[Field.HeightGainDb];
  path.gainDb = SIGNAL[Field.GainDb] - attenuationDb(path.bearing);
}

/** The field only falls as the clearance angle rises, so there is a slope beyond which it is below the floor. */
export function limitScan(path: Path): void {
  const neededDbuvm = path.floorDbuvm - path.gainDb - path.heightsDb;
  let least = LEAST_SLOPE;
  let limit = slopeBelow(neededDbuvm - path.curveDbuvm);
  if (path.scatterDbuvm >= greater(neededDbuvm, path.curveDbuvm + leastDb)) {
    boundTransmitterAngle(path);
    // The troposcatter floor is at its highest up to this angle, and then loses 10 dB a degree.
    const kneeDeg = -EARTH_DEG_PER_STEP * path.steps - path.transmitterAngleDeg;
    limit = greater(limit, slopeAtLeast(kneeDeg + 0.1 * (path.scatterDbuvm - neededDbuvm) + 0.001));
    if (path.scatterDbuvm > path.curveDbuvm + openDb)
      least = lesser(least, -slopeAtLeast(path.angleDoubtDeg - kneeDeg));
  }
  // No ground is this far below a receiver, and the scan's line stays finite.
  path.slope = f32(greater(least, -1e5));
  path.slopeLimit = f32(limit);
}

/** After the scan. Where the level is below the floor, it is any value below the floor. */
export function levelDbuvm(path: Path): f64 {
  const boundDbuvm = levelBoundDbuvm(path);
  if (boundDbuvm < path.floorDbuvm || path.angleDoubtDeg === 0 || boundDbuvm !== scatteredDbuvm(path))
    return boundDbuvm;
  findTransmitterAngle(path);
  return levelBoundDbuvm(path);
}

/** The same with the least θeff1 that the path may have. */
export function levelBoundDbuvm(path: Path): f64 {
  if (path.slope > path.slopeLimit) return -Infinity;
  const diffractedDbuvm = withCorrections(path, path.curveDbuvm + correctionDb(path.slope));
  // A path whose θeff1 was not asked for has a troposcatter floor too low to matter.
  return isNaN(path.transmitterAngleDeg) ? diffractedDbuvm : greater(diffractedDbuvm, scatteredDbuvm(path));
}

/** §13, eq. (35) and (36). */
function scatteredDbuvm(path: Path): f64 {
  const angleDeg = EARTH_DEG_PER_STEP * path.steps + path.transmitterAngleDeg + degOfSlope(path.slope);
  return withCorrections(path, path.scatterDbuvm - 10 * greater(0, angleDeg));
}

function withCorrections(path: Path, fieldDbuvm: f64): f64 {
  return lesser(fieldDbuvm + path.heightsDb, path.maxDbuvm) + path.gainDb;
}

/** Without a ground at the site, both grounds are left out. */
function riseM(groundM: f64): f64 {
  const altitudeM = SIGNAL[Field.AltitudeM];
  return (isNaN(altitudeM) ? SIGNAL[Field.AntennaHeightM] : altitudeM - groundM) - SIGNAL[Field.ReceiverHeightM];
}

/** §14: 20 log(d / slope distance) for a path that rises by this share of its length. */
function slopeCorrectionDb(gradient: f64): f64 {
  const square = gradient * gradient;
  return (-DB_PER_NEPER / 2) * (square < 0.01 ? square * (1 - square / 2) : ln(1 + square));
}

/** §2, eq. (3). */
function seaEnhancementDb(distanceKm: f64): f64 {
  return SIGNAL[Field.FarSeaDb] * (distanceKm < FAR_SEA_KM ? 1 - exp(-distanceKm / 8.94) : 1);
}
