// Only for explanations and measurements: no field depends on it.
import { CELL_M, type Cell, type Window, growWindow, uniteWindows, windowAround } from '@doseg/grid';
import { EFFECTIVE_EARTH_RADIUS_KM } from '@doseg/p1546';
import { type Elevation, groundAtM } from './elevation';
import type { GridPlace, Transmitter } from './transmitter';

/** The Earth's bulge over the chord, at a point a and b cells from its ends, is a · b times this. */
const BULGE_M = CELL_M ** 2 / (2 * 1000 * EFFECTIVE_EARTH_RADIUS_KM);

/**
 * Whether the straight line between the antennas clears the ground every 100 m from the transmitter, on an Earth of 4/3
 * its radius. Undefined if no ground is known to block it but some is missing.
 */
export function isInLineOfSight(
  elevation: Elevation,
  { x, y, altitudeM }: Transmitter,
  { column, row }: Cell,
  receiverHeightM: number,
): boolean | undefined {
  const cells = Math.hypot(column - x, row - y);
  const fallM = altitudeM - groundAtM(elevation, column, row) - receiverHeightM;
  let isWhole = !Number.isNaN(fallM);
  // From the receiver's end, where most paths are blocked.
  for (let step = Math.ceil(cells - 1e-6) - 1; step >= 1; step--) {
    const share = step / cells;
    const groundM = groundAtM(elevation, x + share * (column - x), y + share * (row - y));
    if (groundM + step * (cells - step) * BULGE_M >= altitudeM - share * fallM) return false;
    if (Number.isNaN(groundM)) isWhole = false;
  }
  return isWhole || undefined;
}

/** The heights that whole paths from a site to a window read. */
export function lineOfSightWindow(window: Window, { x, y }: GridPlace): Window {
  return growWindow(uniteWindows(window, windowAround({ column: Math.floor(x), row: Math.floor(y) }, 0)), 2);
}
