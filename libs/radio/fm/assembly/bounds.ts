// Levels that no cell of a window exceeds. Terrain at the receiver and the slope of a path can only lower them.
import { BLOCK_CELLS, PATCH_CELLS } from './block-state';
import { openDb } from './clearance';
import { FREE_SPACE_AT_1_KM_DBUVM } from './estimate';
import { curveBoundDbuvm } from './host';
import { Field, MAX_STEPS, STEPS_PER_KM } from './layout';
import { DB_PER_NEPER, greater, lesser, ln } from './numbers';
import { leastAttenuationDb } from './pattern';
import { greatestSeaShare } from './sea-side';
import { isAllLandTowards } from './sea-steps';
import { Sector, sectorOf } from './sector';
import { SIGNAL } from './signal';
import { greatestH1M } from './transmitter-height';
import { reserve } from './workspace';

const ROUNDING_DB = 1e-4;

/** What holds for all the paths to a window. */
@unmanaged
export class Bound {
  seaShare!: f64;
  /** For 1 kW. */
  curveDbuvm!: f64;
  levelDbuvm!: f64;
}
const BOUND = changetype<Bound>(reserve(i32(offsetof<Bound>())));

/**
 * For the block with this north-west cell. Radials are read only if a rougher bound reaches the floor.
 * Each call of this or the next overwrites the last one's answer.
 */
export function boundInBlock(column: i32, row: i32, floorDbuvm: f64): Bound {
  const sector = sectorOf(column, row, BLOCK_CELLS, BLOCK_CELLS);
  BOUND.levelDbuvm = -Infinity;
  if (!isFinite(sector.farthest) || sector.nearest > MAX_STEPS) return BOUND;
  const maySeeSea = !isAllLandTowards(column, row, BLOCK_CELLS);
  const rough = boundWith(sector, SIGNAL[Field.RoughH1M], maySeeSea ? 1 : 0);
  return rough.levelDbuvm < floorDbuvm ? rough : boundByRadials(sector, maySeeSea);
}

/** For a patch of a block that is within range. */
export function boundInPatch(column: i32, row: i32, maySeeSea: bool): Bound {
  return boundByRadials(sectorOf(column, row, PATCH_CELLS, PATCH_CELLS), maySeeSea);
}

/** For every cell this far or farther, in any direction and over any sea. */
export function boundBeyondDbuvm(steps: f64): f64 {
  const distanceKm = steps / STEPS_PER_KM;
  return levelOfCurveDbuvm(distanceKm, curveBoundDbuvm(distanceKm, SIGNAL[Field.RoughH1M], 1), 1);
}

function boundByRadials(sector: Sector, maySeeSea: bool): Bound {
  const h1M = greatestH1M(sector);
  return boundWith(sector, isNaN(h1M) ? SIGNAL[Field.RoughH1M] : h1M, maySeeSea ? greatestSeaShare(sector) : 0);
}

function boundWith(sector: Sector, h1M: f64, seaShare: f64): Bound {
  const distanceKm = lesser(sector.nearest, MAX_STEPS) / STEPS_PER_KM;
  BOUND.seaShare = seaShare;
  BOUND.curveDbuvm = BOUND.levelDbuvm = Infinity;
  if (distanceKm < 1) return BOUND;
  BOUND.curveDbuvm = curveBoundDbuvm(distanceKm, h1M, seaShare);
  BOUND.levelDbuvm = levelOfCurveDbuvm(distanceKm, BOUND.curveDbuvm, seaShare) - leastAttenuationDb(sector);
  return BOUND;
}

function levelOfCurveDbuvm(distanceKm: f64, curveDbuvm: f64, seaShare: f64): f64 {
  const spreadingDb = DB_PER_NEPER * ln(distanceKm);
  const fieldDbuvm =
    greater(curveDbuvm + openDb, SIGNAL[Field.ScatterBaseDbuvm] - spreadingDb) + SIGNAL[Field.HeightGainDb];
  const maxDbuvm = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + seaShare * SIGNAL[Field.FarSeaDb];
  return lesser(fieldDbuvm, maxDbuvm) + SIGNAL[Field.GainDb] + ROUNDING_DB;
}
