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

/** Where the cells that equal the one at byte `start` end. Most of a raster is long runs, so it reads four bytes at a time. */
export function endOfRun(cells: DataView, start: number, bytesPerCell: 1 | 2): number {
  const value = bytesPerCell === 1 ? cells.getUint8(start) : cells.getUint16(start, true);
  const unchanged = Math.imul(value, bytesPerCell === 1 ? 0x01010101 : 0x00010001);
  const end = cells.byteLength;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const changed = cells.getInt32(at, true) ^ unchanged;
    const lowestBit = 31 - Math.clz32(changed & -changed);
    if (changed !== 0) return at + ((lowestBit >> 3) & -bytesPerCell);
  }
  while (at < end && (bytesPerCell === 1 ? cells.getUint8(at) : cells.getUint16(at, true)) === value)
    at += bytesPerCell;
  return at;
}

/** A copy with twice the room. */
export function doubled<Values extends CellValues | Int32Array | Uint32Array>(values: Values): Values {
  const larger = new (values.constructor as new (length: number) => Values)(2 * values.length);
  larger.set(values);
  return larger;
}
