import { type Grid, TILE_CELLS, type Window, cellCount } from '@doseg/grid';
import { COAST, SEA_CHUNK_CELLS, SEA_CHUNK_MASK, SEA_CHUNK_SHIFT } from '../../assembly/constants';

/** Room around the grid for a path of 1,000 km. */
const MARGIN_CELLS = 42 * TILE_CELLS;

/** Which cells are sea, in arrays that threads share. A tile of land is all zeros, and so takes no memory. */
export interface Sea {
  readonly window: Window;
  /** One code per chunk, row by row. `COAST` explains the codes. */
  readonly chunks: Uint8Array;
  /** One bit per cell, set for sea. Filled only in the chunks with a coast. */
  readonly coastBits: Uint8Array;
}

function seaWindowOf(grid: Grid): Window {
  const [columns, rows] = [grid.columns, grid.rows].map(
    (cells) => Math.ceil(cells / TILE_CELLS) * TILE_CELLS + 2 * MARGIN_CELLS,
  );
  return { column: -MARGIN_CELLS, row: -MARGIN_CELLS, columns, rows };
}

export function seaBytes(grid: Grid): number {
  return (cellCount(seaWindowOf(grid)) / SEA_CHUNK_CELLS ** 2) * (1 + SEA_CHUNK_CELLS);
}

/** In `seaBytes` of a buffer, which must be zeros. */
export function createSea(grid: Grid, buffer = new SharedArrayBuffer(seaBytes(grid)), byteOffset = 0): Sea {
  const window = seaWindowOf(grid);
  const count = cellCount(window) / SEA_CHUNK_CELLS ** 2;
  return {
    window,
    chunks: new Uint8Array(buffer, byteOffset, count),
    coastBits: new Uint8Array(buffer, byteOffset + count, SEA_CHUNK_CELLS * count),
  };
}

export function seaChunkIndex({ window }: Sea, column: number, row: number): number {
  const chunksAcross = window.columns >> SEA_CHUNK_SHIFT;
  return ((row - window.row) >> SEA_CHUNK_SHIFT) * chunksAcross + ((column - window.column) >> SEA_CHUNK_SHIFT);
}

/** A straight line from a place, in cells. `east` and `south` make a unit vector. */
export interface Ray {
  readonly x: number;
  readonly y: number;
  readonly east: number;
  readonly south: number;
}

/** How many of a ray's first steps of 100 m have their midpoint in a sea cell. Steps in a square without a coast are taken together. */
export function countSeaSteps(sea: Sea, { x, y, east, south }: Ray, steps: number): number {
  let count = 0;
  for (let step = 0; step < steps;) {
    const atX = x + east * (step + 0.5) + 0.5;
    const atY = y + south * (step + 0.5) + 0.5;
    const column = Math.floor(atX) | 0;
    const row = Math.floor(atY) | 0;
    const chunk = seaChunkIndex(sea, column, row);
    const code = sea.chunks[chunk];
    if (code === COAST) {
      const rowBits = sea.coastBits[chunk * SEA_CHUNK_CELLS + (row & SEA_CHUNK_MASK)];
      count += (rowBits >> (column & SEA_CHUNK_MASK)) & 1;
      step++;
      continue;
    }
    const size = TILE_CELLS >> (code >> 1);
    const toEdge = Math.min(
      stepsToEdge(atX - (column & -size), east, size),
      stepsToEdge(atY - (row & -size), south, size),
    );
    const stepsInSquare = Math.min(steps - step, 1 + ((toEdge - 1e-6) | 0));
    count += (code & 1) * stepsInSquare;
    step += stepsInSquare;
  }
  return count;
}

function stepsToEdge(inSquare: number, unit: number, size: number): number {
  return (unit < 0 ? inSquare : size - inSquare) / Math.abs(unit);
}
