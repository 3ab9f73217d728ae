import { type Cell, TILE_CELLS, type Window, tilesOver, windowAround } from '@doseg/grid';
import type { PathPlane } from './path-plane';
import { pathTo } from './path-sections';

const SPACING = 64;

/** The tiles that hold the ground of every path to a window, as far as the longest of those paths goes. */
export function tilesUnderPaths(plane: PathPlane, { column, row, columns, rows }: Window): Cell[] {
  const marks = (from: number, cells: number): number[] =>
    Array.from({ length: Math.ceil(cells / SPACING) + 1 }, (_, i) => from + Math.min(i * SPACING, cells));
  const rim = [
    ...marks(column, columns).flatMap((x) => [
      [x, row],
      [x, row + rows],
    ]),
    ...marks(row, rows).flatMap((y) => [
      [column, y],
      [column + columns, y],
    ]),
  ];
  const paths = rim.map(([x, y]) => pathTo(plane.xOf(x, y), plane.yOf(x, y)));
  const longest = Math.max(...paths.map(({ length }) => length));

  const tiles = new Map<number, Cell>();
  for (const { east, north } of paths) {
    for (let step = 0; step < longest + SPACING; step += SPACING) {
      const [x, y] = [step * east, step * north];
      const cell = { column: Math.floor(plane.columnAt(x, y)), row: Math.floor(plane.rowAt(x, y)) };
      for (const tile of tilesOver(windowAround(cell, TILE_CELLS / 2))) tiles.set(tile.row * 4096 + tile.column, tile);
    }
  }
  return [...tiles.values()];
}
