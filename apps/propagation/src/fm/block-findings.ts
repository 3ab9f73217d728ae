// What is kept of a judged block, and its update when the interferers change: only the cells that they can touch are judged again.
import type { ReachedCells } from '@doseg/act';
import { strongestInBlock } from '@doseg/fm';
import { type BlockPart, decodeRuns, encodeRuns } from '@doseg/grid';
import { EXACT_WITHIN_DB, type JudgedCells, type Signals, judgeCells } from './block-verdicts';

export interface BlockFindings extends ReachedCells {
  /** For each reached cell, the level below which one more interferer changes nothing, in steps above a base. */
  readonly thresholdSteps: Uint8Array;
}

/** From the interferers of earlier findings to the present ones. */
export interface InterfererChange {
  /** The present number of each earlier limiter, or `REMOVED`. */
  readonly limiters: Uint16Array;
  /** The indices of the new interferers. */
  readonly added: readonly number[];
}

export const REMOVED = 0xffff;

/** A threshold is rounded down to a byte. One that is too low only has a cell judged again for nothing. */
const STEP_DB = 0.5;
const baseDbuvm = ({ minimumDbuvm }: Signals): number => minimumDbuvm - STEP_DB;

function thresholdStepsOf(signals: Signals, { wantedDbuvm, nuisanceDbuvm }: JudgedCells): Uint8Array {
  const steps = new Uint8Array(wantedDbuvm.length);
  const zeroDbuvm = baseDbuvm(signals) + EXACT_WITHIN_DB;
  for (let i = 0; i < steps.length; i++) {
    steps[i] = Math.min(255, (Math.max(wantedDbuvm[i], nuisanceDbuvm[i]) - zeroDbuvm) / STEP_DB);
  }
  return steps;
}

export function findInBlock(signals: Signals, cells: BlockPart, withField: boolean): BlockFindings {
  const judged = judgeCells(signals, cells);
  return {
    block: cells.block,
    limiters: encodeRuns({ offsets: judged.offsets, values: judged.limiters }),
    wantedDbuvm: judged.wantedDbuvm.slice(0, withField ? undefined : 0),
    thresholdSteps: thresholdStepsOf(signals, judged),
  };
}

/** The limiters that `findInBlock` would give now. The wanted field is the same, and so are the reached cells. */
export function updateBlock(signals: Signals, earlier: BlockFindings, change: InterfererChange): BlockFindings {
  const { block, thresholdSteps } = earlier;
  const { offsets, values: limiters } = decodeRuns(earlier.limiters);
  const challenged = cellsReachedByAdded(signals, earlier, offsets, change);
  const stale: number[] = [];
  for (let i = 0, next = 0; i < offsets.length; i++) {
    const isChallenged = next < challenged.length && challenged[next] === offsets[i];
    if (isChallenged) next++;
    limiters[i] = change.limiters[limiters[i]];
    if (isChallenged || limiters[i] === REMOVED) stale.push(i);
  }

  const judged = judgeCells(signals, { block, offsets: new Uint16Array(stale.map((i) => offsets[i])) });
  if (judged.offsets.length < stale.length) return findInBlock(signals, { block, offsets }, false);
  const steps = thresholdStepsOf(signals, judged);
  stale.forEach((i, k) => {
    limiters[i] = judged.limiters[k];
    thresholdSteps[i] = steps[k];
  });
  return { ...earlier, limiters: encodeRuns({ offsets, values: limiters }) };
}

function cellsReachedByAdded(
  signals: Signals,
  { block, thresholdSteps }: BlockFindings,
  offsets: Uint16Array,
  { added }: InterfererChange,
): Uint16Array {
  const thresholdsDbuvm = new Float32Array(offsets.length);
  const zeroDbuvm = baseDbuvm(signals);
  for (let i = 0; i < offsets.length; i++) thresholdsDbuvm[i] = zeroDbuvm + STEP_DB * thresholdSteps[i];
  const newcomers = added.map((index) => signals.interferers[index]);
  return strongestInBlock(signals.wanted.kernel, newcomers, { block, offsets, thresholdsDbuvm }, false).offsets;
}
