import type { CellValues } from './raster';

/** A tile in little room: one value for all its cells, or its cells in a small type that holds them. */
export type TileValues = number | Uint8Array | Int16Array | Float32Array;

/** In an Int16Array tile, this stands for NaN. */
export const INT16_MISSING = -32768;

export function isUniform({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT }: CellValues): boolean {
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  // Every value is the one before it.
  return bytes.compare(bytes, BYTES_PER_ELEMENT, byteLength, 0, byteLength - BYTES_PER_ELEMENT) === 0;
}
