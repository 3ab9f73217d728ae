import { CELLS_PER_KM } from '@doseg/fm-field';
import { BLOCK_CELLS, type Window, blockWindow } from '@doseg/grid';
import * as batch from './batch';
import * as state from './block-state';
import { type BlockCells, type BlockLevels, PATCHES_ACROSS, PATCH_CELLS } from './block-state';
import { blockBoundDbuvm, patchBoundDbuvm } from './bounds';
import { estimateLevels } from './estimate';
import { peakWindow } from './needs';
import { makePeaks } from './peaks';
import { MAX_STEPS, type Signal } from './signal';
import type { SiteCache } from './site-cache';

/** In exact work, a source whose estimate comes this near is calculated plainly. Several times the estimate's worst error seen. */
const ESTIMATE_SLACK_DB = 0.5;

/** A source that may be the strongest somewhere in a block or a patch. */
interface Candidate {
  readonly signal: Signal;
  readonly index: number;
  readonly boundDbuvm: number;
}

/** The strongest of the signals in each cell asked for. Bounds set sources aside for the block, for each patch, and for each cell. */
export function strongestInBlock(
  { ground }: SiteCache,
  signals: Signal[],
  cells: BlockCells,
  exact: boolean,
): BlockLevels {
  const block = blockWindow(cells.block);
  const slackDb = exact ? ESTIMATE_SLACK_DB : 0;
  state.beginBlock(ground.elevation, block, cells);

  const inBlock = candidatesInBlock(signals, block, slackDb);
  if (inBlock.length > 0) {
    const sites = inBlock.map(({ signal }) => signal.plain.transmitter);
    makePeaks(ground.peaks, ground.elevation, peakWindow(block, sites));
    for (let patch = 0; patch < PATCHES_ACROSS ** 2; patch++) judgePatch(block, patch, inBlock, slackDb);
  }
  return state.endBlock(exact, signals.length);
}

function candidatesInBlock(signals: Signal[], block: Window, slackDb: number): Candidate[] {
  const floorDbuvm = Math.min(...state.patchFloorDbuvm) - slackDb;
  const lowestM = Math.min(...state.patchLowestM);
  if (lowestM === Infinity) return [];
  return signals
    .map((signal, index) => ({ signal, index, boundDbuvm: blockBoundDbuvm(signal, block, lowestM, floorDbuvm) }))
    .filter(({ boundDbuvm }) => reaches(boundDbuvm, floorDbuvm));
}

/** A level of −∞ is no signal at all, even where there is no floor. */
function reaches(levelDbuvm: number, floorDbuvm: number): boolean {
  return levelDbuvm >= floorDbuvm && levelDbuvm > -Infinity;
}

/** The strongest source goes first, since it raises the floors for the rest. */
function judgePatch(block: Window, patch: number, inBlock: readonly Candidate[], slackDb: number): void {
  const floorDbuvm = state.patchFloorDbuvm[patch] - slackDb;
  if (floorDbuvm === Infinity) return;
  const left = (patch % PATCHES_ACROSS) * PATCH_CELLS;
  const top = Math.floor(patch / PATCHES_ACROSS) * PATCH_CELLS;
  const window = { column: block.column + left, row: block.row + top, columns: PATCH_CELLS, rows: PATCH_CELLS };

  const candidates: Candidate[] = [];
  for (const { signal, index, boundDbuvm: blockDbuvm } of inBlock) {
    const boundDbuvm =
      blockDbuvm < floorDbuvm ? blockDbuvm : patchBoundDbuvm(signal, window, state.patchLowestM[patch]);
    if (reaches(boundDbuvm, floorDbuvm)) candidates.push({ signal, index, boundDbuvm });
  }
  for (const candidate of candidates.sort((a, b) => b.boundDbuvm - a.boundDbuvm)) {
    const count = fillBatch(candidate, window, top * BLOCK_CELLS + left, slackDb);
    if (count > 0) estimateLevels(candidate.signal, count);
    if (slackDb > 0) makeExact(candidate.signal, count);
    offerBatch(candidate.index, count);
  }
}

/** Puts in the batch the cells where the source's bound reaches the floor. Those within 1 km of it are calculated plainly. */
function fillBatch({ signal, index, boundDbuvm }: Candidate, patch: Window, corner: number, slackDb: number): number {
  const { x, y } = signal.plain.transmitter;
  let count = 0;
  for (let cell = 0; cell < PATCH_CELLS * PATCH_CELLS; cell++) {
    const offset = corner + (cell >> 4) * BLOCK_CELLS + (cell & 15);
    const floorDbuvm = state.bestDbuvm[offset] - slackDb;
    if (!(boundDbuvm >= floorDbuvm)) continue;
    const column = patch.column + (cell & 15);
    const row = patch.row + (cell >> 4);
    const square = (column - x) * (column - x) + (row - y) * (row - y);
    if (square < CELLS_PER_KM * CELLS_PER_KM) state.offer(offset, signal.exactLevelDbuvm(column, row), index);
    else if (square <= MAX_STEPS * MAX_STEPS) {
      batch.offsets[count] = offset;
      batch.columns[count] = column;
      batch.rows[count] = row;
      batch.groundM[count] = state.groundM[offset];
      batch.floorDbuvm[count++] = floorDbuvm;
    }
  }
  return count;
}

function makeExact(signal: Signal, count: number): void {
  for (let cell = 0; cell < count; cell++) {
    if (!reaches(batch.levelDbuvm[cell], batch.floorDbuvm[cell])) continue;
    batch.levelDbuvm[cell] = signal.exactLevelDbuvm(batch.columns[cell], batch.rows[cell]);
  }
}

function offerBatch(source: number, count: number): void {
  for (let cell = 0; cell < count; cell++) {
    if (reaches(batch.levelDbuvm[cell], batch.floorDbuvm[cell]))
      state.offer(batch.offsets[cell], batch.levelDbuvm[cell], source);
  }
}
