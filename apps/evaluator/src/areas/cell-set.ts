import { Verdict } from '@doseg/act';
import type { VerdictRaster } from '@doseg/evaluation';
import {
  type Grid,
  type Runs,
  buildRuns,
  cellCount,
  doubled,
  runsOf,
  subgrid,
  subtract,
  uniteWindows,
  windowOf,
} from '@doseg/grid';

/** Some cells of a grid. As runs, a station's area takes about a tenth of the memory of its verdicts. */
export interface CellSet {
  readonly grid: Grid;
  readonly runs: Runs;
}

export function coveredCells({ grid, verdicts }: VerdictRaster): CellSet {
  const runs = runsOf({ grid, values: verdicts }, Verdict.Covered);
  return { grid, runs: { ...runs, ends: runs.ends.slice() } };
}

/** The set's cells are covered, and all the others weak. */
export function rasterOf(set: CellSet): VerdictRaster {
  const verdicts = new Uint8Array(cellCount(set.grid)).fill(Verdict.Weak);
  forEachStretch(set, set.grid, (from, to) => verdicts.fill(Verdict.Covered, from, to));
  return { grid: set.grid, verdicts };
}

/** An area from an earlier dataset may lie on another lattice. Each of its cells then counts as the nearest of this one. */
export function onLattice(lattice: Grid, { grid, runs }: CellSet): CellSet {
  return { grid: subgrid(lattice, windowOf(lattice, grid)), runs };
}

/** The smallest grid that holds those of all the sets. With no sets, one cell of the lattice. */
export function gridAround(lattice: Grid, sets: readonly CellSet[]): Grid {
  const windows = sets.map(({ grid }) => windowOf(lattice, grid));
  return subgrid(lattice, sets.length > 0 ? windows.reduce(uniteWindows) : { column: 0, row: 0, columns: 1, rows: 1 });
}

/** The cells of `grid` that are in at least so many of the sets: 1 gives their union. */
export function cellsInAtLeast(least: number, sets: readonly CellSet[], grid: Grid): CellSet {
  const placed = sets.length < least ? [] : sets.map((set) => ({ ...windowOf(grid, set.grid), runs: set.runs }));
  const clamp = (column: number): number => Math.max(0, Math.min(grid.columns, column));
  let edges = new Int32Array(1024);
  const runs = buildRuns(grid, (row, add) => {
    // Each edge is twice its column, plus 1 where a run starts. Sorted, they give the depth from west to east.
    let count = 0;
    for (const { runs, column, row: firstRow } of placed) {
      const y = row - firstRow;
      if (y < 0 || y >= runs.rows) continue;
      const [first, last] = [2 * runs.rowStarts[y], 2 * runs.rowStarts[y + 1]];
      while (count + last - first > edges.length) edges = doubled(edges);
      for (let end = first; end < last; end++) edges[count++] = 2 * clamp(runs.ends[end] + column) + 1 - (end & 1);
    }
    edges.subarray(0, count).sort();
    for (let i = 0, depth = 0; i + 1 < count; i++) {
      depth += edges[i] & 1 ? 1 : -1;
      if (depth >= least) add(edges[i] >> 1, edges[i + 1] >> 1);
    }
  });
  return { grid, runs };
}

export function unionOf(sets: readonly CellSet[], lattice: Grid): CellSet {
  return sets.length === 1 ? sets[0] : cellsInAtLeast(1, sets, gridAround(lattice, sets));
}

export function without(set: CellSet, other: CellSet): CellSet {
  return { grid: set.grid, runs: subtract(set.runs, other.runs, windowOf(set.grid, other.grid)) };
}

/** On the grid of the first. */
export function inBoth(set: CellSet, other: CellSet): CellSet {
  return without(set, without(set, other));
}

/** Gives each stretch of the set that lies on `grid`, as indices of that grid's cells, in reading order. */
export function forEachStretch(
  { grid: own, runs }: CellSet,
  grid: Grid,
  take: (from: number, to: number) => void,
): void {
  const { column, row } = windowOf(grid, own);
  for (let y = Math.max(0, -row); y < Math.min(runs.rows, grid.rows - row); y++) {
    const start = (row + y) * grid.columns;
    for (let run = runs.rowStarts[y]; run < runs.rowStarts[y + 1]; run++) {
      const from = Math.max(0, runs.ends[2 * run] + column);
      const to = Math.min(grid.columns, runs.ends[2 * run + 1] + column);
      if (from < to) take(start + from, start + to);
    }
  }
}
