// Shapes in degrees, made ready for a projection that serves only the part of the world around its meridian.
import { boundsOfRings } from '@doseg/grid';

/** The region is far wider than any path. */
const [WEST_DEG, EAST_DEG, SOUTH_DEG, NORTH_DEG] = [-45, 75, 0, 85];

/** Each side is an axis, a limit, and which way is inside. */
const SIDES = [
  [0, WEST_DEG, 1],
  [0, EAST_DEG, -1],
  [1, SOUTH_DEG, 1],
  [1, NORTH_DEG, -1],
] as const;

/** A line that is straight in degrees is curved on the grid, but by under 0.5 m over this length. */
const LONGEST_EDGE_DEG = 0.05;

/** The part of a closed ring that lies in the region, by Sutherland and Hodgman's method. */
export function clipToRegion(whole: Float64Array): Float64Array {
  const { west, east, south, north } = boundsOfRings([whole]);
  if (west >= WEST_DEG && east <= EAST_DEG && south >= SOUTH_DEG && north <= NORTH_DEG) return whole;
  return SIDES.reduce((ring, [axis, limit, inwards]) => {
    const isInside = (i: number): boolean => (ring[i + axis] - limit) * inwards >= 0;
    if (ring.every((_, i) => i % 2 === 1 || isInside(i))) return ring;
    const kept: number[] = [];
    for (let i = 2; i < ring.length; i += 2) {
      if (isInside(i) !== isInside(i - 2)) {
        const share = (limit - ring[i - 2 + axis]) / (ring[i + axis] - ring[i - 2 + axis]);
        kept.push(ring[i - 2] + share * (ring[i] - ring[i - 2]), ring[i - 1] + share * (ring[i + 1] - ring[i - 1]));
      }
      if (isInside(i)) kept.push(ring[i], ring[i + 1]);
    }
    return Float64Array.from([...kept, ...kept.slice(0, 2)]);
  }, whole);
}

/** Visits a ring's points, and enough others along its long edges that they stay straight in degrees. */
export function walkInShortSteps(ring: Float64Array, visit: (longitude: number, latitude: number) => void): void {
  for (let i = 0; i < ring.length; i += 2) {
    if (i > 0) {
      const dx = ring[i] - ring[i - 2];
      const dy = ring[i + 1] - ring[i - 1];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / LONGEST_EDGE_DEG);
      for (let step = 1; step < steps; step++) {
        visit(ring[i - 2] + (dx * step) / steps, ring[i - 1] + (dy * step) / steps);
      }
    }
    visit(ring[i], ring[i + 1]);
  }
}
