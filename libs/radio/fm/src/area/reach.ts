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
import { MAX_STEPS } from '../../assembly/constants';
import type { Signal } from './signal';

/** The cells' own ground is not read here, so the bounds must hold however low it is. */
const LOWEST_GROUND_M = -Infinity;

/** The part of the grid outside which a field is below a level. It reads only the terrain around the site. */
export function reachWindow(signal: Signal, thresholdDbuvm: number): Window {
  const { kernel, plain } = signal;
  const whole = wholeWindow(kernel.ground.grid);
  kernel.select(signal, LOWEST_GROUND_M);
  let steps = BLOCK_CELLS / 4;
  while (steps <= MAX_STEPS && kernel.wasm.boundBeyondDbuvm(steps) >= thresholdDbuvm) steps = Math.ceil(steps * 1.1);
  const site = { column: Math.floor(plain.transmitter.x), row: Math.floor(plain.transmitter.y) };
  return intersectWindows(windowAround(site, steps + 2), whole);
}

/** The blocks of a window in which a field may reach a level. */
export function reachedBlocks(signal: Signal, window: Window, thresholdDbuvm: number): Cell[] {
  const { kernel } = signal;
  kernel.select(signal, LOWEST_GROUND_M);
  return tilesOver(window, BLOCK_CELLS).filter((block) => {
    const cells = blockWindow(block);
    return kernel.wasm.blockBoundDbuvm(cells.column, cells.row, thresholdDbuvm) >= thresholdDbuvm;
  });
}
