// Shapes in degrees, made ready for a projection that serves only the part of the world around its meridian.
import { boundsOfRings } from '@doseg/grid';
import { bboxClip } from '@turf/bbox-clip';
import type { Polygon } from 'geojson';
import { toPairs, toPositions } from './feature';

/** The region is far wider than any path. */
const [WEST_DEG, EAST_DEG, SOUTH_DEG, NORTH_DEG] = [-45, 75, 0, 85];

/** A line that is straight in degrees is curved on the grid, but by under 0.5 m over this length. */
export const LONGEST_EDGE_DEG = 0.05;

/** The part of a closed ring that lies in the region. */
export function clipToRegion(whole: Float64Array): Float64Array {
  const { west, east, south, north } = boundsOfRings([whole]);
  if (west >= WEST_DEG && east <= EAST_DEG && south >= SOUTH_DEG && north <= NORTH_DEG) return whole;
  const { geometry } = bboxClip<Polygon>({ type: 'Polygon', coordinates: [toPositions(whole)] }, [
    WEST_DEG,
    SOUTH_DEG,
    EAST_DEG,
    NORTH_DEG,
  ]);
  return toPairs((geometry as Polygon).coordinates.flat());
}

/** Visits a ring's points, and enough others along its long edges that no step is longer than `longest`. */
export function walkInShortSteps(ring: Float64Array, longest: number, visit: (x: number, y: number) => void): void {
  for (let i = 0; i < ring.length; i += 2) {
    if (i > 0) {
      const dx = ring[i] - ring[i - 2];
      const dy = ring[i + 1] - ring[i - 1];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / longest);
      for (let step = 1; step < steps; step++) {
        visit(ring[i - 2] + (dx * step) / steps, ring[i - 1] + (dy * step) / steps);
      }
    }
    visit(ring[i], ring[i + 1]);
  }
}
