import { CELLS_PER_KM } from '@doseg/fm-field';
import { BLOCK_CELLS, type Cell, type Window, blockWindow } from '@doseg/grid';
import { type Signal, MAX_STEPS } from './signal';
import * as batch from './batch';
import { blockBoundDbuvm, patchBoundDbuvm } from './bounds';
import { estimateLevels } from './estimate';
import { peakWindow } from './needs';
import { makePeaks } from './peaks';
import type { SiteCache } from './site-cache';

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

/** In exact work, a source whose estimate comes this near is calculated plainly. Several times the estimate's worst error seen. */
const ESTIMATE_SLACK_DB = 0.5;
const PATCH_CELLS = Math.sqrt(batch.BATCH_CELLS) | 0;
const AREA = BLOCK_CELLS ** 2;
const NO_SOURCE = 0xffff;

/** Each cell's floor, raised to the strongest level found; NaN in a cell that is not asked for or has no terrain. */
const bestDbuvm = new Float64Array(AREA);
const bestSource = new Uint16Array(AREA);
const foundOffsets = new Uint16Array(AREA);

interface Candidate {
  readonly signal: Signal;
  readonly index: number;
  readonly boundDbuvm: number;
}

/** The strongest of the signals in each cell asked for. Bounds set sources aside for the block, for each patch, and for each cell. */
export function strongestInBlock(cache: SiteCache, signals: Signal[], cells: BlockCells, exact: boolean): BlockLevels {
  const block = blockWindow(cells.block);
  const slackDb = exact ? ESTIMATE_SLACK_DB : 0;
  spreadFloors(cache, block, cells);

  const everySignal = signals.map((signal, index) => ({ signal, index, boundDbuvm: Infinity }));
  const inBlock = candidatesIn(cache, block, block, everySignal, slackDb);
  const sites = inBlock.map(({ signal }) => signal.plain.transmitter);
  if (sites.length > 0) makePeaks(cache.ground.peaks, cache.ground.elevation, peakWindow(block, sites));

  for (let row = block.row; sites.length > 0 && row < block.row + BLOCK_CELLS; row += PATCH_CELLS) {
    for (let column = block.column; column < block.column + BLOCK_CELLS; column += PATCH_CELLS) {
      const patch = { column, row, columns: PATCH_CELLS, rows: PATCH_CELLS };
      for (const candidate of candidatesIn(cache, block, patch, inBlock, slackDb)) {
        raiseLevels(cache, block, patch, candidate, slackDb);
      }
    }
  }
  return gatherLevels(exact ? Float64Array : Float32Array, signals.length);
}

function spreadFloors({ ground }: SiteCache, block: Window, { offsets, floorsDbuvm }: BlockCells): void {
  const { heightsM, origin, window } = ground.elevation;
  const corner = origin + block.row * window.columns + block.column;
  bestDbuvm.fill(NaN);
  bestSource.fill(NO_SOURCE);
  for (let i = 0; i < (offsets?.length ?? AREA); i++) {
    const offset = offsets ? offsets[i] : i;
    if (Number.isNaN(heightsM[corner + (offset >> 7) * window.columns + (offset & 127)])) continue;
    bestDbuvm[offset] = typeof floorsDbuvm === 'number' ? floorsDbuvm : floorsDbuvm[i];
  }
}

