import {
  BLOCK_CELLS,
  type Runs,
  TILE_CELLS,
  type TileValues,
  type Window,
  blockWindow,
  countCells,
  intersectWindows,
  tilesOver,
} from '@doseg/grid';

/** A set of cells in a window of the dataset's grid. */
export interface PeopledCells {
  readonly window: Window;
  readonly runs: Runs;
  /** The population's `tilesOver` the window. They are read in place, since a copy of a large window is 17 MB. */
  readonly people?: readonly TileValues[];
}

/** An entry for each cell in every array. */
export interface ListedCells {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  readonly people: Float32Array;
}

/** The set's cells in every `step`th row and column of the grid, block by block and then in reading order. */
export function listCells({ window, runs, people }: PeopledCells, step: number): ListedCells {
  const most = Math.min(countCells(runs), Math.ceil(window.columns / step) * Math.ceil(window.rows / step));
  const listed = { columns: new Int32Array(most), rows: new Int32Array(most), people: new Float32Array(most) };
  const [firstTile] = tilesOver(window);
  const tilesAcross = tilesOver({ ...window, rows: 1 }).length;
  const nextRuns = runs.rowStarts.slice();
  let count = 0;
  for (const block of tilesOver(window, BLOCK_CELLS)) {
    const part = intersectWindows(blockWindow(block), window);
    const start = count;
    count = listPart({ window, runs, nextRuns }, part, step, listed, start);
    const [tile] = tilesOver(part);
    const values = people?.[(tile.row - firstTile.row) * tilesAcross + tile.column - firstTile.column] ?? 0;
    readPeople(values, listed, start, count);
  }
  return {
    columns: listed.columns.subarray(0, count),
    rows: listed.rows.subarray(0, count),
    people: listed.people.subarray(0, count),
  };
}

/** Parts come from west to east, so `nextRuns` keeps each row's first run that is not yet used up. Returns the new count. */
function listPart(
  { window, runs: { rowStarts, ends }, nextRuns }: PeopledCells & { readonly nextRuns: Int32Array },
  part: Window,
  step: number,
  { columns, rows }: ListedCells,
  count: number,
): number {
  const east = part.column + part.columns;
  for (let row = firstFrom(part.row, step); row < part.row + part.rows; row += step) {
    const y = row - window.row;
    for (; nextRuns[y] < rowStarts[y + 1]; nextRuns[y]++) {
      const from = Math.max(part.column, window.column + ends[2 * nextRuns[y]]);
      const to = window.column + ends[2 * nextRuns[y] + 1];
      for (let column = firstFrom(from, step); column < Math.min(to, east); column += step) {
        columns[count] = column;
        rows[count++] = row;
      }
      if (to > east) break;
    }
  }
  return count;
}

function firstFrom(index: number, step: number): number {
  return step * Math.ceil(index / step);
}

function readPeople(tile: TileValues, { columns, rows, people }: ListedCells, start: number, end: number): void {
  if (typeof tile === 'number') people.fill(tile, start, end);
  else
    for (let i = start; i < end; i++) people[i] = tile[(rows[i] % TILE_CELLS) * TILE_CELLS + (columns[i] % TILE_CELLS)];
}
