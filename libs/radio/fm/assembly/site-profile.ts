// The ground from the selected site outwards, sampled at 0, 100, 200 m…
import { BEARINGS, directionOf } from './bearing';
import { SITE_STEPS, Slot } from './constants';
import { fourSteps, greatestOfFour, groundAtFourM, heightAddress } from './ground';
import { GRID_COLUMNS, GRID_ROWS, MARGIN_CELLS } from './host';
import { interpolate, wholePart } from './numbers';
import { SIGNAL } from './signal';
import { reserveArray } from './workspace';

export enum Terrain {
  Complete,
  Partial,
  None,
}

/** No two neighbouring radials are farther apart within 15 km. */
const RADIAL_GAP_CELLS = 0.3;

const GROUND_M = reserveArray<f32>(SITE_STEPS + 8);

/** Samples a ray from step `first` through `last`, for the functions below. */
export function sampleProfile(east: f64, south: f64, first: i32, last: i32): Terrain {
  return sampleFrom(SIGNAL[Slot.X], SIGNAL[Slot.Y], east, south, first, last);
}

/** The same along a radial. `Complete` and `None` then hold for the paths beside the radial too. */
export function sampleRadial(bearing: i32, last: i32): Terrain {
  const direction = directionOf(bearing & (BEARINGS - 1));
  const terrain = sampleProfile(direction.east, direction.south, 0, last);
  if (terrain === Terrain.Partial || SIGNAL[Slot.MayLackTerrain] === 0) return terrain;
  // A missing cell makes every sample NaN in a square two cells wide. So if a path's sample is NaN, so is a corner of
  // the box around the radial's sample.
  for (let corner = 0; corner < 4; corner++) {
    const x = SIGNAL[Slot.X] + ((corner & 1) === 0 ? -RADIAL_GAP_CELLS : RADIAL_GAP_CELLS);
    const y = SIGNAL[Slot.Y] + ((corner & 2) === 0 ? -RADIAL_GAP_CELLS : RADIAL_GAP_CELLS);
    if (sampleFrom(x, y, direction.east, direction.south, 0, last) !== terrain) return Terrain.Partial;
  }
  return sampleProfile(direction.east, direction.south, 0, last);
}

function sampleFrom(x: f64, y: f64, east: f64, south: f64, first: i32, last: i32): Terrain {
  const offGrid = max(max(-x, x - GRID_COLUMNS), max(-y, y - GRID_ROWS));
  if (!(offGrid <= SITE_STEPS + 1)) return Terrain.None;
  if (offGrid > MARGIN_CELLS - SITE_STEPS - 2) return Terrain.Partial;

  const cell = heightAddress(wholePart(floor(x)), wholePart(floor(y)));
  const end = f32x4.splat(f32(last));
  let steps = fourSteps(first, last);
  let anyKnown = i32x4.splat(0);
  let allKnown = i32x4.splat(-1);
  let step = first;
  // V8 moves constants out of a loop only if its test is at the end, which here makes it three times as fast.
  do {
    const groundM = groundAtFourM(cell, along(x, east, steps), along(y, south, steps));
    v128.store(changetype<usize>(GROUND_M) + 4 * step, groundM);
    anyKnown = v128.or(anyKnown, f32x4.eq(groundM, groundM));
    allKnown = v128.and(allKnown, f32x4.eq(groundM, groundM));
    steps = f32x4.pmin(f32x4.add(steps, f32x4.splat(4)), end);
    step += 4;
  } while (step <= last);
  if (i32x4.all_true(allKnown)) return Terrain.Complete;
  return v128.any_true(anyKnown) ? Terrain.Partial : Terrain.None;
}

function along(from: f64, unit: f64, steps: v128): v128 {
  // A site typed at a cell's centre is just short of it after conversion from degrees, and must not be rounded onto it.
  const inCell = f32x4.pmin(f32x4.splat(f32(from - floor(from))), f32x4.splat(1 - f32.EPSILON));
  return f32x4.add(inCell, f32x4.mul(f32x4.splat(f32(unit)), steps));
}

/** The mean ground from 0.2 d to d of a complete profile sampled from step 0: P.1546-6 Annex 5 §3. */
export function meanGroundM(steps: f64): f64 {
  const first = wholePart(0.2 * steps);
  const last = wholePart(steps);
  let sumsM = f32x4.splat(0);
  for (let step = first; step < last; step += 4) {
    const inside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(last - step));
    sumsM = f32x4.add(sumsM, v128.and(v128.load(changetype<usize>(GROUND_M) + 4 * step), inside));
  }
  sumsM = f32x4.add(sumsM, v128.shuffle<f32>(sumsM, sumsM, 2, 3, 0, 1));
  const sumM = f64(f32x4.extract_lane(sumsM, 0)) + f32x4.extract_lane(sumsM, 1);
  const wholeStepsM = sumM + 0.5 * (GROUND_M[last] - GROUND_M[first]);
  return (wholeStepsM + areaAfterM(last, steps - last) - areaAfterM(first, 0.2 * steps - first)) / (0.8 * steps);
}

function areaAfterM(step: i32, part: f64): f64 {
  return part > 0 ? part * interpolate(GROUND_M[step], GROUND_M[step + 1], 0.5 * part) : 0;
}

/** The steepest slope from the antenna to the steps that were sampled, which must not include the site's own. */
export function steepestSlope(first: i32, last: i32): f64 {
  const altitudeM = f32x4.splat(f32(SIGNAL[Slot.AltitudeM]));
  let steepest = f32x4.splat(-Infinity);
  let step = first;
  do {
    const groundM = v128.load(changetype<usize>(GROUND_M) + 4 * step);
    steepest = f32x4.pmax(steepest, f32x4.div(f32x4.sub(groundM, altitudeM), fourSteps(step, last)));
    step += 4;
  } while (step <= last);
  return f32x4.extract_lane(greatestOfFour(steepest), 0);
}

export function sampledGroundM(step: i32): f64 {
  return GROUND_M[step];
}
