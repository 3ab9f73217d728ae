// Upper bounds on the level in a window. Terrain at the receiver and the slope of a path can only lower a level.
import { PATCH_CELLS } from './block-state';
import { greatestCorrectionDb } from './clearance';
import { BLOCK_CELLS, FREE_SPACE_AT_1_KM_DBUVM, MAX_STEPS, STEPS_PER_KM, Slot } from './constants';
import { curveBoundDbuvm } from './host';
import { DB_PER_NEPER, fastMax, fastMin, ln } from './numbers';
import { leastAttenuationDb } from './pattern';
import { greatestSeaShare } from './sea-side';
import { isAllLandTowards } from './sea-steps';
import { Sector, sectorOf } from './sector';
import { SIGNAL } from './signal';
import { greatestH1M } from './transmitter-height';
import { reserve } from './workspace';

const ROUNDING_DB = 1e-4;

/** Upper bounds that hold for all the paths to a window. */
@unmanaged
export class Bound {
  seaShare!: f64;
  /** For 1 kW. */
  curveDbuvm!: f64;
  levelDbuvm!: f64;
}
const BOUND = changetype<Bound>(reserve(i32(offsetof<Bound>())));

/**
 * For the block with this north-west cell. Radials are read only if a cheaper, looser bound reaches the threshold.
 * The result is valid until the next call of this or of `boundInPatch`.
 */
export function boundInBlock(column: i32, row: i32, thresholdDbuvm: f64): Bound {
  const sector = sectorOf(column, row, BLOCK_CELLS, BLOCK_CELLS);
  BOUND.levelDbuvm = -Infinity;
  if (!isFinite(sector.farthest) || sector.nearest > MAX_STEPS) return BOUND;
  const mayCrossSea = !isAllLandTowards(column, row, BLOCK_CELLS);
  const loose = boundWith(sector, SIGNAL[Slot.H1BoundM], mayCrossSea ? 1 : 0);
  return loose.levelDbuvm < thresholdDbuvm ? loose : boundByRadials(sector, mayCrossSea);
}

/** For a patch of a block that is within range. */
export function boundInPatch(column: i32, row: i32, mayCrossSea: bool): Bound {
  return boundByRadials(sectorOf(column, row, PATCH_CELLS, PATCH_CELLS), mayCrossSea);
}

/** For every cell this far or farther, in any direction and over any sea. */
export function boundBeyondDbuvm(steps: f64): f64 {
  const distanceKm = steps / STEPS_PER_KM;
  return levelOfCurveDbuvm(distanceKm, curveBoundDbuvm(distanceKm, SIGNAL[Slot.H1BoundM], 1), 1);
}

function boundByRadials(sector: Sector, mayCrossSea: bool): Bound {
  const h1M = greatestH1M(sector);
  return boundWith(sector, isNaN(h1M) ? SIGNAL[Slot.H1BoundM] : h1M, mayCrossSea ? greatestSeaShare(sector) : 0);
}

function boundWith(sector: Sector, h1M: f64, seaShare: f64): Bound {
  const distanceKm = fastMin(sector.nearest, MAX_STEPS) / STEPS_PER_KM;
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
    fastMax(curveDbuvm + greatestCorrectionDb, SIGNAL[Slot.ScatterBaseDbuvm] - spreadingDb) + SIGNAL[Slot.HeightGainDb];
  const maxDbuvm = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + seaShare * SIGNAL[Slot.MaxSeaEnhancementDb];
  return fastMin(fieldDbuvm, maxDbuvm) + SIGNAL[Slot.GainDb] + ROUNDING_DB;
}
