import { type BlockPart, type Window, blockWindow, cellsIn } from '@doseg/grid';
import type { Kernel } from './kernel';
import { peakWindow } from './needs';
import type { Signal } from './signal';

/** Some cells of a block, with the level below which each is not needed. */
export interface BlockCells extends BlockPart {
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
const ESTIMATE_SLACK_DB = 0.2;

/** The strongest of the signals in each cell asked for. */
export function strongestInBlock(kernel: Kernel, signals: Signal[], asked: BlockCells, exact: boolean): BlockLevels {
  const block = blockWindow(asked.block);
  const lowestFloorDbuvm = beginBlock(kernel, block, asked);
  if (lowestFloorDbuvm < Infinity)
    offerSignals(kernel, signals, block, lowestFloorDbuvm, exact ? ESTIMATE_SLACK_DB : 0);

  const count = kernel.call.endBlock();
  const { offsets, levelsDbuvm, bestDbuvm, sources } = kernel.cells;
  return {
    offsets: offsets.slice(0, count),
    levelsDbuvm: (exact ? bestDbuvm : levelsDbuvm).slice(0, count),
    sourceIndices: sources.slice(0, signals.length > 1 ? count : 0),
  };
}

function beginBlock({ call, cells }: Kernel, { column, row }: Window, asked: BlockCells): number {
  const { offsets, floorsDbuvm } = asked;
  if (offsets) cells.offsets.set(offsets);
  else call.askWholeBlock();
  if (typeof floorsDbuvm !== 'number') cells.levelsDbuvm.set(floorsDbuvm);
  const commonFloorDbuvm = typeof floorsDbuvm === 'number' ? floorsDbuvm : NaN;
  return call.beginBlock(column, row, cellsIn(asked), commonFloorDbuvm);
}

/** The strongest source goes first, since it raises the floors for the rest. */
function offerSignals(kernel: Kernel, signals: Signal[], block: Window, floorDbuvm: number, slackDb: number): void {
  const lowestCellM = kernel.lowestGroundM(block);
  const candidates = signals
    .map((signal, index) => {
      kernel.select(signal, lowestCellM);
      const boundDbuvm = kernel.call.blockBoundDbuvm(block.column, block.row, floorDbuvm - slackDb);
      return { signal, index, boundDbuvm, seesSea: kernel.call.blockSeesSea() };
    })
    .filter(({ boundDbuvm }) => boundDbuvm >= floorDbuvm - slackDb && boundDbuvm > -Infinity)
    .sort((a, b) => b.boundDbuvm - a.boundDbuvm);
  if (candidates.length === 0) return;

  const sites = candidates.map(({ signal }) => signal.plain.transmitter);
  const { column, row, columns, rows } = peakWindow(block, sites);
  kernel.call.makePeaks(column, row, columns, rows);
  for (const { signal, index, boundDbuvm, seesSea } of candidates) {
    kernel.select(signal, lowestCellM);
    kernel.call.offerSignal(index, boundDbuvm, seesSea, slackDb);
  }
}
