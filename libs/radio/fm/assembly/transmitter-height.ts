// h1. A path under 4 km reads its own profile; a longer one interpolates between two cached radials.
import { MAX_H1_M, SITE_STEPS, Slot } from './constants';
import { plainAngleDeg, plainH1M } from './host';
import { nearMeanM } from './near-radials';
import { fastMax, fastMin, interpolate, wholePart } from './numbers';
import { Path } from './path';
import { entryAddress, reserveRadialCache } from './radial-cache';
import { Sector, sectorOf } from './sector';
import { SIGNAL } from './signal';
import { Terrain, meanGroundM, sampleProfile, sampleRadial } from './site-profile';

const NEAR_RADIALS_FROM_STEPS = 40;

/** A site's mean ground from 3 to 15 km along one radial. */
@unmanaged
class Radial {
  /** The site that this entry is cached for. */
  id!: u32;
  meanM!: f32;
}

/** Every interferer of a country like Slovenia has room. */
const SITES: u32 = 512;
const MEANS = reserveRadialCache(SITES, offsetof<Radial>());

/** What is cached instead of a mean when some of the terrain is missing, or all of it. */
const PARTIAL: f32 = NaN;
const NONE: f32 = Infinity;

function farMeanM(bearing: i32): f64 {
  const id = u32(wholePart(SIGNAL[Slot.SiteId]));
  const radial = changetype<Radial>(entryAddress(MEANS, SITES, offsetof<Radial>(), id, bearing));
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
  const left = wholePart(path.bearing);
  let meanM: f64 = NaN;
  let hasAnyTerrain = true;
  if (path.wholeSteps >= SITE_STEPS) {
    const leftM = farMeanM(left);
    const rightM = farMeanM(left + 1);
    meanM = interpolate(leftM, rightM, path.bearing - left);
    hasAnyTerrain = leftM !== NONE || rightM !== NONE;
  } else {
    if (path.wholeSteps >= NEAR_RADIALS_FROM_STEPS) {
      meanM = interpolate(nearMeanM(left, path.steps), nearMeanM(left + 1, path.steps), path.bearing - left);
    }
    if (isNaN(meanM) && sampleProfile(path.east, path.south, 0, wholePart(ceil(path.steps))) === Terrain.Complete) {
      meanM = meanGroundM(path.steps);
    }
  }
  const complete = isFinite(meanM);
  // Where terrain is missing, h1 jumps from one path to the next, and nothing can be interpolated.
  path.h1M = complete
    ? fastMin(MAX_H1_M, SIGNAL[Slot.AltitudeM] - meanM)
    : plainH1M(path.column, path.row, hasAnyTerrain);
  path.transmitterAngleDeg = complete ? NaN : plainAngleDeg();
  path.angleUncertaintyDeg = 0;
}

/** An upper bound on `findH1` in the sector. NaN within 15 km, or if a radial lacks terrain. */
export function greatestH1M(sector: Sector): f64 {
  if (sector.nearest < SITE_STEPS) return NaN;
  let greatestM: f64 = -Infinity;
  for (let bearing = sector.first; bearing <= sector.last; bearing++) {
    const meanM = farMeanM(bearing);
    if (!isFinite(meanM)) return NaN;
    greatestM = fastMax(greatestM, SIGNAL[Slot.AltitudeM] - meanM);
  }
  return fastMin(MAX_H1_M, greatestM);
}

/** Whether the transmitter's side of a path to some cell of a window lacks terrain. */
export function lacksTerrainTowards(column: i32, row: i32, columns: i32, rows: i32): bool {
  const sector = sectorOf(column, row, columns, rows);
  const last = i32(ceil(sector.farthest));
  for (let bearing = sector.first; bearing <= sector.last; bearing++) {
    const isComplete =
      last < SITE_STEPS ? sampleRadial(bearing, last) === Terrain.Complete : isFinite(farMeanM(bearing));
    if (!isComplete) return true;
  }
  return false;
}
