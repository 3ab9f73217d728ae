// Visvalingam and Whyatt's removal of the vertices with the smallest triangles, constrained by obstacles. An edge could
// only come to cross another by sweeping over one of its vertices, so the polygons stay valid at every step.
import { EdgeCheck, type Obstacles } from './obstacles';
import {
  AREA_UNITS_PER_CELL,
  HALF_CELL_M,
  type Outline,
  type OutlinePolygon,
  type OutlineRing,
  areaOf,
} from './outline';

/** An edge of at most 10 km that misses a centre misses it by at least 0.25 m, which survives rounding. */
const LONGEST_EDGE = 10_000 / HALF_CELL_M;

/** The most that dropping one vertex may cut off, in cells, round by round: the cheapest go first. */
const CUTS_CELLS = [0.25, 1, 2, 3];

/** No round starts once this share of the area is cut off. It spares small areas, which have few vertices anyway. */
const MAX_CUT_SHARE = 0.04;

/** Drops vertices in place. No polygon or hole shrinks from `smallestArea` or more to less. */
export function simplify(outline: Outline, obstacles: Obstacles, smallestArea: number): void {
  const { x, y, next, previous } = outline;
  const triedWithCut = new Uint8Array(x.length);

  /** The area that dropping a vertex cuts off. Negative where the outline grows. */
  function cutAt(b: number): number {
    const a = previous[b];
    const c = next[b];
    return (y[b] - y[a]) * (x[c] - x[a]) - (x[b] - x[a]) * (y[c] - y[a]);
  }

  function checkRemoval(b: number, ring: OutlineRing, polygon: OutlinePolygon, largestCut: number): EdgeCheck {
    const a = previous[b];
    const c = next[b];
    const cut = cutAt(b);
    const blocked =
      cut > largestCut ||
      ring.vertices === 3 ||
      polygon.area - cut < smallestArea ||
      (-ring.area >= smallestArea && cut - ring.area < smallestArea) ||
      (cut !== 0 && (x[c] - x[a]) ** 2 + (y[c] - y[a]) ** 2 > LONGEST_EDGE ** 2);
    return blocked ? EdgeCheck.Blocked : obstacles.checkEdge(a, b, c);
  }

  /** Takes a vertex out of its ring (-1) or puts it back (1). It keeps its own links meanwhile. */
  function relink(b: number, change: -1 | 1, ring: OutlineRing, polygon: OutlinePolygon): void {
    const gain = change * cutAt(b);
    next[previous[b]] = change > 0 ? b : next[b];
    previous[next[b]] = change > 0 ? b : previous[b];
    if (ring.first === b) ring.first = next[b];
    ring.vertices += change;
    ring.area += gain;
    polygon.area += gain;
    obstacles.toggle(b);
  }

  /** Drops b if it may go, and returns the vertex at which the new edge ends; else -1. */
  function drop(b: number, ring: OutlineRing, polygon: OutlinePolygon, largestCut: number): number {
    const check = checkRemoval(b, ring, polygon, largestCut);
    if (check === EdgeCheck.Blocked) return -1;
    relink(b, -1, ring, polygon);
    if (check === EdgeCheck.Clear) return next[b];
    // An edge through a centre cannot stay, but along a regular staircase it is the only way to a longer one.
    for (const neighbour of [next[b], previous[b]]) {
      if (checkRemoval(neighbour, ring, polygon, largestCut) !== EdgeCheck.Clear) continue;
      relink(neighbour, -1, ring, polygon);
      return next[neighbour];
    }
    relink(b, 1, ring, polygon);
    return -1;
  }

  /** Goes round until nothing changes. A vertex that had to stay is tried again only when a neighbour has gone. */
  function simplifyRing(ring: OutlineRing, polygon: OutlinePolygon, largestCut: number): void {
    for (let v = ring.first, unchanged = 0; unchanged < ring.vertices; v = next[v]) {
      unchanged++;
      if (triedWithCut[v] === largestCut) continue;
      triedWithCut[v] = largestCut;
      const end = drop(v, ring, polygon, largestCut);
      if (end < 0) continue;
      triedWithCut[previous[end]] = triedWithCut[end] = 0;
      unchanged = 0;
      // Skipping the new edge's end spreads the cuts evenly along the ring.
      v = end;
    }
  }

  const leastArea = (1 - MAX_CUT_SHARE) * areaOf(outline);
  for (const cells of CUTS_CELLS) {
    if (areaOf(outline) < leastArea) break;
    for (const polygon of outline.polygons) {
      for (const ring of polygon.rings) simplifyRing(ring, polygon, cells * AREA_UNITS_PER_CELL);
    }
  }
}
