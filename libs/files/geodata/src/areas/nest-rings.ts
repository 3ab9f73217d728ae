import type { MultiPolygon, Ring } from '@doseg/grid';
import { Edges } from './edges';

/** How far inside its edge a ring is probed, so that a neighbour that shares the edge does not count as around it. */
const INSIDE_M = 0.001;

/**
 * Rings that do not cross, in any order and direction, as outer rings with their holes. No point is changed.
 * A ring inside an odd number of others is a hole in the smallest of them. One that encloses nothing is left out.
 */
export function nestRings(rings: readonly Ring[], place: string): MultiPolygon {
  const areas = rings.map(signedArea);
  const edges = rings.length > 1 ? new Edges(rings, place) : undefined;
  const bySize = (a: number, b: number): number => Math.abs(areas[a]) - Math.abs(areas[b]) || b - a;
  const enclosing = [...rings.keys()].filter((i) => areas[i] !== 0);
  const polygons = new Map<number, Ring[]>();
  const holes: [ring: number, outer: number][] = [];
  for (const i of enclosing) {
    const around = edges?.ringsAround(...probeOf(rings[i], areas[i])).filter((other) => bySize(other, i) > 0) ?? [];
    if (around.length % 2 === 1) holes.push([i, around.sort(bySize)[0]]);
    else polygons.set(i, [areas[i] > 0 ? rings[i] : reversed(rings[i])]);
  }
  for (const [i, outer] of holes) {
    // Only rings that overlap along a shared stretch can leave a hole without an outer ring. Any around it will do then.
    const polygon = polygons.get(outer) ?? polygons.values().next().value;
    polygon?.push(areas[i] < 0 ? rings[i] : reversed(rings[i]));
  }
  return [...polygons.values()];
}

/** Positive for an anticlockwise ring. */
function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i += 2) twice += (ring[i - 2] + ring[i] - 2 * ring[0]) * (ring[i + 1] - ring[i - 1]);
  return twice / 2;
}

/** A point just inside the middle of the edge that climbs or falls the most. */
function probeOf(ring: Ring, area: number): [eastingM: number, northingM: number] {
  const climbM = (end: number): number => ring[end + 1] - ring[end - 1];
  let end = 2;
  for (let i = 4; i < ring.length; i += 2) if (Math.abs(climbM(i)) > Math.abs(climbM(end))) end = i;
  const inwards = -Math.sign(climbM(end) * area);
  return [(ring[end - 2] + ring[end]) / 2 + inwards * INSIDE_M, (ring[end - 1] + ring[end + 1]) / 2];
}

function reversed(ring: Ring): Ring {
  return ring.map((_, i) => ring[ring.length - 2 - i + 2 * (i % 2)]);
}
