/** A raster as runs of equal cells, row after row. */
export interface Runs {
  /** The index of each run's first cell, rising from 0. */
  readonly starts: Uint32Array;
  readonly values: Uint16Array;
}

/** `bytes` holds a little-endian unsigned integer a cell. */
export function runsOf(bytes: Uint8Array, bytesPerCell: 1 | 2): Runs {
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const cells =
    bytesPerCell === 1 ? new Uint8Array(buffer, byteOffset, length) : new Uint16Array(buffer, byteOffset, length >> 1);
  const words = new Int32Array(buffer, byteOffset, length >> 2);
  const [cellsPerWord, repeat] = bytesPerCell === 1 ? [4, 0x01010101] : [2, 0x00010001];
  const starts = [0];
  const values = [0];
  let value = 0;
  for (let word = 0; word * cellsPerWord < cells.length; word++) {
    // Most of a raster is long runs, which are passed over four bytes at a time.
    const unchanged = Math.imul(value, repeat);
    while (word < words.length && words[word] === unchanged) word++;
    const end = Math.min((word + 1) * cellsPerWord, cells.length);
    for (let cell = word * cellsPerWord; cell < end; cell++) {
      if (cells[cell] === value) continue;
      value = cells[cell];
      starts.push(cell);
      values.push(value);
    }
  }
  return { starts: new Uint32Array(starts), values: new Uint16Array(values) };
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
