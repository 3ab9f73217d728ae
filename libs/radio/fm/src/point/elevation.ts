import { type Grid, TILE_CELLS, type Window, growWindow } from '@doseg/grid';

/** Room around the grid's whole tiles for all that a scan from any of their cells reads, so that it needs no bounds checks. */
const MARGIN_CELLS = TILE_CELLS;

/** Never read. They keep the cells of a column from all falling on the same lines of the processor's cache. */
const SPARE_COLUMNS = 16;

/**
 * A dataset's heights in one array that threads share. Places are in cells, with cell centres at whole numbers.
 * Only the parts that have been filled take memory, and only they may be read.
 */
export interface Elevation {
  /** The cells that the array holds: the grid and its margin. */
  readonly window: Window;
  /** The index of cell (0, 0). */
  readonly origin: number;
  readonly heightsM: Float32Array;
}

export function elevationWindow(grid: Grid): Window {
  const [columns, rows] = [grid.columns, grid.rows].map((cells) => Math.ceil(cells / TILE_CELLS) * TILE_CELLS);
  return growWindow({ column: 0, row: 0, columns: columns + SPARE_COLUMNS, rows }, MARGIN_CELLS);
}

/** `heightsM` has an entry for each cell of the grid's `elevationWindow`. */
export function createElevation(grid: Grid, heightsM: Float32Array): Elevation {
  const window = elevationWindow(grid);
  return { window, origin: MARGIN_CELLS * (window.columns + 1), heightsM };
}

/** The ground at any place: bilinear between cell centres, and NaN if a corner with any weight is missing. */
export function groundAtM(elevation: Elevation, x: number, y: number): number {
  if (!holdsAround(elevation, x, y, 0)) return NaN;
  const { window, origin, heightsM } = elevation;
  const column = Math.floor(x);
  const row = Math.floor(y);
  const stride = window.columns;
  const east = x - column;
  const south = y - row;
  const i = origin + row * stride + column;
  const northM = east === 0 ? heightsM[i] : heightsM[i] + (heightsM[i + 1] - heightsM[i]) * east;
  if (south === 0) return northM;
  const j = i + stride;
  const southM = east === 0 ? heightsM[j] : heightsM[j] + (heightsM[j + 1] - heightsM[j]) * east;
  return northM + (southM - northM) * south;
}

/** The same with no checks, for a place counted from the array's corner: NaN if any corner is missing, even one without weight. */
export function bilinearM(heightsM: Float32Array, stride: number, x: number, y: number): number {
  const column = x | 0;
  const row = y | 0;
  const east = x - column;
  const i = (Math.imul(row, stride) + column) | 0;
  const j = (i + stride) | 0;
  const northWestM = heightsM[i];
  const southWestM = heightsM[j];
  const northM = northWestM + (heightsM[(i + 1) | 0] - northWestM) * east;
  const southM = southWestM + (heightsM[(j + 1) | 0] - southWestM) * east;
  return northM + (southM - northM) * (y - row);
}

/** Whether every place within some cells of one can be read from the array. */
export function holdsAround({ window }: Elevation, x: number, y: number, cells: number): boolean {
  const left = x - window.column;
  const top = y - window.row;
  return (
    left >= cells && top >= cells && left + cells < window.columns - SPARE_COLUMNS - 1 && top + cells < window.rows - 1
  );
}
