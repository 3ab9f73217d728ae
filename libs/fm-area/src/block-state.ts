// The block that a thread is working on: each cell's ground, and the strongest source found there so far.
// Each loop is a function of its own, which V8 optimises once; inside a longer one it would be thrown away at every exit.
import type { Elevation } from '@doseg/fm-field';
import { BLOCK_CELLS, type Cell, type Window } from '@doseg/grid';

/** Some cells of a block, each as 128 × row + column, with the level below which it is not needed. */
export interface BlockCells {
  readonly block: Cell;
  /** Rising. Absent for the whole block. */
  readonly offsets?: Uint16Array;
  readonly floorsDbuvm: Float32Array | number;
}

/** The cells of a block that have terrain and reach their floor, with the strongest source in each. */
export interface BlockLevels {
  readonly offsets: Uint16Array;
  /** Exact levels are 64-bit. */
  readonly levelsDbuvm: Float32Array | Float64Array;
  /** Empty when there is one source. */
  readonly sourceIndices: Uint16Array;
}

export const PATCH_CELLS = 16;
export const PATCHES_ACROSS = BLOCK_CELLS / PATCH_CELLS;
const AREA = BLOCK_CELLS ** 2;
const NO_SOURCE = 0xffff;
const EVERY_OFFSET = new Uint16Array(AREA).map((_, offset) => offset);

/** Each cell's floor, raised to the strongest level found; NaN in a cell that is not asked for or has no terrain. */
export const bestDbuvm = new Float64Array(AREA);
export const groundM = new Float32Array(AREA);
/** The lowest floor and the lowest ground of each patch, row by row; ∞ in a patch with no cell. */
export const patchFloorDbuvm = new Float64Array(PATCHES_ACROSS ** 2);
export const patchLowestM = new Float64Array(PATCHES_ACROSS ** 2);

const bestSource = new Uint16Array(AREA);
const askedFloorsDbuvm = new Float64Array(AREA);
const foundOffsets = new Uint16Array(AREA);

export function beginBlock({ heightsM, origin, window }: Elevation, block: Window, cells: BlockCells): void {
  const { offsets = EVERY_OFFSET, floorsDbuvm } = cells;
  if (typeof floorsDbuvm === 'number') askedFloorsDbuvm.fill(floorsDbuvm, 0, offsets.length);
  else askedFloorsDbuvm.set(floorsDbuvm);
  bestDbuvm.fill(NaN);
  bestSource.fill(NO_SOURCE);
  patchFloorDbuvm.fill(Infinity);
  patchLowestM.fill(Infinity);
  spreadCells(offsets, heightsM, origin + block.row * window.columns + block.column, window.columns);
}

function spreadCells(offsets: Uint16Array, heightsM: Float32Array, corner: number, stride: number): void {
  for (let i = 0; i < offsets.length; i++) {
    const offset = offsets[i];
    const heightM = heightsM[corner + (offset >> 7) * stride + (offset & 127)];
    if (Number.isNaN(heightM)) continue;
    const patch = (offset >> 11) * PATCHES_ACROSS + ((offset & 127) >> 4);
    groundM[offset] = heightM;
    bestDbuvm[offset] = askedFloorsDbuvm[i];
    if (askedFloorsDbuvm[i] < patchFloorDbuvm[patch]) patchFloorDbuvm[patch] = askedFloorsDbuvm[i];
    if (heightM < patchLowestM[patch]) patchLowestM[patch] = heightM;
  }
}

/** Of equal sources the first wins, in whatever order they are tried. */
export function offer(offset: number, levelDbuvm: number, source: number): void {
  if (levelDbuvm > bestDbuvm[offset] || (levelDbuvm === bestDbuvm[offset] && source < bestSource[offset])) {
    bestDbuvm[offset] = levelDbuvm;
    bestSource[offset] = source;
  }
}

export function endBlock(exact: boolean, sources: number): BlockLevels {
  const count = gatherFound();
  const levelsDbuvm = bestDbuvm.subarray(0, count);
  return {
    offsets: foundOffsets.slice(0, count),
    levelsDbuvm: exact ? levelsDbuvm.slice() : new Float32Array(levelsDbuvm),
    sourceIndices: bestSource.slice(0, sources > 1 ? count : 0),
  };
}

/** Moves the cells with a source to the front. Each goes to a place that has been read already. */
function gatherFound(): number {
  let count = 0;
  for (let offset = 0; offset < AREA; offset++) {
    if (bestSource[offset] === NO_SOURCE) continue;
    foundOffsets[count] = offset;
    bestDbuvm[count] = bestDbuvm[offset];
    bestSource[count++] = bestSource[offset];
  }
  return count;
}
