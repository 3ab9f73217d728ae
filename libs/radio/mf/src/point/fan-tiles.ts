import { type Cell, TILE_CELLS, type Window, tilesOver, windowAround } from '@doseg/grid';
import type { PathPlane } from './path-plane';

/** The paths are probed this many steps apart, along and across, and every tile near a probe is taken. */
const SPACING = TILE_CELLS / 2;

/** The tiles that hold the ground of every path to a window, as far as the longest of those paths goes. */
export function tilesUnderPaths(plane: PathPlane, window: Window): Cell[] {
  const { fromRad, toRad, longest } = sectorOf(plane, window);
  const tiles = new Map<number, Cell>();
  const place = new Float64Array(2);
  for (let radius = 0; radius < longest + SPACING; radius += SPACING) {
    const gaps = Math.max(1, Math.ceil(((toRad - fromRad) * radius) / SPACING));
    for (let probe = 0; probe <= gaps; probe++) {
      const angle = fromRad + ((toRad - fromRad) * probe) / gaps;
      plane.placeAt(radius * Math.sin(angle), radius * Math.cos(angle), place);
      const cell = { column: Math.floor(place[0]), row: Math.floor(place[1]) };
      // A place is at most 91 steps from a probe, and far from its meridian the grid stretches that by up to 1.7.
      const near = windowAround(cell, plane.geodesic ? 160 : 96);
      for (const tile of tilesOver(near)) tiles.set(tile.row * 4096 + tile.column, tile);
    }
  }
  return [...tiles.values()];
}

/** The sector of the plane that holds a window: the whole circle for one around the transmitter. */
export function sectorOf(
  plane: PathPlane,
  { column, row, columns, rows }: Window,
): { fromRad: number; toRad: number; longest: number } {
  const corners = [column, column + columns].flatMap((across) =>
    [row, row + rows].map((down) => ({ x: plane.xOf(across, down), y: plane.yOf(across, down) })),
  );
  const anglesRad = corners.map(({ x, y }) => Math.atan2(x, y));
  const turnsRad = anglesRad.map((angle) => ((angle - anglesRad[0] + 3 * Math.PI) % (2 * Math.PI)) - Math.PI);
  const [least, most] = [Math.min(...turnsRad), Math.max(...turnsRad)];
  const longest = Math.max(...corners.map(({ x, y }) => Math.hypot(x, y)));
  if (most - least > 3) return { fromRad: 0, toRad: 2 * Math.PI, longest };
  return { fromRad: anglesRad[0] + least, toRad: anglesRad[0] + most, longest };
}
