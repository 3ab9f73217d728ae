// The parts of a dataset that a calculation reads, so that only they are fetched.
import type { GridPlace } from '@doseg/fm-field';
import { BLOCK_CELLS, type Window, growWindow, uniteWindows, windowAround } from '@doseg/grid';
import { SCAN_STEPS } from './clearance-scan';
import { COARSE, PEAK_CHUNK_CELLS } from './peaks';

/** The cells within `steps` of a window in the directions of the sites. */
function towards(window: Window, sites: readonly GridPlace[], steps: number): Window {
  let [west, east, north, south] = [0, 0, 0, 0];
  const [left, top] = [window.column, window.row];
  const [right, bottom] = [left + window.columns - 1, top + window.rows - 1];
  // The most that a ray moves along one axis, for a site `along` it from the far edge and `across` it from the near one.
  const travel = (along: number, across: number): number =>
    along <= 0 ? 0 : Math.min(along, (steps * along) / Math.sqrt(along ** 2 + Math.max(0, across) ** 2));
  for (const { x, y } of sites) {
    const [offRows, offColumns] = [Math.max(top - y, y - bottom), Math.max(left - x, x - right)];
    west = Math.max(west, Math.min(left - x, travel(right - x, offRows)));
    east = Math.max(east, Math.min(x - right, travel(x - left, offRows)));
    north = Math.max(north, Math.min(top - y, travel(bottom - y, offColumns)));
    south = Math.max(south, Math.min(y - bottom, travel(y - top, offColumns)));
  }
  const [column, row] = [Math.floor(left - west), Math.floor(top - north)];
  return { column, row, columns: Math.ceil(right + east) - column + 1, rows: Math.ceil(bottom + south) - row + 1 };
}

/** Where scans from a window's cells look up peaks: a last stretch may be centred past the transmitter. */
export function peakWindow(window: Window, sites: readonly GridPlace[]): Window {
  return growWindow(towards(window, sites, SCAN_STEPS), COARSE.steps / 2 + 1);
}

/** The heights that the receiver's side of paths from the sites to a window reads. */
export function receiverSideWindow(window: Window, sites: readonly GridPlace[]): Window {
  const { column, row, columns, rows } = peakWindow(window, sites);
  const down = (cell: number): number => Math.floor(cell / PEAK_CHUNK_CELLS) * PEAK_CHUNK_CELLS;
  const [left, top] = [down(column), down(row)];
  const [right, bottom] = [down(column + columns - 1) + PEAK_CHUNK_CELLS, down(row + rows - 1) + PEAK_CHUNK_CELLS];
  return growWindow({ column: left, row: top, columns: right - left, rows: bottom - top }, COARSE.steps);
}

/** The sea that paths from a site to a window read. A radial is followed to its block's farthest corner, which may lie beyond it. */
export function seaWindow(window: Window, { x, y }: GridPlace): Window {
  const site = windowAround({ column: Math.floor(x), row: Math.floor(y) }, 48);
  return uniteWindows(site, growWindow(window, 2 * BLOCK_CELLS));
}
