import {
  CELLS_PER_KM,
  type Elevation,
  type GridPlace,
  type Ground,
  SPARE_COLUMNS,
  type Transmitter,
  isComplete,
  sampleProfile,
} from '@doseg/fm-field';
import { type Window, intersectWindows, windowAround } from '@doseg/grid';
import { MAX_H1_M, TRANSMITTER_RANGE_KM } from '@doseg/p1546';
import { directionOf, sectorOf } from './bearing';

export const SITE_STEPS = TRANSMITTER_RANGE_KM * CELLS_PER_KM;

/** The cells that the transmitter's side of any path can read. */
export function siteWindow({ x, y }: GridPlace): Window {
  return windowAround({ column: Math.floor(x), row: Math.floor(y) }, SITE_STEPS + 1);
}

export interface Relief {
  /** Infinity when there is no terrain. */
  readonly lowestM: number;
  readonly complete: boolean;
}

export function reliefOf({ window: held, origin, heightsM }: Elevation, window: Window): Relief {
  const { column, row, columns, rows } = intersectWindows({ ...held, columns: held.columns - SPARE_COLUMNS }, window);
  const relief = { lowestM: Infinity, complete: columns === window.columns && rows === window.rows };
  for (let y = row; y < row + rows; y++) addRow(relief, heightsM, origin + y * held.columns + column, columns);
  return relief;
}

function addRow(
  relief: { lowestM: number; complete: boolean },
  heightsM: Float32Array,
  start: number,
  cells: number,
): void {
  let { lowestM, complete } = relief;
  for (let i = start; i < start + cells; i++) {
    if (heightsM[i] >= lowestM) continue;
    if (Number.isNaN(heightsM[i])) complete = false;
    else lowestM = heightsM[i];
  }
  relief.lowestM = lowestM;
  relief.complete = complete;
}

/** No path has a greater h1, whichever rule gives it, if `lowestM` is the lowest ground around the site and at its cells. */
export function greatestH1M({ station, altitudeM }: Transmitter, lowestM: number): number {
  const aboveLowestM = Number.isNaN(altitudeM) ? 0 : altitudeM - lowestM;
  return Math.min(MAX_H1_M, Math.max(station.antennaHeightM, aboveLowestM, ...station.effectiveHeightsM));
}

/** Whether the transmitter's side of a path to some cell of the window lacks terrain. */
export function lacksTerrainTowards({ elevation }: Ground, site: GridPlace, window: Window): boolean {
  const { first, last, farthest } = sectorOf(site, window);
  const steps = Math.min(SITE_STEPS, Math.ceil(farthest));
  for (let bearing = first; bearing <= last; bearing++) {
    if (!isComplete(sampleProfile(elevation, { x: site.x, y: site.y, ...directionOf(bearing) }, steps))) return true;
  }
  return false;
}
