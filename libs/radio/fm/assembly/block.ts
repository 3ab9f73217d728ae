// The selected signal's levels in a block. Upper bounds let it skip the whole block, a patch or a single cell.
import { bearingOf } from './bearing';
import {
  BEST_DBUVM,
  PATCHES_ACROSS,
  PATCH_CELLS,
  PATCH_THRESHOLDS_DBUVM,
  blockColumn,
  blockRow,
  keepIfStrongest,
} from './block-state';
import { Bound, boundInBlock, boundInPatch } from './bounds';
import { BLOCK_CELLS, MAX_STEPS, STEPS_PER_KM, Slot } from './constants';
import { computeFieldTerms, levelBoundDbuvm, levelDbuvm, setSlopeLimits } from './estimate';
import { heightAddress } from './ground';
import { plainLevelDbuvm } from './host';
import { wholePart } from './numbers';
import { Path, copyPath, pathAt } from './path';
import { SQUARE_CELLS, scanPaths } from './scan';
import { seaShareOf } from './sea-side';
import { lengthOf } from './sector';
import { SIGNAL } from './signal';
import { findH1 } from './transmitter-height';

/** Whether a path to the block of the last `blockBoundDbuvm` may cross the sea. */
let lastBlockMayCrossSea = false;

/** An upper bound on the level in the block with this north-west cell. */
export function blockBoundDbuvm(column: i32, row: i32, thresholdDbuvm: f64): f64 {
  const bound = boundInBlock(column, row, thresholdDbuvm);
  lastBlockMayCrossSea = bound.seaShare > 0;
  return bound.levelDbuvm;
}

export function blockMayCrossSea(): bool {
  return lastBlockMayCrossSea;
}

/**
 * Records the signal in each cell where it is the strongest so far. A tolerance above 0 asks for exact levels: every
 * estimate that comes within it of the cell's threshold, or passes that, is replaced by the plain calculation.
 */
export function applySignal(source: i32, boundDbuvm: f64, mayCrossSea: bool, toleranceDb: f64): void {
  for (let patch = 0; patch < PATCHES_ACROSS * PATCHES_ACROSS; patch++) {
    const thresholdDbuvm = PATCH_THRESHOLDS_DBUVM[patch] - toleranceDb;
    if (thresholdDbuvm === Infinity || boundDbuvm < thresholdDbuvm) continue;
    const left = (patch % PATCHES_ACROSS) * PATCH_CELLS;
    const top = (patch / PATCHES_ACROSS) * PATCH_CELLS;
    const bound = boundInPatch(blockColumn + left, blockRow + top, mayCrossSea);
    if (bound.levelDbuvm < thresholdDbuvm) continue;
    const queued = queueCells(left, top, bound.levelDbuvm + toleranceDb);
    let count = setUpPaths(source, queued, toleranceDb);
    if (bound.seaShare > 0 && isFinite(thresholdDbuvm)) count = prunePaths(count, bound);
    estimatePaths(count, bound);
    recordLevels(source, count, toleranceDb > 0);
  }
}

/** Queues the cells of a patch whose threshold the upper bound reaches, one square at a time. Returns their number. */
function queueCells(left: i32, top: i32, boundDbuvm: f64): i32 {
  let count = 0;
  for (let squareTop = top; squareTop < top + PATCH_CELLS; squareTop += SQUARE_CELLS) {
    for (let squareLeft = left; squareLeft < left + PATCH_CELLS; squareLeft += SQUARE_CELLS) {
      const corner = squareTop * BLOCK_CELLS + squareLeft;
      for (let cells = reachedInSquare(corner, boundDbuvm); cells !== 0; cells &= cells - 1) {
        const cell = u32(ctz(cells));
        pathAt(count++).offset = corner + (cell / SQUARE_CELLS) * BLOCK_CELLS + (cell % SQUARE_CELLS);
      }
    }
  }
  return count;
}

