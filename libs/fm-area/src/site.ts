import {
  CELLS_PER_KM,
  type Elevation,
  type GridPlace,
  type Ground,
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
  const { column, row, columns, rows } = intersectWindows({ ...held, columns: held.columns - 16 }, window);
  let lowestM = Infinity;
  let complete = columns === window.columns && rows === window.rows;
  for (let y = row; y < row + rows; y++) {
    for (let i = origin + y * held.columns + column, end = i + columns; i < end; i++) {
      if (heightsM[i] < lowestM) lowestM = heightsM[i];
      else if (Number.isNaN(heightsM[i])) complete = false;
    }
  }
  return { lowestM, complete };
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
