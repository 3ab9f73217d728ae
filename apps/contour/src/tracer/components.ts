import type { Runs } from '@doseg/grid';

/**
 * Labels the connected components, by union-find. Cells are connected by a shared side, but not by a shared corner.
 * Each run's label is the index of the first run of its component.
 */
export function labelComponents(runs: Runs): Int32Array {
  const parents = new Int32Array(runs.ends.length / 2);
  for (let row = 0; row < runs.rows; row++) joinToRowAbove(runs, row, parents);
  return flatten(parents);
}

function joinToRowAbove({ rowStarts, ends }: Runs, row: number, parents: Int32Array): void {
  const first = rowStarts[row];
  let above = rowStarts[Math.max(row - 1, 0)];
  for (let run = first; run < rowStarts[row + 1]; run++) {
    parents[run] = run;
    while (above < first && ends[2 * above + 1] <= ends[2 * run]) above++;
    for (let other = above; other < first && ends[2 * other] < ends[2 * run + 1]; other++) {
      const a = rootOf(other, parents);
      const b = rootOf(run, parents);
      parents[Math.max(a, b)] = Math.min(a, b);
    }
  }
}

function rootOf(run: number, parents: Int32Array): number {
  while (parents[run] !== run) {
    // Path halving.
    parents[run] = parents[parents[run]];
    run = parents[run];
  }
  return run;
}

/** A parent always comes before its child, so one pass points every run at its root. */
function flatten(parents: Int32Array): Int32Array {
  for (let run = 0; run < parents.length; run++) parents[run] = parents[parents[run]];
  return parents;
}

/** The cells in each component, at the index of its first run. */
export function componentSizes({ ends }: Runs, components: Int32Array): Int32Array {
  const cells = new Int32Array(components.length);
  for (let run = 0; run < components.length; run++) cells[components[run]] += ends[2 * run + 1] - ends[2 * run];
  return cells;
}
