import { type BlockPart, blockCornerIn, blockWindow, cellsIn, fromBlockCorner, uniteWindows } from '@doseg/grid';
import type { CellSet } from '@doseg/mf-area';

/**
 * Cells are summed a square of this many blocks a side at a time. The paths to a large square share more of their
 * ground, and this is the largest whose answer fits a gRPC message.
 */
export const REGION_BLOCKS = 4;

/** The blocks by the square that each lies in. */
export function inRegions<Block extends BlockPart>(blocks: readonly Block[]): Block[][] {
  const regions = new Map<string, Block[]>();
  for (const cells of blocks) {
    const key = [cells.block.column, cells.block.row].map((index) => Math.floor(index / REGION_BLOCKS)).join();
    regions.set(key, [...(regions.get(key) ?? []), cells]);
  }
  return [...regions.values()];
}

/** The cells of some blocks as one set, in their order, and in memory that threads share. */
export function cellSetOf(blocks: readonly BlockPart[]): CellSet {
  const window = blocks.map(({ block }) => blockWindow(block)).reduce(uniteWindows);
  const all = new Uint32Array(new SharedArrayBuffer(4 * blocks.reduce((sum, cells) => sum + cellsIn(cells), 0)));
  let filled = 0;
  for (const cells of blocks) {
    listCells(
      cells,
      blockCornerIn(window, cells.block),
      window.columns,
      all.subarray(filled, (filled += cellsIn(cells))),
    );
  }
  return { window, offsets: all };
}

function listCells({ offsets }: BlockPart, corner: number, columns: number, list: Uint32Array): void {
  for (let i = 0; i < list.length; i++) list[i] = corner + fromBlockCorner(offsets ? offsets[i] : i, columns);
}
