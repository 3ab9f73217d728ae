// Article 4(1) over cells of one block. It runs beside the kernel, so that no field leaves its thread.
import { Verdict, fmVerdict } from '@doseg/act';
import { type BlockLevels, type Signal, strongestInBlock } from '@doseg/fm';
import { BLOCK_AREA, type BlockPart, type Cell, blockWindow, columnInBlock, rowInBlock } from '@doseg/grid';

/** An estimate is taken to be within this of the plain calculation: twice the worst error that `npm run bench` finds. */
export const ESTIMATE_ERROR_DB = 0.05;
/** The wanted field and a nuisance field may both be off. */
const DOUBT_DB = 2 * ESTIMATE_ERROR_DB;
/** In a doubtful cell, interferers up to this far below the wanted field are calculated exactly too. */
export const EXACT_WITHIN_DB = 0.3;

export interface Signals {
  readonly wanted: Signal;
  readonly minimumDbuvm: number;
  /** Their levels are nuisance fields. */
  readonly interferers: Signal[];
}

/** Some cells of a block, with an entry for each in every array. */
export interface JudgedCells {
  readonly offsets: Uint16Array;
  /** 0 in a covered cell; else the index of the limiting interferer, plus 1. */
  readonly limiters: Uint16Array;
  readonly wantedDbuvm: Float32Array;
  /** −∞ where it is far below the wanted field. */
  readonly nuisanceDbuvm: Float64Array;
}

const LIMITERS = new Uint16Array(BLOCK_AREA);
const NUISANCE_DBUVM = new Float64Array(BLOCK_AREA);
const THRESHOLDS_DBUVM = new Float32Array(BLOCK_AREA);

/**
 * The cells that reach the minimum, valid until the next call. Both fields are estimated, and then calculated exactly
 * where the verdict is in doubt.
 */
export function judgeCells(signals: Signals, cells: BlockPart): JudgedCells {
  const estimates = estimate(signals, cells);
  settleNuisance(signals, cells.block, estimates);
  const count = giveVerdicts(signals, cells.block, estimates);
  return {
    offsets: estimates.offsets.subarray(0, count),
    limiters: estimates.limiters.subarray(0, count),
    wantedDbuvm: estimates.wantedDbuvm.subarray(0, count),
    nuisanceDbuvm: estimates.nuisanceDbuvm.subarray(0, count),
  };
}

/** The cells that may reach the minimum, each with its strongest interferer as the limiter. */
function estimate({ wanted, minimumDbuvm, interferers }: Signals, { block, offsets: asked }: BlockPart): JudgedCells {
  const { kernel } = wanted;
  const requested = { block, offsets: asked, thresholdsDbuvm: minimumDbuvm - ESTIMATE_ERROR_DB };
  const { offsets, levelsDbuvm } = strongestInBlock(kernel, [wanted], requested, false);
  const estimates = {
    offsets,
    limiters: LIMITERS.subarray(0, offsets.length).fill(0),
    wantedDbuvm: levelsDbuvm as Float32Array,
    nuisanceDbuvm: NUISANCE_DBUVM.subarray(0, offsets.length).fill(-Infinity),
  };
  const thresholdsDbuvm = THRESHOLDS_DBUVM.subarray(0, offsets.length);
  lower(estimates.wantedDbuvm, DOUBT_DB, thresholdsDbuvm);
  takeStrongest(estimates, strongestInBlock(kernel, interferers, { block, offsets, thresholdsDbuvm }, false));
  return estimates;
}

function lower(levelsDbuvm: Float32Array, byDb: number, loweredDbuvm: Float32Array): void {
  for (let i = 0; i < levelsDbuvm.length; i++) loweredDbuvm[i] = levelsDbuvm[i] - byDb;
}

function takeStrongest({ offsets, limiters, nuisanceDbuvm }: JudgedCells, strongest: BlockLevels): void {
  const { offsets: found, levelsDbuvm, sourceIndices } = strongest;
  for (let k = 0, i = 0; k < found.length; k++) {
    while (offsets[i] < found[k]) i++;
    nuisanceDbuvm[i] = levelsDbuvm[k];
    limiters[i] = 1 + (sourceIndices.length > 0 ? sourceIndices[k] : 0);
  }
}

function nearTies(wantedDbuvm: Float32Array, nuisanceDbuvm: Float64Array): number[] {
  const indices: number[] = [];
  for (let i = 0; i < wantedDbuvm.length; i++)
    if (Math.abs(nuisanceDbuvm[i] - wantedDbuvm[i]) <= DOUBT_DB) indices.push(i);
  return indices;
}

function settleNuisance({ wanted, interferers }: Signals, block: Cell, estimates: JudgedCells): void {
  const { offsets, limiters, wantedDbuvm, nuisanceDbuvm } = estimates;
  const doubtful = nearTies(wantedDbuvm, nuisanceDbuvm);
  const requested = {
    block,
    offsets: Uint16Array.from(doubtful, (i) => offsets[i]),
    thresholdsDbuvm: Float32Array.from(doubtful, (i) => wantedDbuvm[i] - EXACT_WITHIN_DB),
  };
  const exact = strongestInBlock(wanted.kernel, interferers, requested, true);
  for (let found = 0, next = 0; found < exact.offsets.length; found++) {
    while (requested.offsets[next] < exact.offsets[found]) next++;
    const i = doubtful[next];
    // Farther above the wanted field the limiter is the strongest estimate, as in every stored evaluation.
    const isLevel = nuisanceDbuvm[i] <= wantedDbuvm[i] + ESTIMATE_ERROR_DB;
    if (isLevel && interferers.length > 1) limiters[i] = 1 + exact.sourceIndices[found];
    nuisanceDbuvm[i] = exact.levelsDbuvm[found];
  }
}

/** Settles the wanted field where it is in doubt, moves the cells that are not weak to the front, and counts them. */
function giveVerdicts({ wanted, minimumDbuvm }: Signals, block: Cell, cells: JudgedCells): number {
  const { offsets, limiters, wantedDbuvm, nuisanceDbuvm } = cells;
  const { column, row } = blockWindow(block);
  let count = 0;
  for (let i = 0; i < offsets.length; i++) {
    const marginDb = Math.min(wantedDbuvm[i] - minimumDbuvm, Math.abs(wantedDbuvm[i] - nuisanceDbuvm[i]));
    const fieldDbuvm =
      marginDb <= ESTIMATE_ERROR_DB
        ? wanted.exactLevelDbuvm(column + columnInBlock(offsets[i]), row + rowInBlock(offsets[i]))
        : wantedDbuvm[i];
    const verdict = fmVerdict(fieldDbuvm, minimumDbuvm, nuisanceDbuvm[i]);
    if (verdict === Verdict.Weak) continue;
    offsets[count] = offsets[i];
    limiters[count] = verdict === Verdict.Interfered ? limiters[i] : 0;
    wantedDbuvm[count] = fieldDbuvm;
    nuisanceDbuvm[count] = nuisanceDbuvm[i];
    count++;
  }
  return count;
}
