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

/** What the steps of one simplification share. */
interface Work {
  readonly outline: Outline;
  readonly obstacles: Obstacles;
  readonly smallestArea: number;
  /** For each vertex, the largest cut with which it was tried and had to stay. */
  readonly triedWithCut: Uint8Array;
  readonly ring: OutlineRing;
  readonly polygon: OutlinePolygon;
  readonly largestCut: number;
}

/** Drops vertices in place. No polygon or hole shrinks from `smallestArea` or more to less. */
export function simplify(outline: Outline, obstacles: Obstacles, smallestArea: number): void {
  const triedWithCut = new Uint8Array(outline.x.length);
  const leastArea = (1 - MAX_CUT_SHARE) * areaOf(outline);
  for (const cells of CUTS_CELLS) {
    if (areaOf(outline) < leastArea) break;
    const largestCut = cells * AREA_UNITS_PER_CELL;
    for (const polygon of outline.polygons) {
      for (const ring of polygon.rings) {
        simplifyRing({ outline, obstacles, smallestArea, triedWithCut, ring, polygon, largestCut });
      }
    }
  }
}

/** Goes round until nothing changes. A vertex that had to stay is tried again only when a neighbour has gone. */
function simplifyRing(work: Work): void {
  const { outline, ring, triedWithCut, largestCut } = work;
  for (let v = ring.first, unchanged = 0; unchanged < ring.vertices; v = outline.next[v]) {
    unchanged++;
    if (triedWithCut[v] === largestCut) continue;
    triedWithCut[v] = largestCut;
    const end = drop(work, v);
    if (end < 0) continue;
    triedWithCut[outline.previous[end]] = triedWithCut[end] = 0;
    unchanged = 0;
    // Skipping the new edge's end spreads the cuts evenly along the ring.
    v = end;
  }
}

/** Drops b if it may go, and returns the vertex at which the new edge ends; else -1. */
function drop(work: Work, b: number): number {
  const { next, previous } = work.outline;
  const check = checkRemoval(work, b);
  if (check === EdgeCheck.Blocked) return -1;
  relink(work, b, -1);
  if (check === EdgeCheck.Clear) return next[b];
  // An edge through a centre cannot stay, but along a regular staircase it is the only way to a longer one.
  for (const neighbour of [next[b], previous[b]]) {
    if (checkRemoval(work, neighbour) !== EdgeCheck.Clear) continue;
    relink(work, neighbour, -1);
    return next[neighbour];
  }
  relink(work, b, 1);
  return -1;
}

function checkRemoval({ outline, obstacles, smallestArea, ring, polygon, largestCut }: Work, b: number): EdgeCheck {
  const { x, y } = outline;
  const a = outline.previous[b];
  const c = outline.next[b];
  const cut = cutAt(outline, b);
  const blocked =
    cut > largestCut ||
    ring.vertices === 3 ||
    polygon.area - cut < smallestArea ||
    (-ring.area >= smallestArea && cut - ring.area < smallestArea) ||
    (cut !== 0 && (x[c] - x[a]) ** 2 + (y[c] - y[a]) ** 2 > LONGEST_EDGE ** 2);
  return blocked ? EdgeCheck.Blocked : obstacles.checkEdge(a, b, c);
}

/** Takes a vertex out of its ring (-1) or puts it back (1). It keeps its own links meanwhile. */
function relink({ outline, obstacles, ring, polygon }: Work, b: number, change: -1 | 1): void {
  const { next, previous } = outline;
  const gain = change * cutAt(outline, b);
  next[previous[b]] = change > 0 ? b : next[b];
  previous[next[b]] = change > 0 ? b : previous[b];
  if (ring.first === b) ring.first = next[b];
  ring.vertices += change;
  ring.area += gain;
  polygon.area += gain;
  obstacles.toggle(b);
}

/** The area that dropping a vertex cuts off. Negative where the outline grows. */
function cutAt({ x, y, next, previous }: Outline, b: number): number {
  const a = previous[b];
  const c = next[b];
  return (y[b] - y[a]) * (x[c] - x[a]) - (x[b] - x[a]) * (y[c] - y[a]);
}
