// The official sheets were laid out in D48/GK and their points then moved to D96/TM, so they drift by some metres.
import { invalidInput } from '@doseg/fault';
import type { Points } from './xyz-points';

export type Spacing = readonly [x: number, y: number];

/** How some coordinates lie about the lattice `anchor + k × step`. */
export interface Fit {
  /** The least and the greatest k. */
  readonly first: number;
  readonly last: number;
  /** The least and the greatest departure. */
  readonly lowest: number;
  readonly highest: number;
}

export function fitAxis(coordinates: ArrayLike<number>, anchor: number, step: number): Fit {
  let [first, last, lowest, highest] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = 0; i < coordinates.length; i++) {
    const index = Math.round((coordinates[i] - anchor) / step);
    const departure = coordinates[i] - anchor - index * step;
    first = Math.min(first, index);
    last = Math.max(last, index);
    lowest = Math.min(lowest, departure);
    highest = Math.max(highest, departure);
  }
  return { first, last, lowest, highest };
}

/** How far a point may be moved to its place on the lattice. */
export function snapLimit(step: number): number {
  return Math.min(step / 4, 6);
}

/** The distances between a sheet's columns and between its rows, in whatever order its points come. */
export function spacingOf(points: Points, name: string): Spacing {
  const axes = [points.xs, points.ys].map((coordinates) => coordinates.toSorted());
  // Both are about a step or more: the first unless the points are shuffled, the second unless a hole takes most of the sheet.
  const roughStep = Math.min(shortestMove(points), Math.max(...axes.map(prevailingGap)));
  const [x, y] = axes.map((sorted) => stepOf(sorted, roughStep / 5));
  const either = x ?? y;
  if (either === undefined) throw invalidInput(`${name}: its points do not form a grid.`);
  return [x ?? either, y ?? either];
}

/** From one point to the next. */
function shortestMove({ xs, ys }: Points): number {
  let shortest = Infinity;
  for (let i = 1; i < xs.length; i++) {
    const distance = Math.max(Math.abs(xs[i] - xs[i - 1]), Math.abs(ys[i] - ys[i - 1]));
    if (distance > 0) shortest = Math.min(shortest, distance);
  }
  return shortest;
}

/** Ascending. */
function gapsOf(sorted: Float64Array): Float64Array {
  return sorted
    .subarray(1)
    .map((value, i) => value - sorted[i])
    .sort();
}

/** Gaps of this size or more make up half of the span. Drift makes many gaps, but short ones. */
function prevailingGap(sorted: Float64Array): number {
  let rest = (sorted[sorted.length - 1] - sorted[0]) / 2;
  return gapsOf(sorted).find((gap) => (rest -= gap) <= 0) ?? 0;
}

/** Coordinates within `drift` of each other are one line of the lattice. Undefined if there is only one line. */
function stepOf(sorted: Float64Array, drift: number): number | undefined {
  const lines: number[] = [];
  for (let start = 0, i = 1; i <= sorted.length; i++) {
    if (i < sorted.length && sorted[i] - sorted[i - 1] <= drift) continue;
    lines.push((sorted[start] + sorted[i - 1]) / 2);
    start = i;
  }
  if (lines.length < 2) return undefined;
  const gaps = gapsOf(Float64Array.from(lines));
  const usual = gaps[gaps.length === 2 ? 0 : gaps.length >> 1];
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / usual), 0);
  const step = (lines[lines.length - 1] - lines[0]) / steps;

  // Drift blurs the measured step of a metric grid, so a round one is preferred wherever it fits.
  const { lowest, highest } = fitAxis(sorted, sorted[0], step);
  const leeway = Math.min(2 * snapLimit(step), 2 * (highest - lowest) + step / 100);
  const round = [25, 2.5, 0.5].map((unit) => Math.round(step / unit) * unit);
  return round.find((candidate) => candidate > 0 && Math.abs(candidate - step) * steps <= leeway) ?? step;
}
