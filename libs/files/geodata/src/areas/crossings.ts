// turf's `kinks` compares every pair of edges, and counts rings that only touch, as traced contours do at their corners.
import type { GridPoint, Ring } from '@doseg/grid';
import { Edges, TOUCH_M } from './edges';

export interface Crossing {
  readonly point: GridPoint;
  /** Whether a ring crosses itself, and not another. */
  readonly ofOneRing: boolean;
}

/** Up to `most` places where the rings of a polygon cross. Rings that touch, or run along each other, do not. */
export function findCrossings(rings: readonly Ring[], place: string, most: number): Crossing[] {
  const edges = new Edges(rings, place);
  const { x, next, ring } = edges;
  const west = x.map((eastingM, edge) => Math.min(eastingM, x[next[edge]]));
  const found = new Map<string, Crossing>();
  for (const band of edges.bands) {
    band.sort((a, b) => west[a] - west[b]);
    for (let i = 0; i < band.length; i++) {
      const a = band[i];
      const eastM = Math.max(x[a], x[next[a]]) + TOUCH_M;
      let j = i + 1;
      for (; j < band.length && west[band[j]] <= eastM; j++) {
        const b = band[j];
        const point = next[a] === b || next[b] === a ? undefined : crossingOf(edges, a, b);
        if (!point) continue;
        const key = `${Math.round(point.eastingM)},${Math.round(point.northingM)}`;
        if (found.set(key, { point, ofOneRing: ring[a] === ring[b] }).size >= most) return [...found.values()];
      }
      edges.spend(j - i);
    }
  }
  return [...found.values()];
}

function crossingOf(edges: Edges, a: number, b: number): GridPoint | undefined {
  const { x, y, next } = edges;
  if (Math.min(y[a], y[next[a]]) > Math.max(y[b], y[next[b]]) + TOUCH_M) return undefined;
  if (Math.min(y[b], y[next[b]]) > Math.max(y[a], y[next[a]]) + TOUCH_M) return undefined;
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
  // A corner at the edge's end is met again at the start of the next edge.
  if (!isOn(edges, corner, edge, next[edge]) || isOn(edges, corner, next[edge], next[edge])) return false;
  const arms = [isOn(edges, corner, edge, edge) ? previous[edge] : edge, next[edge]];
  const own = [previous[corner], next[corner]];
  const runAlong = (a: number, b: number): boolean => isOn(edges, a, corner, b) || isOn(edges, b, corner, a);
  if (own.some((point) => arms.some((arm) => runAlong(point, arm)))) return false;
  const angleOf = (point: number): number => Math.atan2(y[point] - y[corner], x[point] - x[corner]);
  const [first, second] = arms.map(angleOf);
  const [arrives, leaves] = own.map(angleOf).map((angle) => angle > first !== angle > second);
  return arrives !== leaves;
}

/** Whether a point touches the segment between two others, which may be one. */
function isOn({ x, y }: Edges, point: number, from: number, to: number): boolean {
  const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
  const [px, py] = [x[point] - x[from], y[point] - y[from]];
  const share = from === to ? 0 : Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
  return (px - share * dx) ** 2 + (py - share * dy) ** 2 <= TOUCH_M ** 2;
}
