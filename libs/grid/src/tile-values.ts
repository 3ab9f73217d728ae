import { type CellValues, bytesOf } from './raster';

/** A tile in little room: one value for all its cells, or its cells in a small type that holds them. */
export type TileValues = number | Uint8Array | Int16Array | Float32Array;

/** In an Int16Array tile, this stands for NaN. */
export const INT16_MISSING = -32768;

export function isUniform(values: CellValues): boolean {
  const bytes = bytesOf(values);
  // Every value is the one before it.
  return bytes.subarray(values.BYTES_PER_ELEMENT).equals(bytes.subarray(0, -values.BYTES_PER_ELEMENT));
}
