import { type Cell, TILE_CELLS } from '@doseg/grid';
import { COAST, SEA_CHUNK_CELLS, type Sea, seaChunkIndex } from './sea';

/** Stores one tile: its cells, where 1 is sea and 0 land, or one value for them all. */
export function fillSeaTile(sea: Sea, tile: Cell, cells: number | Uint8Array): void {
  const corner = seaChunkIndex(sea, tile.column * TILE_CELLS, tile.row * TILE_CELLS);
  const across = sea.window.columns / SEA_CHUNK_CELLS;
  const chunkAt = (left: number, top: number): number => corner + (top * across + left) / SEA_CHUNK_CELLS;

  const mark = (left: number, top: number, size: number, kind: number): void => {
    const code = kind | (Math.log2(TILE_CELLS / size) << 1);
    for (let y = top; y < top + size && code !== 0; y += SEA_CHUNK_CELLS) {
      sea.chunks.fill(code, chunkAt(left, y), chunkAt(left + size, y));
    }
  };
  /** Returns the square's one value, for its caller to mark; else COAST, with its parts marked. */
  const read = (values: Uint8Array, left: number, top: number, size: number): number => {
    if (size === SEA_CHUNK_CELLS) return readChunk(values, top * TILE_CELLS + left, sea, chunkAt(left, top));
    const half = size / 2;
    const kinds = [0, 1, 2, 3].map((i) => read(values, left + (i & 1) * half, top + (i >> 1) * half, half));
    if (kinds.every((kind) => kind === kinds[0])) return kinds[0];
    kinds.forEach((kind, i) => {
      if (kind !== COAST) mark(left + (i & 1) * half, top + (i >> 1) * half, half, kind);
    });
    return COAST;
  };
  const kind = typeof cells === 'number' ? cells : read(cells, 0, 0, TILE_CELLS);
  if (kind !== COAST) mark(0, 0, TILE_CELLS, kind);
}

/** Returns a chunk's one value, or stores its coast. */
function readChunk(cells: Uint8Array, corner: number, { chunks, coastBits }: Sea, chunk: number): number {
  let seaCells = 0;
  for (let cell = 0; cell < 64; cell++) seaCells += cells[corner + (cell >> 3) * TILE_CELLS + (cell & 7)];
  if (seaCells % 64 === 0) return seaCells / 64;
  for (let cell = 0; cell < 64; cell++) {
    coastBits[chunk * SEA_CHUNK_CELLS + (cell >> 3)] |=
      cells[corner + (cell >> 3) * TILE_CELLS + (cell & 7)] << (cell & 7);
  }
  return (chunks[chunk] = COAST);
}
