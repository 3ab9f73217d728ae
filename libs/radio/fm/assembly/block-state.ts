// The block that a thread is working on, and the strongest source found so far in each of its cells.
import { BLOCK_CELLS } from './constants';
import { heightAddress } from './ground';
import { fastMin } from './numbers';
import { reserveArray } from './workspace';

export const PATCH_CELLS = 16;
export const PATCHES_ACROSS = BLOCK_CELLS / PATCH_CELLS;
const AREA = BLOCK_CELLS * BLOCK_CELLS;
const NO_SOURCE: u16 = 0xffff;

/** The requested cells, each as 128 × row + column, and their thresholds. `endBlock` overwrites both with the result. */
export const OFFSETS = reserveArray<u16>(AREA);
export const LEVELS_DBUVM = reserveArray<f32>(AREA);
/** The rest of the result: the same levels in 64 bits, and their sources. */
export const EXACT_LEVELS_DBUVM = reserveArray<f64>(AREA);
export const SOURCES = reserveArray<u16>(AREA);

/** Each cell's threshold, raised to the strongest level found; NaN in a cell that is not requested or has no terrain. */
export const BEST_DBUVM = reserveArray<f64>(AREA);
const BEST_SOURCES = reserveArray<u16>(AREA);
/** The lowest threshold of each patch, row by row; ∞ in a patch with no cell. */
export const PATCH_THRESHOLDS_DBUVM = reserveArray<f64>(PATCHES_ACROSS * PATCHES_ACROSS);

/** The block's north-west cell. */
export let blockColumn = 0;
export let blockRow = 0;
let lowestM: f64 = Infinity;
/** `endBlock` clears the cells that were requested. Only a block that never ended, as after a fault, leaves others. */
let isClear = false;

export function requestWholeBlock(): void {
  for (let offset = 0; offset < AREA; offset++) OFFSETS[offset] = u16(offset);
}

/** `thresholdDbuvm` applies to every cell, or is NaN if each has its own. Returns the lowest threshold; ∞ if no cell has terrain. */
export function beginBlock(column: i32, row: i32, count: i32, thresholdDbuvm: f64): f64 {
  blockColumn = column;
  blockRow = row;
  if (!isClear) for (let offset = 0; offset < AREA; offset++) clearCell(offset);
  isClear = false;
  for (let patch = 0; patch < PATCHES_ACROSS * PATCHES_ACROSS; patch++) PATCH_THRESHOLDS_DBUVM[patch] = Infinity;

  let lowestDbuvm: f64 = Infinity;
  let groundM: f64 = Infinity;
  for (let i = 0; i < count; i++) {
    const offset = u32(OFFSETS[i]);
    const x = offset % BLOCK_CELLS;
    const y = offset / BLOCK_CELLS;
    const cellM = load<f32>(heightAddress(column + x, row + y));
    if (isNaN(cellM)) continue;
    const patch = (y / PATCH_CELLS) * PATCHES_ACROSS + x / PATCH_CELLS;
    const cellDbuvm = isNaN(thresholdDbuvm) ? f64(LEVELS_DBUVM[i]) : thresholdDbuvm;
    BEST_DBUVM[offset] = cellDbuvm;
    if (cellDbuvm < PATCH_THRESHOLDS_DBUVM[patch]) PATCH_THRESHOLDS_DBUVM[patch] = cellDbuvm;
    lowestDbuvm = fastMin(lowestDbuvm, cellDbuvm);
    groundM = fastMin(groundM, cellM);
  }
  lowestM = groundM;
  return lowestDbuvm;
}

/** The lowest ground of the requested cells. */
export function lowestCellM(): f64 {
  return lowestM;
}

/** A tie goes to the lower source index, whatever the order of the calls. A level of −∞ never counts. */
export function keepIfStrongest(offset: i32, levelDbuvm: f64, source: i32): void {
  const bestDbuvm = BEST_DBUVM[offset];
  const winsTie = levelDbuvm === bestDbuvm && levelDbuvm > -Infinity && source < i32(BEST_SOURCES[offset]);
  if (levelDbuvm > bestDbuvm || winsTie) {
    BEST_DBUVM[offset] = levelDbuvm;
    BEST_SOURCES[offset] = u16(source);
  }
}

/** Lists the requested cells that have a source, and counts them. It overwrites only entries already read. */
export function endBlock(requested: i32): i32 {
  let count = 0;
  for (let i = 0; i < requested; i++) {
    const offset = OFFSETS[i];
    const source = BEST_SOURCES[offset];
    const levelDbuvm = BEST_DBUVM[offset];
    clearCell(offset);
    OFFSETS[count] = offset;
    LEVELS_DBUVM[count] = f32(levelDbuvm);
    EXACT_LEVELS_DBUVM[count] = levelDbuvm;
    SOURCES[count] = source;
    count += i32(source !== NO_SOURCE);
  }
  isClear = true;
  return count;
}

function clearCell(offset: i32): void {
  BEST_DBUVM[offset] = NaN;
  BEST_SOURCES[offset] = NO_SOURCE;
}
