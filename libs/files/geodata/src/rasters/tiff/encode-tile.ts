import { constants, deflateSync } from 'node:zlib';
import { bytesOf } from '@doseg/file-io';
import type { CellValues, Window } from '@doseg/grid';

export const TILE_SIDE = 256;

const QUIET_NAN_BITS = 0x7fc00000;

/**
 * Packs the tiles of one raster, with TIFF's predictor for its type. After a predictor, run lengths compress about as
 * well as a search for matches, several times faster, and without the hash function that zlib picks by processor.
 */
export class TileEncoder {
  readonly #bytes: Uint8Array;
  readonly #blank: number;
  /** Most tiles of a field or a mask hold one value: each such tile is packed once. */
  readonly #uniform = new Map<number, Uint8Array>();

  constructor(bytesPerValue: number, noData: number) {
    this.#bytes = new Uint8Array(TILE_SIDE * TILE_SIDE * bytesPerValue);
    this.#blank = Number.isNaN(noData) ? QUIET_NAN_BITS : new Int32Array(Float32Array.of(noData).buffer)[0];
  }

  /** The tile whose cells are `part` of `values`, which has rows of `columns`. Past the raster's edge it repeats. */
  encode(values: CellValues, columns: number, part: Window): Uint8Array {
    const float = values instanceof Float32Array;
    const words = float ? new Int32Array(values.buffer, values.byteOffset, values.length) : values;
    const first = part.row * columns + part.column;
    const uniform = isUniform(words, first, columns, part);
    const known = uniform ? this.#uniform.get(words[first]) : undefined;
    if (known) return known;

    this.#bytes.fill(0);
    const differences = values.BYTES_PER_ELEMENT === 2 ? new Uint16Array(this.#bytes.buffer) : this.#bytes;
    for (let row = 0; row < (uniform ? TILE_SIDE : part.rows); row++) {
      const from = uniform ? first : first + row * columns;
      const count = uniform ? 1 : part.columns;
      if (words instanceof Int32Array) predictFloats(words, from, count, this.#blank, this.#bytes, row * TILE_SIDE * 4);
      else predictIntegers(words, from, count, differences, row * TILE_SIDE);
    }
    // Copied, because zlib's result is a view of a larger buffer.
    const packed = new Uint8Array(deflateSync(this.#bytes, { strategy: constants.Z_RLE, chunkSize: 1 << 16 }));
    if (uniform) this.#uniform.set(words[first], packed);
    return packed;
  }
}

function isUniform(words: CellValues | Int32Array, first: number, columns: number, part: Window): boolean {
  const size = words.BYTES_PER_ELEMENT;
  const bytes = bytesOf(words);
  const start = first * size;
  const length = part.columns * size;
  // The first row equals itself moved by one value, and every other row equals the first.
  if (bytes.compare(bytes, start, start + length - size, start + size, start + length) !== 0) return false;
  for (let row = 1, at = start + columns * size; row < part.rows; row++, at += columns * size) {
    if (bytes.compare(bytes, start, start + length, at, at + length) !== 0) return false;
  }
  return true;
}

/** TIFF 6.0 §14. */
function predictIntegers(values: CellValues, from: number, count: number, out: CellValues, to: number): void {
  for (let i = 0, previous = 0; i < count; i++) {
    const value = values[from + i];
    out[to + i] = value - previous;
    previous = value;
  }
}

/** TIFF Technical Note 3: four planes of bytes, the highest first, as one run of differences. Every NaN is `blank`. */
function predictFloats(
  words: Int32Array,
  from: number,
  count: number,
  blank: number,
  out: Uint8Array,
  to: number,
): void {
  let previous = 0;
  for (let i = 0; i < count; i++) {
    const stored = words[from + i];
    const word = (stored & 0x7fffffff) > 0x7f800000 ? blank : stored;
    if (word === previous) continue;
    out[to + i] = (word >> 24) - (previous >> 24);
    out[to + i + TILE_SIDE] = (word >> 16) - (previous >> 16);
    out[to + i + 2 * TILE_SIDE] = (word >> 8) - (previous >> 8);
    out[to + i + 3 * TILE_SIDE] = word - previous;
    previous = word;
  }
  // Each plane goes on from the last byte of the plane before it.
  for (let plane = 1; plane < 4; plane++) out[to + plane * TILE_SIDE] -= previous >> (32 - 8 * plane);
}
