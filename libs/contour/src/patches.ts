import type { Runs } from './runs';

/**
 * A patch is a largest set of cells joined by their sides; a shared corner does not join.
 * For each run, this gives the first run of its patch, which stands for the patch.
 */
export function labelPatches({ rows, rowStarts, ends }: Runs): Int32Array {
  const parents = new Int32Array(ends.length / 2);
  for (let run = 0; run < parents.length; run++) parents[run] = run;
  const rootOf = (run: number): number => {
    while (parents[run] !== run) run = parents[run] = parents[parents[run]];
    return run;
  };
  for (let row = 1; row < rows; row++) {
    let above = rowStarts[row - 1];
    let below = rowStarts[row];
    while (above < rowStarts[row] && below < rowStarts[row + 1]) {
      if (ends[2 * above] < ends[2 * below + 1] && ends[2 * below] < ends[2 * above + 1]) {
        const a = rootOf(above);
        const b = rootOf(below);
        parents[Math.max(a, b)] = Math.min(a, b);
      }
      if (ends[2 * above + 1] < ends[2 * below + 1]) above++;
      else below++;
    }
  }
  // A parent always comes before its child, so one pass reaches every root.
  for (let run = 0; run < parents.length; run++) parents[run] = parents[parents[run]];
  return parents;
}

/** The cells in each patch, at the index of its first run. */
export function patchSizes({ ends }: Runs, patches: Int32Array): Int32Array {
  const cells = new Int32Array(patches.length);
  for (let run = 0; run < patches.length; run++) cells[patches[run]] += ends[2 * run + 1] - ends[2 * run];
  return cells;
}
