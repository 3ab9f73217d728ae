import { doubled, endOfRun } from '@doseg/grid';

/** A raster as runs of equal cells, row after row. */
export interface Runs {
  /** The index of each run's first cell, rising from 0. */
  readonly starts: Uint32Array;
  readonly values: Uint16Array;
}

/** `bytes` holds a little-endian unsigned integer a cell. */
export function runsOf(bytes: Uint8Array, bytesPerCell: 1 | 2): Runs {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let starts = new Uint32Array(1024);
  let values = new Uint16Array(1024);
  let count = 0;
  for (let at = 0; at < bytes.length; at = endOfRun(view, at, bytesPerCell)) {
    // Arrays of plain numbers would take fresh memory from the system each time that they grow.
    if (count === starts.length) [starts, values] = [doubled(starts), doubled(values)];
    starts[count] = at >> (bytesPerCell - 1);
    values[count++] = bytesPerCell === 1 ? view.getUint8(at) : view.getUint16(at, true);
  }
  return { starts: starts.slice(0, count), values: values.slice(0, count) };
}

export function valueInRuns({ starts, values }: Runs, cell: number): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= cell) low = middle;
    else high = middle;
  }
  return values[low];
}
