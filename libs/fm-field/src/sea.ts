import { type Cell, type Grid, TILE_CELLS, type Window } from '@doseg/grid';

/** The side of a chunk: one 32-bit word a row. */
export const SEA_CHUNK_CELLS = 32;
export const SeaChunk = { Land: 0, Sea: 1, Coast: 2 } as const;

/** Room around the grid for a path of 1,000 km. */
const MARGIN_CELLS = 42 * TILE_CELLS;
const CHUNKS_A_TILE = TILE_CELLS / SEA_CHUNK_CELLS;

/** Which cells are sea, in arrays that threads share. Only chunks with a coast take memory for their cells. */
export interface Sea {
  readonly window: Window;
  /** 1 for a tile with any sea, row by row. */
  readonly tiles: Uint8Array;
  /** A `SeaChunk` a chunk, row by row. */
  readonly chunks: Uint8Array;
  readonly coastBits: Int32Array;
}

export function createSea(grid: Grid): Sea {
  const [columns, rows] = [grid.columns, grid.rows].map(
    (cells) => Math.ceil(cells / TILE_CELLS) * TILE_CELLS + 2 * MARGIN_CELLS,
  );
  const count = (columns * rows) / SEA_CHUNK_CELLS ** 2;
  return {
    window: { column: -MARGIN_CELLS, row: -MARGIN_CELLS, columns, rows },
    tiles: new Uint8Array(new SharedArrayBuffer(count / CHUNKS_A_TILE ** 2)),
    chunks: new Uint8Array(new SharedArrayBuffer(count)),
    coastBits: new Int32Array(new SharedArrayBuffer(4 * SEA_CHUNK_CELLS * count)),
  };
}

function seaChunkIndex({ window }: Sea, column: number, row: number): number {
  return ((row - window.row) >> 5) * (window.columns >> 5) + ((column - window.column) >> 5);
}

/** Stores one tile: its cells, where not 0 is sea, or one value for them all. */
export function fillSeaTile(sea: Sea, tile: Cell, cells: number | ArrayLike<number>): void {
  for (let part = 0; part < CHUNKS_A_TILE ** 2; part++) {
    const left = (part % CHUNKS_A_TILE) * SEA_CHUNK_CELLS;
    const top = Math.floor(part / CHUNKS_A_TILE) * SEA_CHUNK_CELLS;
    const chunk = seaChunkIndex(sea, tile.column * TILE_CELLS + left, tile.row * TILE_CELLS + top);
    if (typeof cells === 'number') sea.chunks[chunk] = cells === 0 ? SeaChunk.Land : SeaChunk.Sea;
    else fillChunk(sea, chunk, cells, top * TILE_CELLS + left);
    if (sea.chunks[chunk] !== SeaChunk.Land) sea.tiles[tileIndex(sea, tile)] = 1;
  }
}

function tileIndex({ window }: Sea, { column, row }: Cell): number {
  return (
    ((row * TILE_CELLS - window.row) * (window.columns / TILE_CELLS) + column * TILE_CELLS - window.column) / TILE_CELLS
  );
}

/** True only if no cell of the window is sea. */
export function isAllLand(sea: Sea, { column, row, columns, rows }: Window): boolean {
  const first = tileIndex(sea, { column: Math.floor(column / TILE_CELLS), row: Math.floor(row / TILE_CELLS) });
  const across = Math.floor((column + columns - 1) / TILE_CELLS) - Math.floor(column / TILE_CELLS);
  const down = Math.floor((row + rows - 1) / TILE_CELLS) - Math.floor(row / TILE_CELLS);
  for (let y = 0; y <= down; y++) {
    for (let x = 0; x <= across; x++)
      if (sea.tiles[first + (y * sea.window.columns) / TILE_CELLS + x] !== 0) return false;
  }
  return true;
}

function fillChunk(sea: Sea, chunk: number, cells: ArrayLike<number>, corner: number): void {
  let anySea = 0;
  let allSea = -1;
  for (let row = 0; row < SEA_CHUNK_CELLS; row++) {
    let bits = 0;
    for (let bit = 0; bit < SEA_CHUNK_CELLS; bit++) if (cells[corner + row * TILE_CELLS + bit] !== 0) bits |= 1 << bit;
    sea.coastBits[chunk * SEA_CHUNK_CELLS + row] = bits;
    anySea |= bits;
    allSea &= bits;
  }
  sea.chunks[chunk] = anySea === 0 ? SeaChunk.Land : allSea === -1 ? SeaChunk.Sea : SeaChunk.Coast;
}

/** A straight line from a place, in cells. `east` and `south` make a unit vector. */
export interface Ray {
  readonly x: number;
  readonly y: number;
  readonly east: number;
  readonly south: number;
}

/**
 * How many of the 100 m steps `from` (counted from 0) up to but not `to` have their midpoint in a sea cell.
 * The first step and the end of each stretch of them are added to `stretches`.
 * Steps that stay in a chunk without a coast are taken together.
 */
export function countSeaSteps(
  sea: Sea,
  { x, y, east, south }: Ray,
  from: number,
  to: number,
  stretches?: number[],
): number {
  const { chunks, coastBits, window } = sea;
  const perEast = 1 / Math.abs(east);
  const perSouth = 1 / Math.abs(south);
  let count = 0;
  let first = -1;
  for (let step = from; step < to;) {
    const atX = x + east * (step + 0.5) + 0.5;
    const atY = y + south * (step + 0.5) + 0.5;
    const column = Math.floor(atX) | 0;
    const row = Math.floor(atY) | 0;
    const chunk = ((row - window.row) >> 5) * (window.columns >> 5) + ((column - window.column) >> 5);
    let steps = 1;
    let wet = chunks[chunk];
    if (wet === SeaChunk.Coast) wet = (coastBits[chunk * SEA_CHUNK_CELLS + (row & 31)] >> (column & 31)) & 1;
    else {
      const inX = atX - (column & ~31);
      const inY = atY - (row & ~31);
      const room = Math.min((east < 0 ? inX : 32 - inX) * perEast, (south < 0 ? inY : 32 - inY) * perSouth);
      steps = Math.min(to - step, 1 + ((room - 1e-6) | 0));
    }
    count += wet * steps;
    if (stretches && wet === 1 && first < 0) first = step;
    if (stretches && wet === 0 && first >= 0) {
      stretches.push(first, step);
      first = -1;
    }
    step += steps;
  }
  if (first >= 0) stretches?.push(first, to);
  return count;
}
