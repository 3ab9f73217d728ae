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

/** Each cell's threshold, raised to the strongest level found; NaN in a cell that is not requested or has no terrain. */
export const BEST_DBUVM = reserveArray<f64>(AREA);
export const SOURCES = reserveArray<u16>(AREA);
/** The lowest threshold of each patch, row by row; ∞ in a patch with no cell. */
export const PATCH_THRESHOLDS_DBUVM = reserveArray<f64>(PATCHES_ACROSS * PATCHES_ACROSS);

/** The block's north-west cell. */
export let blockColumn = 0;
export let blockRow = 0;

export function requestWholeBlock(): void {
  for (let offset = 0; offset < AREA; offset++) OFFSETS[offset] = u16(offset);
}

/** `thresholdDbuvm` applies to every cell, or is NaN if each has its own. Returns the lowest threshold; ∞ if no cell has terrain. */
export function beginBlock(column: i32, row: i32, count: i32, thresholdDbuvm: f64): f64 {
  blockColumn = column;
  blockRow = row;
  // With every bit set, a level is NaN and a source is `NO_SOURCE`.
  memory.fill(changetype<usize>(BEST_DBUVM), 0xff, AREA * sizeof<f64>());
  memory.fill(changetype<usize>(SOURCES), 0xff, AREA * sizeof<u16>());
  for (let patch = 0; patch < PATCHES_ACROSS * PATCHES_ACROSS; patch++) PATCH_THRESHOLDS_DBUVM[patch] = Infinity;

  let lowestDbuvm: f64 = Infinity;
  for (let i = 0; i < count; i++) {
    const offset = u32(OFFSETS[i]);
    const x = offset % BLOCK_CELLS;
    const y = offset / BLOCK_CELLS;
    if (isNaN(load<f32>(heightAddress(column + x, row + y)))) continue;
    const patch = (y / PATCH_CELLS) * PATCHES_ACROSS + x / PATCH_CELLS;
    const cellDbuvm = isNaN(thresholdDbuvm) ? f64(LEVELS_DBUVM[i]) : thresholdDbuvm;
    BEST_DBUVM[offset] = cellDbuvm;
    PATCH_THRESHOLDS_DBUVM[patch] = fastMin(PATCH_THRESHOLDS_DBUVM[patch], cellDbuvm);
    lowestDbuvm = fastMin(lowestDbuvm, cellDbuvm);
  }
  return lowestDbuvm;
}

/** A tie goes to the lower source index, whatever the order of the calls. A level of −∞ never counts. */
export function keepIfStrongest(offset: i32, levelDbuvm: f64, source: i32): void {
  const bestDbuvm = BEST_DBUVM[offset];
  if (levelDbuvm > bestDbuvm || (levelDbuvm === bestDbuvm && levelDbuvm > -Infinity && source < i32(SOURCES[offset]))) {
    BEST_DBUVM[offset] = levelDbuvm;
    SOURCES[offset] = u16(source);
  }
}

/** Moves the requested cells with a source to the front of the arrays, and counts them. It overwrites only entries already read. */
export function endBlock(requested: i32): i32 {
  let count = 0;
  for (let i = 0; i < requested; i++) {
    const offset = OFFSETS[i];
    const source = SOURCES[offset];
    const levelDbuvm = BEST_DBUVM[offset];
    OFFSETS[count] = offset;
    LEVELS_DBUVM[count] = f32(levelDbuvm);
    BEST_DBUVM[count] = levelDbuvm;
    SOURCES[count] = source;
    count += i32(source !== NO_SOURCE);
  }
  return count;
}
