import type { Settlement } from '@doseg/api';
import { type Grid, TILE_CELLS, growWindow, intersectWindows, wholeWindow } from '@doseg/grid';
import { Footprint } from '../vectors/footprint';
import type { StatedPlace } from './places';

/** 50 km. A settlement on the terrain's edge is measured whole, but a polygon of a continent is not scanned. */
const BEYOND_GRID_CELLS = 500;

/** The places of the file, in its order, each polygon with its cells. */
export function* settlementsOf(places: readonly StatedPlace[], grid: Grid): Generator<Settlement> {
  for (const { name, eastingM, northingM, areas = [] } of places) {
    yield { name, eastingM, northingM, runs: runsOf(new Footprint(grid, areas), grid) };
  }
}

function runsOf(footprint: Footprint, grid: Grid): number[] {
  const window = intersectWindows(footprint.window, growWindow(wholeWindow(grid), BEYOND_GRID_CELLS));
  const runs: number[] = [];
  for (let top = 0; top < window.rows; top += TILE_CELLS) {
    const band = { ...window, row: window.row + top, rows: Math.min(TILE_CELLS, window.rows - top) };
    const mask = footprint.mask(band);
    for (let y = 0; y < band.rows; y++) {
      const line = mask.subarray(y * band.columns, (y + 1) * band.columns);
      for (let from = line.indexOf(1); from >= 0;) {
        const gap = line.indexOf(0, from);
        const to = gap < 0 ? line.length : gap;
        runs.push(band.row + y, band.column + from, to - from);
        from = line.indexOf(1, to);
      }
    }
  }
  return runs;
}
