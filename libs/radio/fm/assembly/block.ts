// The selected signal's work on a block. Bounds set it aside for the block, for each patch, and for each cell.
import { bearingOf } from './bearing';
import {
  BEST_DBUVM,
  BLOCK_CELLS,
  PATCHES_ACROSS,
  PATCH_CELLS,
  PATCH_FLOORS_DBUVM,
  blockColumn,
  blockRow,
  offer,
} from './block-state';
import { Bound, boundInBlock, boundInPatch } from './bounds';
import { findOpenField, levelBoundDbuvm, levelDbuvm, limitScan } from './estimate';
import { heightAddress } from './ground';
import { plainLevelDbuvm } from './host';
import { Field, MAX_STEPS, STEPS_PER_KM } from './layout';
import { Path, copyPath, pathAt } from './path';
import { BEAM_CELLS, scanPaths } from './scan';
import { seaShareOf } from './sea-side';
import { lengthOf } from './sector';
import { SIGNAL } from './signal';
import { findH1 } from './transmitter-height';

/** Whether a path to the block that was last bounded may cross the sea. */
let seesSea = false;

/** For the block with this north-west cell. */
export function blockBoundDbuvm(column: i32, row: i32, floorDbuvm: f64): f64 {
  const bound = boundInBlock(column, row, floorDbuvm);
  seesSea = bound.seaShare > 0;
  return bound.levelDbuvm;
}

export function blockSeesSea(): bool {
  return seesSea;
}

/** Offers the signal to every cell. With a slack, an estimate that comes that near is replaced by the plain calculation. */
export function offerSignal(source: i32, blockDbuvm: f64, maySeeSea: bool, slackDb: f64): void {
  for (let patch = 0; patch < PATCHES_ACROSS * PATCHES_ACROSS; patch++) {
    const floorDbuvm = PATCH_FLOORS_DBUVM[patch] - slackDb;
    if (floorDbuvm === Infinity || blockDbuvm < floorDbuvm) continue;
    const left = (patch % PATCHES_ACROSS) * PATCH_CELLS;
    const top = (patch / PATCHES_ACROSS) * PATCH_CELLS;
    const bound = boundInPatch(blockColumn + left, blockRow + top, maySeeSea);
    if (bound.levelDbuvm < floorDbuvm) continue;
    let count = aimPaths(source, gatherCells(left, top, bound.levelDbuvm + slackDb), slackDb);
    if (bound.seaShare > 0 && isFinite(floorDbuvm)) count = siftPaths(count, bound);
    estimatePaths(count, bound);
    offerPaths(source, count, slackDb > 0);
  }
}

/** Takes in hand the cells of a patch where the bound reaches the floor, a beam's square after another. */
function gatherCells(left: i32, top: i32, boundDbuvm: f64): i32 {
  let count = 0;
  for (let squareTop = top; squareTop < top + PATCH_CELLS; squareTop += BEAM_CELLS) {
    for (let squareLeft = left; squareLeft < left + PATCH_CELLS; squareLeft += BEAM_CELLS) {
      for (let cell: u32 = 0; cell < u32(BEAM_CELLS * BEAM_CELLS); cell++) {
        const offset = (squareTop + cell / BEAM_CELLS) * BLOCK_CELLS + squareLeft + (cell % BEAM_CELLS);
        pathAt(count).offset = offset;
        count += i32(boundDbuvm >= BEST_DBUVM[offset]);
      }
    }
  }
  return count;
}

/** Keeps the paths of 1–1,000 km. A shorter one is calculated plainly. */
function aimPaths(source: i32, count: i32, slackDb: f64): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const path = pathAt(kept);
    aim(path, pathAt(i).offset, slackDb);
    if (path.wholeSteps < STEPS_PER_KM) offer(path.offset, plainLevelDbuvm(path.column, path.row), source);
    else if (path.steps <= MAX_STEPS) kept++;
  }
  return kept;
}

function aim(path: Path, offset: u32, slackDb: f64): void {
  const column = blockColumn + (offset % BLOCK_CELLS);
  const row = blockRow + offset / BLOCK_CELLS;
  const east = column - SIGNAL[Field.X];
  const south = row - SIGNAL[Field.Y];
  const steps = lengthOf(east, south);
  path.offset = offset;
  path.column = column;
  path.row = row;
  path.groundM = load<f32>(heightAddress(column, row));
  path.floorDbuvm = BEST_DBUVM[offset] - slackDb;
  path.steps = steps;
  path.wholeSteps = i32(steps);
  path.east = east / steps;
  path.south = south / steps;
  path.bearing = bearingOf(east, south);
  path.h1M = path.transmitterAngleDeg = NaN;
  path.angleDoubtDeg = 0;
}

/** Measuring the sea costs more than a scan. So this keeps only the paths whose terrain leaves the bound above the floor. */
function siftPaths(count: i32, bound: Bound): i32 {
  for (let i = 0; i < count; i++) pathAt(i).seaShare = bound.seaShare;
  for (let i = 0; i < count; i++) findOpenField(pathAt(i), bound.curveDbuvm);
  for (let i = 0; i < count; i++) limitScan(pathAt(i));
  scanPaths(count);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const path = pathAt(i);
    if (isNaN(path.slope) || levelBoundDbuvm(path) >= path.floorDbuvm) copyPath(path, pathAt(kept++));
  }
  return kept;
}

function estimatePaths(count: i32, bound: Bound): void {
  for (let i = 0; i < count; i++) findH1(pathAt(i));
  for (let i = 0; i < count; i++) pathAt(i).seaShare = bound.seaShare > 0 ? seaShareOf(pathAt(i)) : 0;
  for (let i = 0; i < count; i++) findOpenField(pathAt(i), NaN);
  for (let i = 0; i < count; i++) limitScan(pathAt(i));
  scanPaths(count);
}

function offerPaths(source: i32, count: i32, exact: bool): void {
  for (let i = 0; i < count; i++) {
    const path = pathAt(i);
    const estimateDbuvm = isNaN(path.slope) ? plainLevelDbuvm(path.column, path.row) : levelDbuvm(path);
    if (estimateDbuvm < path.floorDbuvm || estimateDbuvm === -Infinity) continue;
    offer(path.offset, exact ? plainLevelDbuvm(path.column, path.row) : estimateDbuvm, source);
  }
}