/** The sources whose bound in a part of the block reaches its lowest floor, the strongest first. */
function candidatesIn(cache: SiteCache, block: Window, part: Window, among: Candidate[], slackDb: number): Candidate[] {
  const { heightsM, origin, window } = cache.ground.elevation;
  let floorDbuvm = Infinity;
  let lowestM = Infinity;
  for (let row = part.row; row < part.row + part.rows; row++) {
    const offset = (row - block.row) * BLOCK_CELLS - block.column;
    for (let column = part.column; column < part.column + part.columns; column++) {
      if (Number.isNaN(bestDbuvm[offset + column])) continue;
      const groundM = heightsM[origin + row * window.columns + column];
      if (bestDbuvm[offset + column] - slackDb < floorDbuvm) floorDbuvm = bestDbuvm[offset + column] - slackDb;
      if (groundM < lowestM) lowestM = groundM;
    }
  }

  const candidates: Candidate[] = [];
  if (lowestM === Infinity) return candidates;
  for (const { signal, index, boundDbuvm: widerDbuvm } of among) {
    if (widerDbuvm < floorDbuvm) continue;
    const boundDbuvm =
      part === block ? blockBoundDbuvm(signal, block, lowestM, floorDbuvm) : patchBoundDbuvm(signal, part, lowestM);
    if (boundDbuvm >= floorDbuvm && boundDbuvm > -Infinity) candidates.push({ signal, index, boundDbuvm });
  }
  return candidates.sort((a, b) => b.boundDbuvm - a.boundDbuvm);
}

function raiseLevels(cache: SiteCache, block: Window, patch: Window, candidate: Candidate, slackDb: number): void {
  const { signal, index } = candidate;
  const count = fillBatch(cache, block, patch, candidate, slackDb);
  estimateLevels(signal, count);
  for (let cell = 0; cell < count; cell++) {
    const estimateDbuvm = batch.levelDbuvm[cell];
    if (estimateDbuvm < batch.floorDbuvm[cell] || estimateDbuvm === -Infinity) continue;
    const column = batch.columns[cell];
    const row = batch.rows[cell];
    const offset = (row - block.row) * BLOCK_CELLS + column - block.column;
    offer(offset, slackDb > 0 ? signal.exactLevelDbuvm(column, row) : estimateDbuvm, index);
  }
}

/** Puts in the batch the cells where the source's bound reaches the floor. Those within 1 km of it are calculated plainly. */
function fillBatch(
  cache: SiteCache,
  block: Window,
  patch: Window,
  { signal, index, boundDbuvm }: Candidate,
  slackDb: number,
): number {
  const { heightsM, origin, window } = cache.ground.elevation;
  const { x, y } = signal.plain.transmitter;
  let count = 0;
  for (let row = patch.row; row < patch.row + PATCH_CELLS; row++) {
    for (let column = patch.column; column < patch.column + PATCH_CELLS; column++) {
      const offset = (row - block.row) * BLOCK_CELLS + column - block.column;
      if (!(boundDbuvm >= bestDbuvm[offset] - slackDb)) continue;
      const square = (column - x) * (column - x) + (row - y) * (row - y);
      if (square < CELLS_PER_KM * CELLS_PER_KM) offer(offset, signal.exactLevelDbuvm(column, row), index);
      else if (square <= MAX_STEPS * MAX_STEPS) {
        batch.columns[count] = column;
        batch.rows[count] = row;
        batch.groundM[count] = heightsM[origin + row * window.columns + column];
        batch.floorDbuvm[count++] = bestDbuvm[offset] - slackDb;
      }
    }
  }
  return count;
}

/** Of equal sources the first wins, in whatever order they are tried. */
function offer(offset: number, levelDbuvm: number, source: number): void {
  if (levelDbuvm > bestDbuvm[offset] || (levelDbuvm === bestDbuvm[offset] && source < bestSource[offset])) {
    bestDbuvm[offset] = levelDbuvm;
    bestSource[offset] = source;
  }
}

function gatherLevels(Levels: Float32ArrayConstructor | Float64ArrayConstructor, sources: number): BlockLevels {
  let count = 0;
  for (let offset = 0; offset < AREA; offset++) {
    if (bestSource[offset] === NO_SOURCE) continue;
    // Each entry moves to a place that has been read already.
    foundOffsets[count] = offset;
    bestDbuvm[count] = bestDbuvm[offset];
    bestSource[count++] = bestSource[offset];
  }
  return {
    offsets: foundOffsets.slice(0, count),
    levelsDbuvm: new Levels(bestDbuvm.subarray(0, count)),
    sourceIndices: bestSource.slice(0, sources > 1 ? count : 0),
  };
}
