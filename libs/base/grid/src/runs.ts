import { invalidInput } from '@doseg/fault';
import type { Raster } from './raster';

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

/** Makes runs row by row. `addRow` gives a row's stretches from west to east; those that touch are joined. */
export function buildRuns(
  { columns, rows }: Pick<Runs, 'columns' | 'rows'>,
  addRow: (row: number, add: (from: number, to: number) => void) => void,
): Runs {
  const rowStarts = new Int32Array(rows + 1);
  let ends = new Int32Array(1024);
  let length = 0;
  let rowStart = 0;
  const add = (from: number, to: number): void => {
    if (from >= to) return;
    if (length > rowStart && ends[length - 1] === from) {
      ends[length - 1] = to;
      return;
    }
    if (length >= 2 * MAX_RUNS) {
      throw invalidInput(`The raster is too ragged to trace: its rows break into more than ${MAX_RUNS} stretches.`);
    }
    if (length === ends.length) {
      const larger = new Int32Array(2 * length);
      larger.set(ends);
      ends = larger;
    }
    ends[length++] = from;
    ends[length++] = to;
  };
  for (let row = 0; row < rows; row++) {
    addRow(row, add);
    rowStart = length;
    rowStarts[row + 1] = length / 2;
  }
  return { columns, rows, rowStarts, ends: ends.subarray(0, length) };
}

/** The cells that have one value. */
export function runsOf({ grid, values }: Raster<Uint8Array>, value: number): Runs {
  const { columns } = grid;
  return buildRuns(grid, (row, add) => {
    const cells = values.subarray(row * columns, (row + 1) * columns);
    for (let from = cells.indexOf(value); from >= 0;) {
      let to = from + 1;
      while (to < columns && cells[to] === value) to++;
      add(from, to);
      from = cells.indexOf(value, to);
    }
  });
}

export function countCells({ ends }: Runs): number {
  let cells = 0;
  for (let i = 0; i < ends.length; i += 2) cells += ends[i + 1] - ends[i];
  return cells;
}

/** Every other cell of the grid. */
export function complement(runs: Runs): Runs {
  const { columns, rowStarts, ends } = runs;
  return buildRuns(runs, (row, add) => {
    let from = 0;
    for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
      add(from, ends[2 * run]);
      from = ends[2 * run + 1];
    }
    add(from, columns);
  });
}

/** The cells of `runs` that are not in `other`, whose north-west cell lies at `column`, `row` of the first's grid. */
export function subtract(runs: Runs, other: Runs, { column, row: firstRow } = { column: 0, row: 0 }): Runs {
  const { rowStarts, ends } = runs;
  return buildRuns(runs, (row, add) => {
    const otherRow = row - firstRow;
    const overlaps = otherRow >= 0 && otherRow < other.rows;
    let cut = overlaps ? other.rowStarts[otherRow] : 0;
    const lastCut = overlaps ? other.rowStarts[otherRow + 1] : 0;
    for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
      let from = ends[2 * run];
      const to = ends[2 * run + 1];
      for (; cut < lastCut && other.ends[2 * cut] + column < to; cut++) {
        add(from, other.ends[2 * cut] + column);
        from = Math.max(from, other.ends[2 * cut + 1] + column);
        if (from > to) break;
      }
      add(from, to);
    }
  });
}

/** The runs that pass a test, each whole. */
export function filterRuns(runs: Runs, keeps: (run: number) => boolean): Runs {
  const { rowStarts, ends } = runs;
  return buildRuns(runs, (row, add) => {
    for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
      if (keeps(run)) add(ends[2 * run], ends[2 * run + 1]);
    }
  });
}
