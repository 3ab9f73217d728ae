// θeff1. The troposcatter floor loses 10 dB per degree, which is too much to interpolate a jagged horizon between radials.
// So the radials only bound the angle, and say at which steps of a path its horizon can lie.
import { BEARINGS, directionOf } from './bearing';
import { RADIANS_PER_DEGREE, SITE_STEPS, STEP_M, Slot } from './constants';
import { degOfSlope, fastMin, wholePart } from './numbers';
import { Path } from './path';
import { entryAddress, reserveRadialCache } from './radial-cache';
import { SIGNAL } from './signal';
import { sampleProfile, sampledGroundM, steepestSlope } from './site-profile';
import { findH1 } from './transmitter-height';

/** A path is within 0.06° of a radial. So this allows for ground that slopes across it by 50°. */
const TOLERANCE_DEG = 0.07;

/** An antenna's horizon along one radial. */
@unmanaged
class Horizon {
  /** The antenna that this entry is cached for. */
  id!: u32;
  angleDeg!: f32;
  /** All steps that come within twice the tolerance of the horizon lie between these. */
  first!: u16;
  last!: u16;
}

const SITES: u32 = 128;
const HORIZONS = reserveRadialCache(SITES, offsetof<Horizon>());

function horizonAlong(bearing: i32): Horizon {
  const id = u32(wholePart(SIGNAL[Slot.AntennaId]));
  const horizon = changetype<Horizon>(entryAddress(HORIZONS, SITES, offsetof<Horizon>(), id, bearing));
  if (horizon.id !== id) readHorizon(horizon, id, bearing);
  return horizon;
}

function readHorizon(horizon: Horizon, id: u32, bearing: i32): void {
  const direction = directionOf(bearing & (BEARINGS - 1));
  sampleProfile(direction.east, direction.south, 1, SITE_STEPS);
  const slope = steepestSlope(1, SITE_STEPS);
  const lowerSlope = slope - 2 * TOLERANCE_DEG * RADIANS_PER_DEGREE * (STEP_M + (slope * slope) / STEP_M);
  let first = 1;
  let last = SITE_STEPS;
  while (first < last && isBelow(first, lowerSlope)) first++;
  while (first < last && isBelow(last, lowerSlope)) last--;
  horizon.id = id;
  horizon.angleDeg = f32(degOfSlope(slope));
  horizon.first = u16(first);
  horizon.last = u16(last);
}

function isBelow(step: i32, slope: f64): bool {
  return sampledGroundM(step) < SIGNAL[Slot.AltitudeM] + slope * step;
}

/** Finds θeff1, or for a long path a range that holds it. */
export function boundTransmitterAngle(path: Path): void {
  if (isNaN(path.h1M)) findH1(path);
  // `findH1` sets θeff1 too for a path that lacks terrain.
  if (!isNaN(path.transmitterAngleDeg)) return;
  if (path.wholeSteps < SITE_STEPS) {
    readAngle(path, 1, path.wholeSteps);
    return;
  }
  const leftDeg: f64 = horizonAlong(wholePart(path.bearing)).angleDeg;
  const rightDeg: f64 = horizonAlong(wholePart(path.bearing) + 1).angleDeg;
  path.transmitterAngleDeg = fastMin(leftDeg, rightDeg) - TOLERANCE_DEG;
  path.angleUncertaintyDeg = abs(rightDeg - leftDeg) + 2 * TOLERANCE_DEG;
}

/** Finds θeff1 itself, for a path that has only a range for it. */
export function findTransmitterAngle(path: Path): void {
  const left = horizonAlong(wholePart(path.bearing));
  const right = horizonAlong(wholePart(path.bearing) + 1);
  readAngle(path, min(left.first, right.first), max(left.last, right.last));
}

function readAngle(path: Path, first: i32, last: i32): void {
  sampleProfile(path.east, path.south, first, last);
  path.transmitterAngleDeg = degOfSlope(steepestSlope(first, last));
  path.angleUncertaintyDeg = 0;
}
