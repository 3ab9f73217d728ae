import type { GridPoint } from '@doseg/grid';
import { Polygon } from 'ol/geom';

/** Whether a point is inside an odd number of the rings, and so in no hole. */
export function holds(rings: readonly number[][], { eastingM, northingM }: GridPoint): boolean {
  const around = rings.filter((ring) => new Polygon(ring, 'XY', [ring.length]).containsXY(eastingM, northingM));
  return around.length % 2 === 1;
}
