// Article 4(1) over the cells of one block, from the levels that the propagation service returns.
import { Verdict, fmVerdict } from '@doseg/act';
import type { BlockCells, BlockLevels } from '@doseg/fm';
import type { Cell } from '@doseg/grid';
import type { ReachedCells } from '../reached';

/** A cell whose estimated margin is within this of zero is calculated again, exactly. `npm run bench` shows the estimates' errors. */
export const DOUBT_DB = 0.05;

/** In such a cell, interferers up to this far below the wanted field are calculated exactly too. */
export const EXACT_WITHIN_DB = 0.3;

/** The wanted field in those cells of a block that may reach the minimum. */
export interface WantedCells {
  readonly block: Cell;
  readonly offsets: Uint16Array;
  readonly estimatesDbuvm: Float32Array;
}

/** Every cell, with the level below which an interferer cannot matter there. */
export function interferenceThresholds({ block, offsets, estimatesDbuvm }: WantedCells): BlockCells {
  return { block, offsets, thresholdsDbuvm: lowered(estimatesDbuvm, DOUBT_DB) };
}

function lowered(levelsDbuvm: Float32Array, byDb: number): Float32Array {
  const lower = new Float32Array(levelsDbuvm.length);
  for (let i = 0; i < lower.length; i++) lower[i] = levelsDbuvm[i] - byDb;
  return lower;
}

/** The cells whose verdict the estimates leave in doubt: those that need the exact wanted field, and the exact nuisance. */
export function doubtfulCells(
  { block, offsets, estimatesDbuvm }: WantedCells,
  nuisance: BlockLevels,
  minimumDbuvm: number,
): Record<'wanted' | 'nuisance', BlockCells> {
  const doubtful: number[] = [];
  const nearNuisance: number[] = [];
  const thresholds: number[] = [];
  for (let i = 0, next = 0; i < offsets.length; i++) {
    const hasNuisance = next < nuisance.offsets.length && nuisance.offsets[next] === offsets[i];
    const isNearNuisance = hasNuisance && nuisance.levelsDbuvm[next] <= estimatesDbuvm[i] + DOUBT_DB;
    if (hasNuisance) next++;
    if (isNearNuisance || estimatesDbuvm[i] <= minimumDbuvm + DOUBT_DB) doubtful.push(offsets[i]);
    if (isNearNuisance) {
      nearNuisance.push(offsets[i]);
      thresholds.push(estimatesDbuvm[i] - EXACT_WITHIN_DB);
    }
  }
  return {
    wanted: { block, offsets: new Uint16Array(doubtful), thresholdsDbuvm: -Infinity },
    nuisance: { block, offsets: new Uint16Array(nearNuisance), thresholdsDbuvm: new Float32Array(thresholds) },
  };
}

/** What is known of a block. Each list is of some of the wanted cells, and an exact level overrides an estimate. */
export interface BlockFindings {
  readonly wanted: WantedCells;
  readonly nuisance: BlockLevels;
  readonly exactWanted: BlockLevels;
  readonly exactNuisance: BlockLevels;
}

/** `limiterOfSource` gives each source's interferer, as an index into the interferers plus 1. */
export function reachedCells(
  findings: BlockFindings,
  minimumDbuvm: number,
  limiterOfSource: Uint16Array,
): ReachedCells {
  const { wanted, nuisance, exactWanted, exactNuisance } = findings;
  const cells = wanted.offsets.length;
  const offsets = new Uint16Array(cells);
  const limiters = new Uint16Array(cells);
  const fieldsDbuvm = new Float32Array(cells);
  const isAt = (list: BlockLevels, next: number, offset: number): boolean =>
    next < list.offsets.length && list.offsets[next] === offset;
  const limiterAt = ({ sourceIndices }: BlockLevels, i: number): number =>
    limiterOfSource[sourceIndices.length > 0 ? sourceIndices[i] : 0];

  let count = 0;
  for (let i = 0, nextExactWanted = 0, nextNuisance = 0, nextExactNuisance = 0; i < cells; i++) {
    const offset = wanted.offsets[i];
    const wantedDbuvm = isAt(exactWanted, nextExactWanted, offset)
      ? exactWanted.levelsDbuvm[nextExactWanted++]
      : wanted.estimatesDbuvm[i];
    let nuisanceDbuvm = -Infinity;
    let limiter = 0;
    if (isAt(nuisance, nextNuisance, offset)) {
      limiter = limiterAt(nuisance, nextNuisance);
      nuisanceDbuvm = nuisance.levelsDbuvm[nextNuisance++];
    }
    if (isAt(exactNuisance, nextExactNuisance, offset)) {
      limiter = limiterAt(exactNuisance, nextExactNuisance);
      nuisanceDbuvm = exactNuisance.levelsDbuvm[nextExactNuisance++];
    }
    const verdict = fmVerdict(wantedDbuvm, minimumDbuvm, nuisanceDbuvm);
    if (verdict === Verdict.Weak) continue;
    offsets[count] = offset;
    fieldsDbuvm[count] = wantedDbuvm;
    limiters[count] = verdict === Verdict.Interfered ? limiter : 0;
    count++;
  }
  return {
    block: wanted.block,
    offsets: offsets.subarray(0, count),
    wantedDbuvm: fieldsDbuvm.subarray(0, count),
    limiters: limiters.subarray(0, count),
  };
}
