import { type Cell, TILE_CELLS } from '@doseg/grid';
import { COAST, SEA_CHUNK_CELLS } from '../../assembly/constants';
import { type Sea, seaChunkIndex } from './sea';

const CHUNKS_PER_SIDE = TILE_CELLS / SEA_CHUNK_CELLS;
const HALVINGS = Math.log2(CHUNKS_PER_SIDE);
const WORDS_PER_ROW = TILE_CELLS / 4;

/** Stores one tile: its cells, where 1 is sea and 0 land, or one value for them all. */
export function fillSeaTile(sea: Sea, tile: Cell, cells: number | Uint8Array): void {
  if (cells === 0) return;
  const corner = seaChunkIndex(sea, tile.column * TILE_CELLS, tile.row * TILE_CELLS);
  const across = sea.window.columns / SEA_CHUNK_CELLS;
  const codes = new Uint8Array(CHUNKS_PER_SIDE ** 2);
  if (typeof cells === 'number') codes.fill(1);
  else {
    const words = new Int32Array(cells.buffer, cells.byteOffset, cells.length / 4);
    for (let i = 0; i < codes.length; i++) {
      const [column, row] = [i % CHUNKS_PER_SIDE, Math.floor(i / CHUNKS_PER_SIDE)];
      const firstWord = row * SEA_CHUNK_CELLS * WORDS_PER_ROW + 2 * column;
      codes[i] = readChunk(words, firstWord, sea.coastBits, (corner + row * across + column) * SEA_CHUNK_CELLS);
    }
    for (let halvings = HALVINGS - 1; halvings >= 0; halvings--) joinSquares(codes, halvings);
  }
  for (let row = 0; row < CHUNKS_PER_SIDE; row++) {
    sea.chunks.set(codes.subarray(row * CHUNKS_PER_SIDE, (row + 1) * CHUNKS_PER_SIDE), corner + row * across);
  }
}

/** Returns a chunk's code, and stores its cells if it has a coast. A word holds four cells. */
function readChunk(words: Int32Array, first: number, coastBits: Uint8Array, bitsIndex: number): number {
  let sum = 0;
  for (let row = 0, i = first; row < SEA_CHUNK_CELLS; row++, i += WORDS_PER_ROW) sum += words[i] + words[i + 1];
  if (sum === 0 || sum === 0x10101010) return (HALVINGS << 1) | Math.sign(sum);
  for (let row = 0, i = first; row < SEA_CHUNK_CELLS; row++, i += WORDS_PER_ROW) {
    // The product gathers the lowest bits of the bytes in its highest byte.
    coastBits[bitsIndex + row] = Math.imul(words[i] | (words[i + 1] << 4), 0x01020408) >>> 24;
  }
  return COAST;
}

/** Gives one code to each square of this many halvings whose quarters are all land, or all sea. */
function joinSquares(codes: Uint8Array, halvings: number): void {
  const side = CHUNKS_PER_SIDE >> halvings;
  const half = side / 2;
  for (let top = 0; top < CHUNKS_PER_SIDE; top += side) {
    for (let i = top * CHUNKS_PER_SIDE; i < (top + 1) * CHUNKS_PER_SIDE; i += side) {
      const code = codes[i];
      const below = i + half * CHUNKS_PER_SIDE;
      const alike = codes[i + half] === code && codes[below] === code && codes[below + half] === code;
      if (!alike || code >> 1 !== halvings + 1) continue;
      for (let row = 0; row < side; row++)
        codes.fill(code - 2, i + row * CHUNKS_PER_SIDE, i + row * CHUNKS_PER_SIDE + side);
    }
  }
}
