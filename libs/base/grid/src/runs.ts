import { invalidInput } from '@doseg/fault';
import { type Raster, doubled } from './raster';

/** Bounds the memory that rings take. The most ragged national coverage has a few per cent of this. */
const MAX_RUNS = 2_000_000;

/** A set of cells as its unbroken stretches in each row, from the north-west. Runs of one row never touch. */
export interface Runs {
  readonly columns: number;
  readonly rows: number;
  /** The runs of row y are those from `rowStarts[y]` up to `rowStarts[y + 1]`. */
  readonly rowStarts: Int32Array;
  /** Run i holds the columns from `ends[2i]` up to, but not including, `ends[2i + 1]`. */
  readonly ends: Int32Array;
}

/** Runs that are being made, row by row. */
interface GrowingRuns extends Pick<Runs, 'columns' | 'rows' | 'rowStarts'> {
  ends: Int32Array;
  /** How many of `ends` are used. */
  length: number;
  row: number;
}

function startRuns({ columns, rows }: Pick<Runs, 'columns' | 'rows'>): GrowingRuns {
  return { columns, rows, rowStarts: new Int32Array(rows + 1), ends: new Int32Array(1024), length: 0, row: -1 };
}

/** A row's stretches come from west to east; those that touch are joined. */
function add(runs: GrowingRuns, from: number, to: number): void {
  const { length } = runs;
  if (from >= to) return;
  if (length > 2 * runs.rowStarts[runs.row] && runs.ends[length - 1] === from) {
    runs.ends[length - 1] = to;
    return;
  }
  if (length === runs.ends.length) runs.ends = doubled(runs.ends);
  if (length >= 2 * MAX_RUNS) {
    throw invalidInput(`The raster is too ragged to trace: its rows break into more than ${MAX_RUNS} stretches.`);
  }
  runs.ends[length] = from;
  runs.ends[length + 1] = to;
  runs.length = length + 2;
}

/** Ends the present row and begins the next, unless that was the last. */
function nextRow(runs: GrowingRuns): boolean {
  runs.rowStarts[++runs.row] = runs.length >> 1;
  return runs.row < runs.rows;
}

function finished({ columns, rows, rowStarts, ends, length }: GrowingRuns): Runs {
  return { columns, rows, rowStarts, ends: ends.subarray(0, length) };
}

/** Makes runs row by row. `addRow` gives a row's stretches from west to east; those that touch are joined. */
export function buildRuns(
  size: Pick<Runs, 'columns' | 'rows'>,
  addRow: (row: number, add: (from: number, to: number) => void) => void,
): Runs {
  const built = startRuns(size);
  const addStretch = (from: number, to: number): void => add(built, from, to);
  while (nextRow(built)) addRow(built.row, addStretch);
  return finished(built);
}

/** The cells that have one value. */
export function runsOf({ grid, values }: Raster<Uint8Array>, value: number): Runs {
  const built = startRuns(grid);
  while (nextRow(built)) {
    addEqual(built, values.subarray(built.row * grid.columns, (built.row + 1) * grid.columns), value);
  }
  return finished(built);
}

function addEqual(built: GrowingRuns, cells: Uint8Array, value: number): void {
  for (let from = cells.indexOf(value); from >= 0;) {
    let to = from + 1;
    while (to < cells.length && cells[to] === value) to++;
    add(built, from, to);
    from = cells.indexOf(value, to);
  }
}

export function countCells({ ends }: Runs): number {
  let cells = 0;
  for (let i = 0; i < ends.length; i += 2) cells += ends[i + 1] - ends[i];
  return cells;
}

/** Every other cell of the grid. */
export function complement(runs: Runs): Runs {
  return subtract(
    buildRuns(runs, (_, addStretch) => addStretch(0, runs.columns)),
    runs,
  );
}

/** The cells of `runs` that are not in `other`, whose north-west cell lies at `column`, `row` of the first's grid. */
export function subtract(runs: Runs, other: Runs, { column, row: firstRow } = { column: 0, row: 0 }): Runs {
  const built = startRuns(runs);
  while (nextRow(built)) {
    const otherRow = built.row - firstRow;
    const overlaps = otherRow >= 0 && otherRow < other.rows;
    addUncut(
      built,
      runs,
      other.ends,
      column,
      overlaps ? other.rowStarts[otherRow] : 0,
      overlaps ? other.rowStarts[otherRow + 1] : 0,
    );
  }
  return finished(built);
}

/** Adds the present row of `runs`, less the runs from `cut` up to `lastCut` of `cuts`, which lie `shift` columns farther east. */
function addUncut(
  built: GrowingRuns,
  { rowStarts, ends }: Runs,
  cuts: Int32Array,
  shift: number,
  cut: number,
  lastCut: number,
): void {
  for (let run = rowStarts[built.row]; run < rowStarts[built.row + 1]; run++) {
    let from = ends[2 * run];
    const to = ends[2 * run + 1];
    for (; cut < lastCut && cuts[2 * cut] + shift < to; cut++) {
      add(built, from, cuts[2 * cut] + shift);
      from = Math.max(from, cuts[2 * cut + 1] + shift);
      if (from > to) break;
    }
    add(built, from, to);
  }
}

/** The runs that pass a test, each whole. */
export function filterRuns(runs: Runs, keeps: (run: number) => boolean): Runs {
  const { rowStarts, ends } = runs;
  const built = startRuns(runs);
  while (nextRow(built)) {
    for (let run = rowStarts[built.row]; run < rowStarts[built.row + 1]; run++) {
      if (keeps(run)) add(built, ends[2 * run], ends[2 * run + 1]);
    }
  }
  return finished(built);
}
