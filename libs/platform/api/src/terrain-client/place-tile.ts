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

/** Writes the part of a tile that lies in a window into that window's values; with `only`, no more than that of it. */
export function placeTile(
  tile: TileValues,
  place: Cell,
  values: CellValues,
  window: Window,
  only = tileWindow(place),
): void {
  const whole = tileWindow(place);
  const { column, row, columns, rows } = intersectWindows(only, window);
  const from = (row - whole.row) * TILE_CELLS + column - whole.column;
  const to = (row - window.row) * window.columns + column - window.column;
  if (columns === 0) return;
  if (tile instanceof Int16Array && values instanceof Float32Array) {
    for (let y = 0; y < rows; y++) widen(tile, from + y * TILE_CELLS, values, to + y * window.columns, columns);
    return;
  }
  const line = typeof tile === 'number' ? values.slice(0, columns).fill(tile) : undefined;
  for (let y = 0, start = from; y < rows; y++, start += TILE_CELLS) {
    // Shared memory is slow to fill, but not to copy to.
    values.set(line ?? (tile as CellValues).subarray(start, start + columns), to + y * window.columns);
  }
}

function widen(tile: Int16Array, from: number, values: Float32Array, to: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const value = tile[from + i];
    values[to + i] = value === INT16_MISSING ? NaN : value;
  }
}
