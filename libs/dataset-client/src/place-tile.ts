import { INT16_MISSING, type TileValues } from '@doseg/contracts';
import { type Cell, type CellValues, TILE_CELLS, type Window, intersectWindows, tileWindow } from '@doseg/grid';

/** Writes the part of a tile that lies in a window into that window's values. */
export function placeTile(tile: TileValues, place: Cell, values: CellValues, window: Window): void {
  const whole = tileWindow(place);
  const { column, row, columns, rows } = intersectWindows(whole, window);
  const widens = tile instanceof Int16Array && values instanceof Float32Array;
  for (let y = row; y < row + rows; y++) {
    const from = (y - whole.row) * TILE_CELLS + column - whole.column;
    const to = (y - window.row) * window.columns + column - window.column;
    if (widens) widen(tile, from, values, to, columns);
    else if (typeof tile === 'number') values.fill(tile, to, to + columns);
    else values.set(tile.subarray(from, from + columns), to);
  }
}

/** `set` would convert too, but several times more slowly into shared memory. */
function widen(tile: Int16Array, from: number, values: Float32Array, to: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const value = tile[from + i];
    values[to + i] = value === INT16_MISSING ? NaN : value;
  }
}
