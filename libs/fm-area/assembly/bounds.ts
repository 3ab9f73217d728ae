// Levels that no cell of a window exceeds. Terrain at the receiver and the slope of a path can only lower them.
import { openDb } from './clearance';
import { FREE_SPACE_AT_1_KM_DBUVM } from './estimate';
import { curveBoundDbuvm, roughH1M } from './host';
import { Field, MAX_STEPS, STEPS_A_KM } from './layout';
import { DB_PER_NEPER, greater, lesser, ln } from './numbers';
import { leastAttenuationDb } from './pattern';
import { greatestSeaShare } from './sea-side';
import { sectorOf } from './sector';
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

/** For a square with this north-west cell, and paths that may meet the sea. Each call overwrites the last one's answer. */
export function boundIn(column: i32, row: i32, cells: i32, maySeeSea: bool): Bound {
  const sector = sectorOf(column, row, cells, cells);
  BOUND.levelDbuvm = -Infinity;
  if (!isFinite(sector.farthest) || sector.nearest > MAX_STEPS) return BOUND;
  BOUND.seaShare = maySeeSea ? greatestSeaShare(sector) : 0;
  BOUND.curveDbuvm = BOUND.levelDbuvm = Infinity;
  if (sector.nearest < STEPS_A_KM) return BOUND;
  const h1M = greatestH1M(sector);
  const distanceKm = sector.nearest / STEPS_A_KM;
  BOUND.curveDbuvm = curveBoundDbuvm(distanceKm, isNaN(h1M) ? roughH1M() : h1M, BOUND.seaShare);
  BOUND.levelDbuvm = levelOfCurveDbuvm(distanceKm, BOUND.curveDbuvm, BOUND.seaShare) - leastAttenuationDb(sector);
  return BOUND;
}

/** For every cell this far or farther, in any direction and over any sea. */
export function boundBeyondDbuvm(steps: f64): f64 {
  const distanceKm = steps / STEPS_A_KM;
  return levelOfCurveDbuvm(distanceKm, curveBoundDbuvm(distanceKm, roughH1M(), 1), 1);
}

function levelOfCurveDbuvm(distanceKm: f64, curveDbuvm: f64, seaShare: f64): f64 {
  const spreadingDb = DB_PER_NEPER * ln(distanceKm);
  const fieldDbuvm =
    greater(curveDbuvm + openDb, SIGNAL[Field.ScatterBaseDbuvm] - spreadingDb) + SIGNAL[Field.HeightGainDb];
  const maxDbuvm = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + seaShare * SIGNAL[Field.FarSeaDb];
  return lesser(fieldDbuvm, maxDbuvm) + SIGNAL[Field.GainDb] + ROUNDING_DB;
}
