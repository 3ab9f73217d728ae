// θeff1. The troposcatter floor loses 10 dB a degree, which is too much to interpolate a jagged horizon between radials.
// So they only give a range for it, and say which steps of a path can hold its horizon.
import { BEARINGS, directionOf } from './bearing';
import { Field, SITE_STEPS } from './layout';
import { RADIANS_PER_DEGREE, STEP_M, degOfSlope, lesser } from './numbers';
import { Path } from './path';
import { radialIn, reserveRadials } from './radial-table';
import { SIGNAL } from './signal';
import { sampleProfile, sampledGroundM, steepestSlope } from './site-profile';
import { findH1 } from './transmitter-height';

/** A path is within 0.06° of a radial. So this allows for ground that slopes across it by 50°. */
const SLACK_DEG = 0.07;

/** An antenna's horizon along one radial. */
@unmanaged
class Horizon {
  /** Of the antenna whose horizon this is now. */
  id!: u32;
  angleDeg!: f32;
  /** All steps that come within twice the slack of it lie between these. */
  first!: u16;
  last!: u16;
}

const HORIZONS = reserveRadials(offsetof<Horizon>());

function horizonAlong(bearing: i32): Horizon {
  const id = u32(SIGNAL[Field.AntennaId]);
  const horizon = changetype<Horizon>(radialIn(HORIZONS, offsetof<Horizon>(), id, bearing));
  if (horizon.id !== id) readHorizon(horizon, id, bearing);
  return horizon;
}

function readHorizon(horizon: Horizon, id: u32, bearing: i32): void {
  const direction = directionOf(bearing & (BEARINGS - 1));
  sampleProfile(direction.east, direction.south, 1, SITE_STEPS);
  const slope = steepestSlope(1, SITE_STEPS);
  const nearly = slope - 2 * SLACK_DEG * RADIANS_PER_DEGREE * (STEP_M + (slope * slope) / STEP_M);
  let first = 1;
  let last = SITE_STEPS;
  while (first < last && isBelow(first, nearly)) first++;
  while (first < last && isBelow(last, nearly)) last--;
  horizon.id = id;
  horizon.angleDeg = f32(degOfSlope(slope));
  horizon.first = u16(first);
  horizon.last = u16(last);
}

function isBelow(step: i32, slope: f64): bool {
  return sampledGroundM(step) < SIGNAL[Field.AltitudeM] + slope * step;
}

/** Finds θeff1, or for a long path a range that holds it. */
export function boundTransmitterAngle(path: Path): void {
  if (isNaN(path.h1M)) findH1(path);
  // A path that lacks terrain has it now.
  if (!isNaN(path.transmitterAngleDeg)) return;
  if (path.wholeSteps < SITE_STEPS) {
    readAngle(path, 1, path.wholeSteps);
    return;
  }
  const leftDeg: f64 = horizonAlong(i32(path.bearing)).angleDeg;
  const rightDeg: f64 = horizonAlong(i32(path.bearing) + 1).angleDeg;
  path.transmitterAngleDeg = lesser(leftDeg, rightDeg) - SLACK_DEG;
  path.angleDoubtDeg = abs(rightDeg - leftDeg) + 2 * SLACK_DEG;
}

/** For a path whose θeff1 is in doubt. */
export function findTransmitterAngle(path: Path): void {
  const left = horizonAlong(i32(path.bearing));
  const right = horizonAlong(i32(path.bearing) + 1);
  readAngle(path, min(left.first, right.first), max(left.last, right.last));
}

function readAngle(path: Path, first: i32, last: i32): void {
  sampleProfile(path.east, path.south, first, last);
  path.transmitterAngleDeg = degOfSlope(steepestSlope(first, last));
  path.angleDoubtDeg = 0;
}
