import {
  BLOCK_CELLS,
  type Cell,
  type Window,
  blockWindow,
  intersectWindows,
  tilesOver,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import { STATION_RANGES } from '@doseg/station';
import { blockBoundDbuvm, boundBeyondDbuvm } from './bounds';
import { type Signal, MAX_STEPS } from './signal';

/** The cells' own ground is not read here, so it is taken as low as any on Earth. */
const LOWEST_GROUND_M = STATION_RANGES.siteAltitudeM.min;

/** The part of the grid outside which a field is below a level. It reads only the terrain around the site. */
export function reachWindow(signal: Signal, floorDbuvm: number): Window {
  let steps = BLOCK_CELLS / 4;
  while (steps <= MAX_STEPS && boundBeyondDbuvm(signal, steps, LOWEST_GROUND_M) >= floorDbuvm)
    steps = Math.ceil(steps * 1.1);
  const { transmitter, ground } = signal.plain;
  const site = { column: Math.floor(transmitter.x), row: Math.floor(transmitter.y) };
  return intersectWindows(windowAround(site, steps + 2), wholeWindow(ground.grid));
}

/** The blocks of a window in which a field may reach a level. */
export function reachedBlocks(signal: Signal, window: Window, floorDbuvm: number): Cell[] {
  return tilesOver(window, BLOCK_CELLS).filter(
    (block) => blockBoundDbuvm(signal, blockWindow(block), LOWEST_GROUND_M, floorDbuvm) >= floorDbuvm,
  );
}
