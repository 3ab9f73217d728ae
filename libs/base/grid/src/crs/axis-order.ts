import { toPosition } from '../projection';
import type { ToGrid } from './converters';
import { type AreaOfUse, CENTRAL_EUROPE } from './datums';
import { definitionOf } from './systems';

/** How two numbers can be a place in a system: as easting and northing, the other way round, both ways or in neither. */
export type AxisOrder = 'as-given' | 'swapped' | 'either' | 'neither';

/**
 * Surveyors call the northing X, and GIS programs the easting, so the order must be told from where the place falls.
 * An order that puts it in the system's own country wins over one that puts it elsewhere in central Europe.
 */
export function axisOrderOf(epsg: number, toGrid: ToGrid, first: number, second: number): AxisOrder {
  const places = [toGrid(first, second), toGrid(second, first)].map(toPosition);
  const within = ([west, south, east, north]: AreaOfUse): boolean[] =>
    places.map(({ longitude: x, latitude: y }) => x >= west && x <= east && y >= south && y <= north);
  const atHome = within(definitionOf(epsg).datum.area);
  const [asGiven, swapped] = atHome.includes(true) ? atHome : within(CENTRAL_EUROPE);
  if (asGiven) return swapped ? 'either' : 'as-given';
  return swapped ? 'swapped' : 'neither';
}
