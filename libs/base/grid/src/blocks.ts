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
