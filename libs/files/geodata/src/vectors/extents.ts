import { type Ring, toGridPoint, toPosition } from '@doseg/grid';
import { bbox } from '@turf/bbox';
import type { Position } from 'geojson';
import { type Area, toPositions } from './feature';
import { LONGEST_EDGE_DEG, walkInShortSteps } from './region';

/** The smallest box of meridians and parallels around some areas, and the smallest along the grid. */
export function extentsOf(areas: readonly Area[]): [inDegrees: Area, inMetres: Area] {
  const rings = areas.flat();
  const inDegrees = ringAround(rings, ([eastingM, northingM]) => {
    const { longitude, latitude } = toPosition({ eastingM, northingM });
    return [longitude, latitude];
  });
  const projected: number[] = [];
  walkInShortSteps(inDegrees, LONGEST_EDGE_DEG, (longitude, latitude) => {
    const { eastingM, northingM } = toGridPoint({ longitude, latitude });
    projected.push(eastingM, northingM);
  });
  return [[Float64Array.from(projected)], [ringAround(rings, (position) => position)]];
}

function ringAround(rings: readonly Ring[], convert: (position: Position) => Position): Float64Array {
  // A ring at a time, so that only one is held as positions.
  const corners = rings.flatMap((ring) => {
    const box = bbox({ type: 'MultiPoint', coordinates: toPositions(ring).map(convert) });
    return [box.slice(0, 2), box.slice(2)];
  });
  const [west, south, east, north] = bbox({ type: 'MultiPoint', coordinates: corners });
  return Float64Array.from(west <= east ? [west, south, east, south, east, north, west, north, west, south] : []);
}
