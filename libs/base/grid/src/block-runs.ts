// A value for some cells of a block, stored as runs of equal values. A run stays within one row.
import { BLOCK_AREA, columnInBlock } from './blocks';

/** Three numbers a run, in reading order: the offset of its first cell, its length and its value. */
export type BlockRuns = Uint16Array;
export const NUMBERS_PER_RUN = 3;

/** Rising offsets, each with its value. */
export interface BlockValues {
  readonly offsets: Uint16Array;
  readonly values: Uint16Array;
}

const RUNS = new Uint16Array(NUMBERS_PER_RUN * BLOCK_AREA);

export function encodeRuns({ offsets, values }: BlockValues): BlockRuns {
  let end = 0;
  for (let i = 0; i < offsets.length; i++) {
    const follows = i > 0 && offsets[i] === offsets[i - 1] + 1 && columnInBlock(offsets[i]) > 0;
    if (follows && values[i] === values[i - 1]) {
      RUNS[end - 2]++;
      continue;
    }
    RUNS[end++] = offsets[i];
    RUNS[end++] = 1;
    RUNS[end++] = values[i];
  }
  return RUNS.slice(0, end);
}

export function decodeRuns(runs: BlockRuns): BlockValues {
  let count = 0;
  for (let run = 0; run < runs.length; run += NUMBERS_PER_RUN) count += runs[run + 1];
  const offsets = new Uint16Array(count);
  const values = new Uint16Array(count);
  for (let run = 0, i = 0; run < runs.length; run += NUMBERS_PER_RUN) {
    for (let step = 0; step < runs[run + 1]; step++, i++) {
      offsets[i] = runs[run] + step;
      values[i] = runs[run + 2];
    }
  }
  return { offsets, values };
}

export function forEachRun(runs: BlockRuns, visit: (offset: number, length: number, value: number) => void): void {
  for (let run = 0; run < runs.length; run += NUMBERS_PER_RUN) visit(runs[run], runs[run + 1], runs[run + 2]);
}

/** The same cells, with each value replaced by the table's entry for it. */
export function mapRunValues(runs: BlockRuns, table: Uint16Array): BlockRuns {
  const mapped = runs.slice();
  for (let run = 0; run < runs.length; run += NUMBERS_PER_RUN) mapped[run + 2] = table[runs[run + 2]];
  return mapped;
}
