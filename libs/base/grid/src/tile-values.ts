/** A tile in little room: one value for all its cells, or its cells in a small type that holds them. */
export type TileValues = number | Uint8Array | Int16Array | Float32Array;

/** In an Int16Array tile, this stands for NaN. */
export const INT16_MISSING = -32768;
