// Verdicts as runs of equal cells, which take about a sixth of the bytes. Two numbers a run: its length and its value.
import { Verdict } from '@doseg/act';
import { doubled, endOfRun } from '@doseg/grid';

const LONGEST_RUN = 0xffff;

/** A value is a verdict or, above `Covered`, an interfered cell's limiter plus this. */
const LIMITER_BASE = Verdict.Covered;

/** `limiters` has one for each interfered cell, or none at all. */
export function verdictsToRuns(verdicts: Uint8Array, limiters: Uint16Array = new Uint16Array()): Uint16Array {
  const view = new DataView(verdicts.buffer, verdicts.byteOffset, verdicts.length);
  let runs = new Uint16Array(1024 + 2 * (verdicts.length >> 4));
  let count = 0;
  for (let cell = 0, listed = 0; cell < verdicts.length;) {
    let value = verdicts[cell];
    const end = endOfRun(view, cell, 1);
    while (cell < end) {
      let length = Math.min(end - cell, LONGEST_RUN);
      if (verdicts[cell] === Verdict.Interfered && listed < limiters.length) {
        value = LIMITER_BASE + limiters[listed];
        length = equalFrom(limiters, listed, length);
        listed += length;
      }
      if (count === runs.length) runs = doubled(runs);
      runs[count++] = length;
      runs[count++] = value;
      cell += length;
    }
  }
  return runs.subarray(0, count);
}

function equalFrom(values: Uint16Array, start: number, most: number): number {
  let length = 1;
  while (length < most && values[start + length] === values[start]) length++;
  return length;
}

/** Writes the runs into rasters of zeros from a cell on, and returns the cell after them. */
export function placeRuns(runs: Uint16Array, start: number, verdicts: Uint8Array, limiters?: Uint16Array): number {
  let cell = start;
  for (let i = 0; i < runs.length; i += 2) {
    const end = cell + runs[i];
    const limiter = runs[i + 1] - LIMITER_BASE;
    const verdict = limiter > 0 ? Verdict.Interfered : runs[i + 1];
    if (limiter > 0 && limiters) for (let at = cell; at < end; at++) limiters[at] = limiter;
    // Most runs are a few cells long, and for them `fill` is the slower.
    if (end - cell > 32) verdicts.fill(verdict, cell, end);
    else for (let at = cell; at < end; at++) verdicts[at] = verdict;
    cell = end;
  }
  return cell;
}
