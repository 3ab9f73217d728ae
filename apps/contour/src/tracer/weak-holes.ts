import { Verdict } from '@doseg/act';
import type { Raster } from '@doseg/grid';
import { labelPatches, patchSizes } from './patches';
import { type Runs, complement, filterRuns } from './runs';

/** Fills each enclosed gap of at most `largestCells` in which no cell is interfered or left unjudged. */
export function fillWeakHoles(cells: Runs, { values }: Raster<Uint8Array>, largestCells: number): Runs {
  const gaps = complement(cells);
  const { columns, rows, rowStarts, ends } = gaps;
  const patches = labelPatches(gaps);
  const sizes = patchSizes(gaps, patches);
  const stays = new Uint8Array(patches.length);
  for (let row = 0; row < rows; row++) {
    for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
      const patch = patches[run];
      const from = ends[2 * run];
      const to = ends[2 * run + 1];
      if (sizes[patch] > largestCells || row === 0 || row === rows - 1 || from === 0 || to === columns)
        stays[patch] = 1;
      for (let cell = row * columns + from; cell < row * columns + to && !stays[patch]; cell++) {
        if (values[cell] === Verdict.Interfered || values[cell] === Verdict.NotJudged) stays[patch] = 1;
      }
    }
  }
  return complement(filterRuns(gaps, (run) => stays[patches[run]] === 1));
}
