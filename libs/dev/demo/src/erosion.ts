// Relief as rivers leave it. Where erosion keeps pace with uplift, a stream's slope is in proportion to the uplift and
// falls as a power of the area that it drains (the stream-power law).
import type { Lattice } from './lattice';

/** Each point's way down. */
interface Drainage {
  /** From the outlets upstream. */
  readonly order: Int32Array;
  /** The point that each drains to; an outlet's is itself. */
  readonly receivers: Int32Array;
}

const AREA_EXPONENT = -1;
/** Ground that drains fewer points than this is more hillside than stream. */
const HILLSIDE_POINTS = 9;
/** Each round moves the watersheds a little towards their balance. */
const ROUNDS = 6;
const HIGHEST_M = 8191;

/** Heights in metres. `rises` is the fall of a headwater in one step, and 0 at sea; `start` decides where rivers begin. */
export function erode(rises: Lattice, start: Lattice): Lattice {
  const { columns } = rises;
  const heights = start.values.slice();
  for (let round = 0; round < ROUNDS; round++) {
    const { order, receivers } = drain(heights, rises);
    const areas = new Float32Array(heights.length).fill(1);
    for (let i = order.length - 1; i >= 0; i--) areas[receivers[order[i]]] += areas[order[i]];
    for (const point of order) {
      const apart = Math.abs(receivers[point] - point);
      const length = apart === 1 || apart === columns ? 1 : Math.SQRT2;
      const rise = length * rises.values[point] * (1 + areas[point] / HILLSIDE_POINTS) ** AREA_EXPONENT;
      heights[point] = apart === 0 ? 0 : heights[receivers[point]] + rise;
    }
    soften(heights, columns);
  }
  return { ...rises, values: heights };
}

/** Floods the land from the sea and the edges, the lowest shore first. Each point drains the way the water came. */
function drain(heights: Float32Array, { columns, values: rises }: Lattice): Drainage {
  const receivers = new Int32Array(heights.length).fill(-1);
  const order = new Int32Array(heights.length);
  const shoreByMetre = Array.from({ length: HIGHEST_M + 1 }, (): number[] => []);
  const metreOf = (point: number): number => Math.min(HIGHEST_M, Math.floor(heights[point]));
  for (let point = 0; point < heights.length; point++) {
    const isEdge = point < columns || point >= heights.length - columns || (point + 1) % columns < 2;
    if (!isEdge && rises[point] > 0) continue;
    receivers[point] = point;
    shoreByMetre[metreOf(point)].push(point);
  }
  const steps = [-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1];
  for (let flooded = 0, levelM = 0; flooded < order.length;) {
    const point = shoreByMetre[levelM].pop();
    if (point === undefined) {
      levelM++;
      continue;
    }
    order[flooded++] = point;
    for (const step of steps) {
      const next = point + step;
      if (next < 0 || next >= heights.length || receivers[next] >= 0) continue;
      receivers[next] = point;
      shoreByMetre[metreOf(next)].push(next);
      // Over the rim of a hollow, the water runs down into it first.
      levelM = Math.min(levelM, metreOf(next));
    }
  }
  return { order, receivers };
}

/** Slopes creep, which rounds off the cliffs between one valley and the next. */
function soften(heights: Float32Array, columns: number): void {
  const before = heights.slice();
  for (let i = columns; i < heights.length - columns; i++) {
    heights[i] = 0.6 * before[i] + 0.1 * (before[i - 1] + before[i + 1] + before[i - columns] + before[i + columns]);
  }
}
