// Visvalingam and Whyatt's removal of the vertices with the smallest triangles, held back by obstacles. An edge could
// only come to cross another by sweeping over one of its vertices, so the polygons stay valid at every step.
import type { Obstacles } from './obstacles';
import { AREA_UNITS_A_CELL, HALF_CELL_M, type Outline, type OutlinePolygon, type OutlineRing } from './outline';

/** Drawn straight in longitude and latitude, an edge of this length strays by half of its clearance. */
export const LONGEST_SHORTCUT_M = 10_000;

/** The most that dropping one vertex may cut off, in cells, round by round: the cheapest go first. */
const CUTS_CELLS = [0, 0.25, 0.5, 1, 2, 3];

/** Drops vertices in place. No polygon or hole shrinks from `smallestArea` or more to less. */
export function simplify(outline: Outline, obstacles: Obstacles, smallestArea: number): void {
  const { x, y, next, previous } = outline;

  /** Drops vertex b if it may go. */
  function drop(b: number, ring: OutlineRing, polygon: OutlinePolygon, largestCut: number): boolean {
    const a = previous[b];
    const c = next[b];
    const dx = x[c] - x[a];
    const dy = y[c] - y[a];
    // Negative where the outline gains ground, which it may only between the centres of the cells left out.
    const cut = (y[b] - y[a]) * dx - (x[b] - x[a]) * dy;
    if (cut > largestCut) return false;
    if (cut !== 0) {
      if (ring.vertices === 3 || dx * dx + dy * dy > (LONGEST_SHORTCUT_M / HALF_CELL_M) ** 2) return false;
      if (polygon.area - cut < smallestArea) return false;
      if (-ring.area >= smallestArea && cut - ring.area < smallestArea) return false;
      if (obstacles.anyWithin(x[a], y[a], x[b], y[b], x[c], y[c])) return false;
      if (!obstacles.allowsEdge(x[a], y[a], x[c], y[c])) return false;
    }
    obstacles.toggle(x[b], y[b]);
    next[a] = c;
    previous[c] = a;
    if (ring.first === b) ring.first = c;
    ring.vertices--;
    ring.area -= cut;
    polygon.area -= cut;
    return true;
  }

  // A vertex that had to stay is tried again in a round only when a neighbour has gone.
  const triedIn = new Uint8Array(x.length);
  function thin(ring: OutlineRing, polygon: OutlinePolygon, round: number, largestCut: number): void {
    for (let v = ring.first, unchanged = 0; unchanged < ring.vertices; v = next[v]) {
      unchanged++;
      if (triedIn[v] === round) continue;
      triedIn[v] = round;
      if (!drop(v, ring, polygon, largestCut)) continue;
      triedIn[previous[v]] = triedIn[next[v]] = 0;
      unchanged = 0;
      // Passing over the neighbour spreads the cuts evenly along the ring.
      v = next[v];
    }
  }

  CUTS_CELLS.forEach((cells, i) => {
    for (const polygon of outline.polygons) {
      for (const ring of polygon.rings) thin(ring, polygon, i + 1, cells * AREA_UNITS_A_CELL);
    }
  });
}
