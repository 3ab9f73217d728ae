// h1. A path under 4 km reads its own profile; a longer one lies between two radials, which are remembered.
import { plainAngleDeg, plainH1M } from './host';
import { Field, SITE_STEPS } from './layout';
import { nearMeanM } from './near-radials';
import { between, greater, lesser } from './numbers';
import { Path } from './path';
import { radialIn, reserveRadials } from './radial-table';
import { Sector, sectorOf } from './sector';
import { SIGNAL } from './signal';
import { Terrain, meanGroundM, sampleProfile, sampleRadial } from './site-profile';

const MAX_H1_M: f64 = 3000;
const NEAR_RADIALS_FROM_STEPS = 40;

/** A site's mean ground from 3 to 15 km along one radial. */
@unmanaged
class Radial {
  /** Of the site whose mean this is now. */
  id!: u32;
  meanM!: f32;
}

const MEANS = reserveRadials(offsetof<Radial>());

/** In place of a mean. */
const PARTIAL: f32 = NaN;
const NONE: f32 = Infinity;

function farMeanM(bearing: i32): f64 {
  const id = u32(SIGNAL[Field.SiteId]);
  const radial = changetype<Radial>(radialIn(MEANS, offsetof<Radial>(), id, bearing));
  if (radial.id !== id) readMean(radial, id, bearing);
  return radial.meanM;
}

function readMean(radial: Radial, id: u32, bearing: i32): void {
  const terrain = sampleRadial(bearing, SITE_STEPS);
  radial.id = id;
  radial.meanM =
    terrain === Terrain.Complete ? f32(meanGroundM(SITE_STEPS)) : terrain === Terrain.None ? NONE : PARTIAL;
}

export function findH1(path: Path): void {
  const left = i32(path.bearing);
  let meanM: f64 = NaN;
  let hasAnyTerrain = true;
  if (path.wholeSteps >= SITE_STEPS) {
    const leftM = farMeanM(left);
    const rightM = farMeanM(left + 1);
    meanM = between(leftM, rightM, path.bearing - left);
    hasAnyTerrain = leftM !== NONE || rightM !== NONE;
  } else {
    if (path.wholeSteps >= NEAR_RADIALS_FROM_STEPS) {
      meanM = between(nearMeanM(left, path.steps), nearMeanM(left + 1, path.steps), path.bearing - left);
    }
    if (isNaN(meanM) && sampleProfile(path.east, path.south, 0, i32(ceil(path.steps))) === Terrain.Complete) {
      meanM = meanGroundM(path.steps);
    }
  }
  const complete = isFinite(meanM);
  // Where terrain is missing, h1 jumps from one path to the next, and nothing can be interpolated.
  path.h1M = complete
    ? lesser(MAX_H1_M, SIGNAL[Field.AltitudeM] - meanM)
    : plainH1M(path.column, path.row, hasAnyTerrain);
  path.transmitterAngleDeg = complete ? NaN : plainAngleDeg();
  path.angleDoubtDeg = 0;
}

/** No estimate in the sector has a greater h1. NaN where radials cannot tell. */
export function greatestH1M(sector: Sector): f64 {
  if (sector.nearest < SITE_STEPS) return NaN;
  let greatestM: f64 = -Infinity;
  for (let bearing = sector.first; bearing <= sector.last; bearing++) {
    const meanM = farMeanM(bearing);
    if (!isFinite(meanM)) return NaN;
    greatestM = greater(greatestM, SIGNAL[Field.AltitudeM] - meanM);
  }
  return lesser(MAX_H1_M, greatestM);
}

/** Whether the transmitter's side of a path to some cell of a window lacks terrain. */
export function lacksTerrainTowards(column: i32, row: i32, columns: i32, rows: i32): bool {
  const sector = sectorOf(column, row, columns, rows);
  const last = i32(ceil(sector.farthest));
  for (let bearing = sector.first; bearing <= sector.last; bearing++) {
    if (last < SITE_STEPS ? sampleRadial(bearing, last) !== Terrain.Complete : !isFinite(farMeanM(bearing)))
      return true;
  }
  return false;
}
