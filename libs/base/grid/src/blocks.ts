// An area is calculated in square blocks. A cell of one is named by its offset: 128 × row + column.
import type { Cell, Window } from './grid';
import { tileWindow } from './tiles';

export const BLOCK_CELLS = 128;
export const BLOCK_AREA = BLOCK_CELLS ** 2;

/** Some cells of one block. */
export interface BlockPart {
  readonly block: Cell;
  /** Rising. Absent for the whole block. */
  readonly offsets?: Uint16Array;
}

export function blockWindow(block: Cell): Window {
  return tileWindow(block, BLOCK_CELLS);
}

export function cellsIn({ offsets }: BlockPart): number {
  return offsets?.length ?? BLOCK_AREA;
}

export function columnInBlock(offset: number): number {
  return offset & 127;
}

export function rowInBlock(offset: number): number {
  return offset >> 7;
}

/** The index of a block's first cell among those of a window. The cell may lie outside it. */
export function blockCornerIn(window: Window, { column, row }: Cell): number {
  return (row * BLOCK_CELLS - window.row) * window.columns + column * BLOCK_CELLS - window.column;
}

/** How far a cell is from its block's first, among cells that lie in rows this long. */
export function fromBlockCorner(offset: number, columns: number): number {
  return (offset >> 7) * columns + (offset & 127);
}

/** Cells that follow one another in a list, and lie in one block. */
export interface ListedPart extends Required<BlockPart> {
  /** The index of the first in the list. */
  readonly start: number;
}

/** Splits a list of cells, a column and a row in turn, wherever it leaves a block or goes back within one. */
export function inBlockParts(cells: Int32Array): ListedPart[] {
  const offsets = new Uint16Array(cells.length / 2);
  const parts: ListedPart[] = [];
  for (let start = 0, end = 0; start < offsets.length; start = end) {
    const block = {
      column: Math.floor(cells[2 * start] / BLOCK_CELLS),
      row: Math.floor(cells[2 * start + 1] / BLOCK_CELLS),
    };
    for (; end < offsets.length; end++) {
      const x = cells[2 * end] - block.column * BLOCK_CELLS;
      const y = cells[2 * end + 1] - block.row * BLOCK_CELLS;
      if (x < 0 || y < 0 || x >= BLOCK_CELLS || y >= BLOCK_CELLS) break;
      offsets[end] = y * BLOCK_CELLS + x;
      if (end > start && offsets[end] <= offsets[end - 1]) break;
    }
    parts.push({ block, offsets: offsets.subarray(start, end), start });
  }
  return parts;
}
