import { type BlockPart, type Window, blockWindow, cellsIn } from '@doseg/grid';
import type { Kernel } from './kernel';
import { peakWindow } from './read-windows';
import type { Signal } from './signal';

/** Some cells of a block, with the level below which each is not needed. */
export interface BlockCells extends BlockPart {
  readonly thresholdsDbuvm: Float32Array | number;
}

/** The cells of a block that have terrain and reach their threshold, with the strongest source in each. */
export interface BlockLevels {
  readonly offsets: Uint16Array;
  /** Exact levels are 64-bit. */
  readonly levelsDbuvm: Float32Array | Float64Array;
  /** Empty when there is one source. */
  readonly sourceIndices: Uint16Array;
}

const NO_LEVELS: BlockLevels = {
  offsets: new Uint16Array(),
  levelsDbuvm: new Float32Array(),
  sourceIndices: new Uint16Array(),
};

/**
 * For exact levels, a source whose estimate is within this of the threshold goes to the plain calculation. It is several
 * times the worst error seen in an estimate.
 */
const ESTIMATE_TOLERANCE_DB = 0.2;

/** The strongest of the signals in each requested cell. */
export function strongestInBlock(
  kernel: Kernel,
  signals: Signal[],
  requested: BlockCells,
  exact: boolean,
): BlockLevels {
  if (signals.length === 0 || cellsIn(requested) === 0) return NO_LEVELS;
  const block = blockWindow(requested.block);
  const lowestThresholdDbuvm = beginBlock(kernel, block, requested);
  const toleranceDb = exact ? ESTIMATE_TOLERANCE_DB : 0;
  if (lowestThresholdDbuvm < Infinity) applySignals(kernel, signals, block, lowestThresholdDbuvm, toleranceDb);

  const count = kernel.wasm.endBlock(cellsIn(requested));
  const { offsets, levelsDbuvm, exactLevelsDbuvm, sources } = kernel.cells;
  return {
    offsets: offsets.slice(0, count),
    levelsDbuvm: (exact ? exactLevelsDbuvm : levelsDbuvm).slice(0, count),
    sourceIndices: sources.slice(0, signals.length > 1 ? count : 0),
  };
}

function beginBlock({ wasm, cells }: Kernel, { column, row }: Window, requested: BlockCells): number {
  const { offsets, thresholdsDbuvm } = requested;
  if (offsets) cells.offsets.set(offsets);
  else wasm.requestWholeBlock();
  if (typeof thresholdsDbuvm !== 'number') cells.levelsDbuvm.set(thresholdsDbuvm);
  const commonThresholdDbuvm = typeof thresholdsDbuvm === 'number' ? thresholdsDbuvm : NaN;
  return wasm.beginBlock(column, row, cellsIn(requested), commonThresholdDbuvm);
}

/** The source with the highest bound goes first, since it raises the thresholds for the rest. */
function applySignals(
  kernel: Kernel,
  signals: Signal[],
  block: Window,
  thresholdDbuvm: number,
  toleranceDb: number,
): void {
  const lowestCellM = kernel.wasm.lowestCellM();
  const candidates = signals
    .map((signal, index) => {
      kernel.select(signal, lowestCellM);
      const boundDbuvm = kernel.wasm.blockBoundDbuvm(block.column, block.row, thresholdDbuvm - toleranceDb);
      return { signal, index, boundDbuvm, mayCrossSea: kernel.wasm.blockMayCrossSea() };
    })
    .filter(({ boundDbuvm }) => boundDbuvm >= thresholdDbuvm - toleranceDb && boundDbuvm > -Infinity)
    .sort((a, b) => b.boundDbuvm - a.boundDbuvm);
  if (candidates.length === 0) return;

  const sites = candidates.map(({ signal }) => signal.plain.transmitter);
  const { column, row, columns, rows } = peakWindow(block, sites);
  kernel.wasm.computePeaks(column, row, columns, rows);
  for (const { signal, index, boundDbuvm, mayCrossSea } of candidates) {
    kernel.select(signal, lowestCellM);
    kernel.wasm.applySignal(index, boundDbuvm, mayCrossSea, toleranceDb);
  }
}
