import { type Cell, type Window, windowAround } from '@doseg/grid';

/** 1 for each of a window's cells that belongs to something, else 0. */
export type Mask = (window: Window) => Uint8Array;

export function middleOf({ column, row, columns, rows }: Window): Cell {
  return { column: column + (columns >> 1), row: row + (rows >> 1) };
}

/** The cell of a mask that is nearest to another, within a distance in cells. Of equals, the first from the north-west. */
export function nearestCell(mask: Mask, from: Cell, reachCells: number): Cell | undefined {
  const window = windowAround(from, reachCells);
  const inside = mask(window);
  let nearest: Cell | undefined;
  let least = reachCells ** 2 + 1;
  for (let i = inside.indexOf(1); i >= 0; i = inside.indexOf(1, i + 1)) {
    const column = window.column + (i % window.columns);
    const row = window.row + Math.floor(i / window.columns);
    const squared = (column - from.column) ** 2 + (row - from.row) ** 2;
    if (squared < least) [nearest, least] = [{ column, row }, squared];
  }
  return nearest;
}
