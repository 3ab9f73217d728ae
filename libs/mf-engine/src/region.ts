import { BLOCK_CELLS, type Cell, blockWindow, uniteWindows } from '@doseg/grid';
import type { CellSet } from '@doseg/mf-area';

/** Some cells of one block. */
export interface WaveBlock {
  readonly block: Cell;
  /** Each as 128 × row + column, rising. Absent for the whole block. */
  readonly offsets?: Uint16Array;
}

/**
 * Cells are summed a square of this many blocks a side at a time. The paths to a large square share more of their
 * ground, and this is the largest whose answer fits a gRPC message.
 */
export const REGION_BLOCKS = 4;

export function cellsIn({ offsets }: WaveBlock): number {
  return offsets?.length ?? BLOCK_CELLS ** 2;
}

/** The blocks by the square that each lies in. */
export function inRegions<Block extends WaveBlock>(blocks: readonly Block[]): Block[][] {
  const regions = new Map<string, Block[]>();
  for (const cells of blocks) {
    const key = [cells.block.column, cells.block.row].map((index) => Math.floor(index / REGION_BLOCKS)).join();
    regions.set(key, [...(regions.get(key) ?? []), cells]);
  }
  return [...regions.values()];
}

/** The cells of some blocks as one set, in their order, and in memory that threads share. */
export function cellSetOf(blocks: readonly WaveBlock[]): CellSet {
  const window = blocks.map(({ block }) => blockWindow(block)).reduce(uniteWindows);
  const all = new Uint32Array(new SharedArrayBuffer(4 * blocks.reduce((sum, cells) => sum + cellsIn(cells), 0)));
  let filled = 0;
  for (const cells of blocks) {
    const { column, row } = blockWindow(cells.block);
    const corner = (row - window.row) * window.columns + column - window.column;
    for (let i = 0, count = cellsIn(cells); i < count; i++) {
      const offset = cells.offsets ? cells.offsets[i] : i;
      all[filled++] = corner + ((offset / BLOCK_CELLS) | 0) * window.columns + (offset % BLOCK_CELLS);
    }
  }
  return { window, offsets: all };
}
