import { type BlockPart, blockCornerIn, blockWindow, cellsIn, fromBlockCorner, uniteWindows } from '@doseg/grid';
import type { CellSet } from '@doseg/mf';

/** The cells of some blocks as one set, in their order, and in memory that threads share. */
export function cellSetOf(blocks: readonly BlockPart[]): CellSet {
  const window = blocks.map(({ block }) => blockWindow(block)).reduce(uniteWindows);
  const all = new Uint32Array(new SharedArrayBuffer(4 * blocks.reduce((sum, cells) => sum + cellsIn(cells), 0)));
  let filled = 0;
  for (const cells of blocks) {
    const list = all.subarray(filled, filled + cellsIn(cells));
    listCells(cells, blockCornerIn(window, cells.block), window.columns, list);
    filled += list.length;
  }
  return { window, offsets: all };
}

function listCells({ offsets }: BlockPart, corner: number, columns: number, list: Uint32Array): void {
  for (let i = 0; i < list.length; i++) list[i] = corner + fromBlockCorner(offsets ? offsets[i] : i, columns);
}
