/** Article 4(2): the elevation model has a raster of 100 × 100 m. */
export const CELL_M = 100;

/** A place in D96/TM (EPSG:3794). */
export interface GridPoint {
  readonly eastingM: number;
  readonly northingM: number;
}

/** A rectangle of 100 m cells in D96/TM, by its outer north-west corner. Rows run from north to south. */
export interface Grid {
  readonly westM: number;
  readonly northM: number;
  readonly columns: number;
  readonly rows: number;
}

/** A cell of a grid, counted from its north-west corner. It may lie outside the grid. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** A rectangle of cells of a grid, by its north-west cell. It may reach outside the grid. */
export interface Window extends Cell {
  readonly columns: number;
  readonly rows: number;
}

export function cellsToKm2(cells: number): number {
  return cells / (1000 / CELL_M) ** 2;
}

/** For an area that is whole cells. */
export function km2ToCells(areaKm2: number): number {
  return Math.round(areaKm2 / cellsToKm2(1));
}

export function cellCentre(grid: Grid, { column, row }: Cell): GridPoint {
  return { eastingM: grid.westM + (column + 0.5) * CELL_M, northingM: grid.northM - (row + 0.5) * CELL_M };
}

export function cellAt(grid: Grid, { eastingM, northingM }: GridPoint): Cell {
  return { column: Math.floor((eastingM - grid.westM) / CELL_M), row: Math.floor((grid.northM - northingM) / CELL_M) };
}

export function hasCell({ columns, rows }: Pick<Grid, 'columns' | 'rows'>, { column, row }: Cell): boolean {
  return column >= 0 && row >= 0 && column < columns && row < rows;
}

export function wholeWindow({ columns, rows }: Grid): Window {
  return { column: 0, row: 0, columns, rows };
}

/** The window as a grid of its own, on the same lattice. */
export function subgrid(grid: Grid, { column, row, columns, rows }: Window): Grid {
  return { westM: grid.westM + column * CELL_M, northM: grid.northM - row * CELL_M, columns, rows };
}

/** Where `part`, a grid on the same lattice, lies in `grid`. */
export function windowOf(grid: Grid, part: Grid): Window {
  return {
    column: Math.round((part.westM - grid.westM) / CELL_M) + 0,
    row: Math.round((grid.northM - part.northM) / CELL_M) + 0,
    columns: part.columns,
    rows: part.rows,
  };
}

export function windowAround({ column, row }: Cell, radiusCells: number): Window {
  return growWindow({ column, row, columns: 1, rows: 1 }, radiusCells);
}

export function growWindow({ column, row, columns, rows }: Window, cells: number): Window {
  return { column: column - cells, row: row - cells, columns: columns + 2 * cells, rows: rows + 2 * cells };
}

/** The cells in both windows; it has no columns or no rows where they do not meet. */
export function intersectWindows(a: Window, b: Window): Window {
  const column = Math.max(a.column, b.column);
  const row = Math.max(a.row, b.row);
  return {
    column,
    row,
    columns: Math.max(0, Math.min(a.column + a.columns, b.column + b.columns) - column),
    rows: Math.max(0, Math.min(a.row + a.rows, b.row + b.rows) - row),
  };
}

/** The smallest window that holds both. */
export function uniteWindows(a: Window, b: Window): Window {
  const column = Math.min(a.column, b.column);
  const row = Math.min(a.row, b.row);
  return {
    column,
    row,
    columns: Math.max(a.column + a.columns, b.column + b.columns) - column,
    rows: Math.max(a.row + a.rows, b.row + b.rows) - row,
  };
}

export function cellCount({ columns, rows }: Pick<Grid, 'columns' | 'rows'>): number {
  return columns * rows;
}

export function distanceOnGridKm(a: GridPoint, b: GridPoint): number {
  return Math.hypot(a.eastingM - b.eastingM, a.northingM - b.northingM) / 1000;
}
