// Rings can pass from one side of each other to the other along a shared stretch, where no two edges cross.
import type { GridPoint } from '@doseg/grid';
import { type Edges, TOUCH_M } from './edges';

/** Whether two edges lie on one line, and share more of it than a point. */
export function runAlong(edges: Edges, a: number, b: number): boolean {
  const { x, y, next } = edges;
  const endsOn = (edge: number, other: number): number[] =>
    [edge, next[edge]].filter((end) => edges.touches(x[end], y[end], other, next[other]));
  const shared = [...endsOn(a, b), ...endsOn(b, a)];
  return shared.some((end) => Math.hypot(x[end] - x[shared[0]], y[end] - y[shared[0]]) > 4 * TOUCH_M);
}

/** A place on the ring of `start`, if that is partly inside another ring and partly outside, or is the same ring again. */
export function overlapOf(edges: Edges, start: number, otherRing: number): GridPoint | undefined {
  const { x, y, next } = edges;
  let inside: GridPoint | undefined;
  let isEverOutside = false;
  let edge = start;
  do {
    for (const end of [edge, next[edge]]) {
      // The corner, and then the middle of its edge.
      const [eastingM, northingM] = [(x[edge] + x[end]) / 2, (y[edge] + y[end]) / 2];
      if (edges.isOnRing(eastingM, northingM, otherRing)) continue;
      if (edges.ringsAround(eastingM, northingM).includes(otherRing)) inside ??= { eastingM, northingM };
      else isEverOutside = true;
    }
    if (inside && isEverOutside) return inside;
    edge = next[edge];
  } while (edge !== start);
  return inside || isEverOutside ? undefined : { eastingM: x[start], northingM: y[start] };
}
