import { type Cell, type Window, cellCount } from './grid';

/** The side of the tiles in which a dataset travels between services. */
export const TILE_CELLS = 256;

/** The squares of `size` cells, aligned to the grid's corner, that a window touches: each by its column and row. */
export function tilesOver(window: Window, size = TILE_CELLS): Cell[] {
  const tiles: Cell[] = [];
  if (cellCount(window) === 0) return tiles;
  for (let row = Math.floor(window.row / size); row * size < window.row + window.rows; row++) {
    for (let column = Math.floor(window.column / size); column * size < window.column + window.columns; column++) {
      tiles.push({ column, row });
    }
  }
  return tiles;
}

export function tileWindow({ column, row }: Cell, size = TILE_CELLS): Window {
  return { column: (column * size) | 0, row: (row * size) | 0, columns: size, rows: size };
}
