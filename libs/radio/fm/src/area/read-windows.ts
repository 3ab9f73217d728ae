// The parts of a dataset that a calculation reads, so that only they are fetched.
import { BLOCK_CELLS, TILE_CELLS, type Window, growWindow, uniteWindows, windowAround } from '@doseg/grid';
import { MAX_STEPS, PEAK_CHUNK_CELLS, PEAK_MARGIN_CELLS, SCAN_STEPS, SITE_STEPS } from '../../assembly/constants';
import type { GridPlace } from '../point/transmitter';

/** How far a window's cell centres lie from a site in each direction: negative on a side where it has none. */
interface Extent {
  readonly west: number;
  readonly east: number;
  readonly north: number;
  readonly south: number;
}

function extentOf({ column, row, columns, rows }: Window, { x, y }: GridPlace): Extent {
  return { west: x - column, east: column + columns - 1 - x, north: y - row, south: row + rows - 1 - y };
}

/**
 * The farthest that a ray of `steps` moves along one axis, if its target is at most `along` away on that axis and at
 * least `across` on the other.
 */
function extentAlongAxis(steps: number, along: number, across: number): number {
  if (along === 0 && across === 0) return steps;
  return along <= 0 ? 0 : (steps * along) / Math.sqrt(along * along + across * across);
}

function widened({ column, row, columns, rows }: Window, by: Extent): Window {
  const west = Math.ceil(by.west);
  const north = Math.ceil(by.north);
  return {
    column: column - west,
    row: row - north,
    columns: columns + west + Math.ceil(by.east),
    rows: rows + north + Math.ceil(by.south),
  };
}

function siteCell({ x, y }: GridPlace): Window {
  return windowAround({ column: Math.floor(x), row: Math.floor(y) }, 0);
}

/** Whether P.1546 reaches from a site to some cell of a window. */
export function isWithinRange(window: Window, site: GridPlace): boolean {
  const { west, east, north, south } = extentOf(window, site);
  return Math.hypot(Math.max(0, -west, -east), Math.max(0, -north, -south)) <= MAX_STEPS;
}

/** The heights that the transmitter's side of paths to a window reads, with the radials beside them. */
export function transmitterSideWindow(window: Window, site: GridPlace): Window {
  const { west, east, north, south } = extentOf(window, site);
  const offColumns = Math.max(0, -west, -east);
  const offRows = Math.max(0, -north, -south);
  // In thirds of the range, so that most windows in one direction give the same answer.
  const third = SITE_STEPS / 3;
  const reach = (along: number, across: number): number =>
    third * Math.min(3, Math.ceil(extentAlongAxis(SITE_STEPS, along, across) / third));
  const by = {
    west: reach(west, offRows),
    east: reach(east, offRows),
    north: reach(north, offColumns),
    south: reach(south, offColumns),
  };
  return growWindow(widened(siteCell(site), by), 3);
}

/** The peaks that scans from a window's cells read. A scan runs towards the site, and stops there. */
export function peakWindow(window: Window, sites: readonly GridPlace[]): Window {
  const by = { west: 0, east: 0, north: 0, south: 0 };
  for (const site of sites) {
    const { west, east, north, south } = extentOf(window, site);
    const offColumns = Math.max(0, -west, -east);
    const offRows = Math.max(0, -north, -south);
    if (west < -by.west) by.west = Math.max(by.west, Math.min(-west, extentAlongAxis(SCAN_STEPS, east, offRows)));
    if (east < -by.east) by.east = Math.max(by.east, Math.min(-east, extentAlongAxis(SCAN_STEPS, west, offRows)));
    if (north < -by.north)
      by.north = Math.max(by.north, Math.min(-north, extentAlongAxis(SCAN_STEPS, south, offColumns)));
    if (south < -by.south)
      by.south = Math.max(by.south, Math.min(-south, extentAlongAxis(SCAN_STEPS, north, offColumns)));
  }
  return growWindow(widened(window, by), 1);
}

/** The heights that the receiver's side of paths from the sites to a window reads. */
export function receiverSideWindow(window: Window, sites: readonly GridPlace[]): Window {
  const { column, row, columns, rows } = peakWindow(window, sites);
  const chunkStart = (cell: number): number => Math.floor(cell / PEAK_CHUNK_CELLS) * PEAK_CHUNK_CELLS;
  const [left, top] = [chunkStart(column), chunkStart(row)];
  const [right, bottom] = [
    chunkStart(column + columns - 1) + PEAK_CHUNK_CELLS,
    chunkStart(row + rows - 1) + PEAK_CHUNK_CELLS,
  ];
  return growWindow({ column: left, row: top, columns: right - left, rows: bottom - top }, PEAK_MARGIN_CELLS);
}

/** A radial is followed as far as its block's farthest corner, so up to a diagonal beyond the block. */
const SEA_MARGIN_CELLS = 1.5 * BLOCK_CELLS;

/** The sea that paths from a site to a window of blocks read: a cone, covered by windows about a tile apart. */
export function seaWindows(window: Window, site: GridPlace): Window[] {
  const { west, east, north, south } = extentOf(growWindow(window, SEA_MARGIN_CELLS), site);
  const crossSection = (share: number): Window =>
    widened(siteCell(site), {
      west: west * share + 2,
      east: east * share + 2,
      north: north * share + 2,
      south: south * share + 2,
    });
  const count = Math.ceil(Math.max(1, -west, -east, -north, -south) / TILE_CELLS);
  return Array.from({ length: count }, (_, i) => uniteWindows(crossSection(i / count), crossSection((i + 1) / count)));
}