/** A bit for each cell of a square, in reading order, whose threshold the bound reaches. */
function reachedInSquare(corner: i32, boundDbuvm: f64): i32 {
  return (
    reachedInRow(corner, boundDbuvm) |
    (reachedInRow(corner + BLOCK_CELLS, boundDbuvm) << 4) |
    (reachedInRow(corner + 2 * BLOCK_CELLS, boundDbuvm) << 8) |
    (reachedInRow(corner + 3 * BLOCK_CELLS, boundDbuvm) << 12)
  );
}

function reachedInRow(offset: i32, boundDbuvm: f64): i32 {
  const thresholds = changetype<usize>(BEST_DBUVM) + offset * sizeof<f64>();
  const western = f64x2.ge(f64x2.splat(boundDbuvm), v128.load(thresholds));
  const eastern = f64x2.ge(f64x2.splat(boundDbuvm), v128.load(thresholds, sizeof<v128>()));
  return i32x4.bitmask(v128.shuffle<i32>(western, eastern, 0, 2, 4, 6));
}

/** Keeps the paths of 1–1,000 km in the queue. A shorter one goes to the plain calculation, and a longer one is dropped. */
function setUpPaths(source: i32, count: i32, toleranceDb: f64): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const path = pathAt(kept);
    setUpPath(path, pathAt(i).offset, toleranceDb);
    if (path.wholeSteps < STEPS_PER_KM) keepIfStrongest(path.offset, plainLevelDbuvm(path.column, path.row), source);
    else if (path.steps <= MAX_STEPS) kept++;
  }
  return kept;
}

function setUpPath(path: Path, offset: u32, toleranceDb: f64): void {
  const column = blockColumn + (offset % BLOCK_CELLS);
  const row = blockRow + offset / BLOCK_CELLS;
  const east = column - SIGNAL[Slot.X];
  const south = row - SIGNAL[Slot.Y];
  const steps = lengthOf(east, south);
  path.offset = offset;
  path.column = column;
  path.row = row;
  path.groundM = load<f32>(heightAddress(column, row));
  path.thresholdDbuvm = BEST_DBUVM[offset] - toleranceDb;
  path.steps = steps;
  path.wholeSteps = wholePart(steps);
  path.east = east / steps;
  path.south = south / steps;
  path.bearing = bearingOf(east, south);
  path.h1M = path.transmitterAngleDeg = NaN;
  path.angleUncertaintyDeg = 0;
}

/** Measuring the sea costs more than a scan. So this scans first, and drops the paths whose bound falls below the threshold. */
function prunePaths(count: i32, bound: Bound): i32 {
  for (let i = 0; i < count; i++) pathAt(i).seaShare = bound.seaShare;
  for (let i = 0; i < count; i++) computeFieldTerms(pathAt(i), bound.curveDbuvm);
  for (let i = 0; i < count; i++) setSlopeLimits(pathAt(i));
  scanPaths(count);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const path = pathAt(i);
    if (isNaN(path.slope) || levelBoundDbuvm(path) >= path.thresholdDbuvm) {
      copyPath(path, pathAt(kept));
      kept++;
    }
  }
  return kept;
}

function estimatePaths(count: i32, bound: Bound): void {
  for (let i = 0; i < count; i++) findH1(pathAt(i));
  for (let i = 0; i < count; i++) pathAt(i).seaShare = bound.seaShare > 0 ? seaShareOf(pathAt(i)) : 0;
  for (let i = 0; i < count; i++) computeFieldTerms(pathAt(i), NaN);
  for (let i = 0; i < count; i++) setSlopeLimits(pathAt(i));
  scanPaths(count);
}

function recordLevels(source: i32, count: i32, exact: bool): void {
  for (let i = 0; i < count; i++) {
    const path = pathAt(i);
    const estimateDbuvm = isNaN(path.slope) ? plainLevelDbuvm(path.column, path.row) : levelDbuvm(path);
    if (estimateDbuvm < path.thresholdDbuvm || estimateDbuvm === -Infinity) continue;
    keepIfStrongest(path.offset, exact ? plainLevelDbuvm(path.column, path.row) : estimateDbuvm, source);
  }
}
