import { type Grid, type Window, intersectWindows } from './grid';

export type CellValues = Uint8Array | Uint16Array | Int16Array | Float32Array;

/** One value a cell, row by row from the north-west. A missing float is NaN. */
export interface Raster<Values extends CellValues> {
  readonly grid: Grid;
  readonly values: Values;
}

/** Zeros in memory that is handed to another thread without a copy. */
export function sharedValues<Values extends CellValues>(
  Type: { readonly BYTES_PER_ELEMENT: number; new (buffer: SharedArrayBuffer): Values },
  length: number,
): Values {
  return new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));
}

/** Copies the cells that two windows of one lattice share. */
export function copyCells(from: CellValues, fromWindow: Window, to: CellValues, toWindow: Window): void {
  const { column, row, columns, rows } = intersectWindows(fromWindow, toWindow);
  if (columns === 0) return;
  for (let y = row; y < row + rows; y++) {
    const start = (y - fromWindow.row) * fromWindow.columns + column - fromWindow.column;
    to.set(from.subarray(start, start + columns), (y - toWindow.row) * toWindow.columns + column - toWindow.column);
  }
}
