import { Verdict } from '@doseg/act';
import { type Raster, type Runs, complement, filterRuns } from '@doseg/grid';
import { componentSizes, labelComponents } from './components';

/** Fills each enclosed gap of at most `largestCells` in which no cell is interfered or left unjudged. */
export function fillWeakHoles(cells: Runs, { values }: Raster<Uint8Array>, largestCells: number): Runs {
  const gaps = complement(cells);
  const { columns, rows, rowStarts, ends } = gaps;
  const components = labelComponents(gaps);
  const sizes = componentSizes(gaps, components);
  const stays = new Uint8Array(components.length);
  for (let row = 0; row < rows; row++) {
    for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
      const component = components[run];
      const from = ends[2 * run];
      const to = ends[2 * run + 1];
      const touchesEdge = row === 0 || row === rows - 1 || from === 0 || to === columns;
      if (sizes[component] > largestCells || touchesEdge) stays[component] = 1;
      for (let cell = row * columns + from; cell < row * columns + to && !stays[component]; cell++) {
        if (values[cell] === Verdict.Interfered || values[cell] === Verdict.NotJudged) stays[component] = 1;
      }
    }
  }
  return complement(filterRuns(gaps, (run) => stays[components[run]] === 1));
}
