// turf's `kinks` compares every pair of edges, and counts rings that only touch, as traced contours do at their corners.
import type { GridPoint, Ring } from '@doseg/grid';
import { Edges, TOUCH_M } from './edges';
import { overlapOf, runAlong } from './overlaps';

export interface Crossing {
  readonly point: GridPoint;
  /** Whether a ring crosses itself, and not another. */
  readonly ofOneRing: boolean;
}

/** Up to `most` places where the rings of a polygon cross. Rings that touch, or run along each other without overlapping, do not. */
export function findCrossings(rings: readonly Ring[], place: string, most: number): Crossing[] {
  const edges = new Edges(rings, place);
  const { x, next, ring } = edges;
  const west = x.map((eastingM, edge) => Math.min(eastingM, x[next[edge]]));
  const found = new Map<string, Crossing>();
  const alongside = new Set<string>();
  /** Asked once of each pair of rings that share a stretch, and of the ring with the fewer points. */
  const overlapAt = (a: number, b: number): GridPoint | undefined => {
    if (ring[a] === ring[b] || !runAlong(edges, a, b)) return undefined;
    const pair = `${Math.min(ring[a], ring[b])},${Math.max(ring[a], ring[b])}`;
    if (alongside.has(pair)) return undefined;
    alongside.add(pair);
    return rings[ring[a]].length < rings[ring[b]].length ? overlapOf(edges, a, ring[b]) : overlapOf(edges, b, ring[a]);
  };
  for (const band of edges.bands) {
    band.sort((a, b) => west[a] - west[b]);
    for (let i = 0; i < band.length; i++) {
      const a = band[i];
      const eastM = Math.max(x[a], x[next[a]]) + TOUCH_M;
      let j = i + 1;
      for (; j < band.length && west[band[j]] <= eastM; j++) {
        const b = band[j];
        if (next[a] === b || next[b] === a || isAbove(edges, a, b) || isAbove(edges, b, a)) continue;
        const point = crossingOf(edges, a, b) ?? overlapAt(a, b);
        if (!point) continue;
        const key = `${Math.round(point.eastingM)},${Math.round(point.northingM)}`;
        if (found.set(key, { point, ofOneRing: ring[a] === ring[b] }).size >= most) return [...found.values()];
      }
      edges.spend(j - i);
    }
  }
  return [...found.values()];
}

function isAbove({ y, next }: Edges, a: number, b: number): boolean {
  return Math.min(y[a], y[next[a]]) > Math.max(y[b], y[next[b]]) + TOUCH_M;
}

function crossingOf(edges: Edges, a: number, b: number): GridPoint | undefined {
  const { x, y, next } = edges;
  if (crossesAtStart(edges, a, b)) return { eastingM: x[a], northingM: y[a] };
  if (crossesAtStart(edges, b, a)) return { eastingM: x[b], northingM: y[b] };

  const [fromM, toM] = [leftOfM(edges, a, b), leftOfM(edges, next[a], b)];
  if (!areOpposite(fromM, toM) || !areOpposite(leftOfM(edges, b, a), leftOfM(edges, next[b], a))) return undefined;
  const share = fromM / (fromM - toM);
  return { eastingM: x[a] + share * (x[next[a]] - x[a]), northingM: y[a] + share * (y[next[a]] - y[a]) };
}

const areOpposite = (aM: number, bM: number): boolean => Math.min(aM, bM) < -TOUCH_M && Math.max(aM, bM) > TOUCH_M;

/** How far a point is to the left of an edge's line. */
function leftOfM({ x, y, next }: Edges, point: number, edge: number): number {
  const [dx, dy] = [x[next[edge]] - x[edge], y[next[edge]] - y[edge]];
  return (dx * (y[point] - y[edge]) - dy * (x[point] - x[edge])) / Math.sqrt(dx * dx + dy * dy);
}

/** Whether a ring whose corner lies on an edge arrives there on one side of that edge's ring, and leaves on the other. */
function crossesAtStart(edges: Edges, corner: number, edge: number): boolean {
  const { x, y, next, previous } = edges;
  const isOn = (point: number, from: number, to: number): boolean => edges.touches(x[point], y[point], from, to);
  // A corner at the edge's end is met again at the start of the next edge.
  if (!isOn(corner, edge, next[edge]) || isOn(corner, next[edge], next[edge])) return false;
  const arms = [isOn(corner, edge, edge) ? previous[edge] : edge, next[edge]];
  const own = [previous[corner], next[corner]];
  const overlap = (a: number, b: number): boolean => isOn(a, corner, b) || isOn(b, corner, a);
  if (own.some((point) => arms.some((arm) => overlap(point, arm)))) return false;
  const angleOf = (point: number): number => Math.atan2(y[point] - y[corner], x[point] - x[corner]);
  const [first, second] = arms.map(angleOf);
  const [arrives, leaves] = own.map(angleOf).map((angle) => angle > first !== angle > second);
  return arrives !== leaves;
}
