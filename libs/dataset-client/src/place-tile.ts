import {
  type Cell,
  type CellValues,
  INT16_MISSING,
  TILE_CELLS,
  type TileValues,
  type Window,
  intersectWindows,
  tileWindow,
} from '@doseg/grid';

/** Writes the part of a tile that lies in a window into that window's values. */
export function placeTile(tile: TileValues, place: Cell, values: CellValues, window: Window): void {
  const whole = tileWindow(place);
  const { column, row, columns, rows } = intersectWindows(whole, window);
  const from = (row - whole.row) * TILE_CELLS + column - whole.column;
  const to = (row - window.row) * window.columns + column - window.column;
  // Rows go by way of a small array: shared memory is quick only to copy to.
  const line = typeof tile === 'number' ? values.slice(0, columns).fill(tile) : undefined;
  const widens = tile instanceof Int16Array && values instanceof Float32Array;
  const widened = WIDENED.subarray(0, columns);
  for (let y = 0; y < rows && columns > 0; y++) {
    const start = from + y * TILE_CELLS;
    if (widens) widen(tile, start, columns);
    values.set(
      line ?? (widens ? widened : (tile as CellValues).subarray(start, start + columns)),
      to + y * window.columns,
    );
  }
}

const WIDENED = new Float32Array(TILE_CELLS);

function widen(tile: Int16Array, from: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const value = tile[from + i];
    WIDENED[i] = value === INT16_MISSING ? NaN : value;
  }
}
