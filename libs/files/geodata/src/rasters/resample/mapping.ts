import type { Window } from '@doseg/grid';
import type { Point } from '../layer';

/** From one plane to another, such as from cells to a layer's pixels. */
export type Mapping = (x: number, y: number) => Point;

export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export interface MappedPoints {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

const SAMPLES_PER_SIDE = 64;

export function boundsOfWindow({ column, row, columns, rows }: Window): Bounds {
  return { minX: column, minY: row, maxX: column + columns, maxY: row + rows };
}

export function boundsOfPoints({ xs, ys }: MappedPoints): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < xs.length; i++) {
    if (xs[i] < minX) minX = xs[i];
    if (xs[i] > maxX) maxX = xs[i];
    if (ys[i] < minY) minY = ys[i];
    if (ys[i] > maxY) maxY = ys[i];
  }
  return { minX, minY, maxX, maxY };
}

/** The bounds of a rectangle's image, found along its sides. */
export function mapBounds(mapping: Mapping, { minX, minY, maxX, maxY }: Bounds): Bounds {
  const points = Array.from({ length: SAMPLES_PER_SIDE + 1 }, (_, i) => {
    const x = minX + ((maxX - minX) * i) / SAMPLES_PER_SIDE;
    const y = minY + ((maxY - minY) * i) / SAMPLES_PER_SIDE;
    return [mapping(x, minY), mapping(x, maxY), mapping(minX, y), mapping(maxX, y)];
  }).flat();
  return boundsOfPoints({ xs: Float64Array.from(points, ([x]) => x), ys: Float64Array.from(points, ([, y]) => y) });
}

/** The unit squares that the bounds touch, once they are grown by a margin. */
export function windowTouching({ minX, minY, maxX, maxY }: Bounds, marginX = 0, marginY = marginX): Window {
  const [column, row] = [Math.floor(minX - marginX), Math.floor(minY - marginY)];
  return { column, row, columns: Math.floor(maxX + marginX) + 1 - column, rows: Math.floor(maxY + marginY) + 1 - row };
}

/** The unit squares whose centres are within the bounds. */
export function windowWithin({ minX, minY, maxX, maxY }: Bounds): Window {
  const [column, row, right, bottom] = [minX, minY, maxX, maxY].map((edge) => Math.ceil(edge - 0.5 - 1e-9) + 0);
  return { column, row, columns: right - column, rows: bottom - row };
}

/**
 * The images of the whole-numbered points of a window, row by row. Only every `step`th is mapped exactly and the rest
 * are bilinear between those: over 1.6 km, a change of projection bends by under 0.2 m. The exact points are multiples
 * of `step`, so a point's image does not depend on the window.
 */
export function mapWindow(mapping: Mapping, { column, row, columns, rows }: Window, step: number): MappedPoints {
  const left = Math.floor(column / step);
  const across = Math.floor((column + columns - 1) / step) - left + 2;
  const knotsOf = (band: number): Point[] =>
    Array.from({ length: across }, (_, i) => mapping((left + i) * step, band * step));
  const xs = new Float64Array(columns * rows);
  const ys = new Float64Array(columns * rows);
  let below = knotsOf(Math.floor(row / step));
  let above = below;
  for (let y = row, at = 0; y < row + rows; y++) {
    const band = Math.floor(y / step);
    if (y === row || y === band * step) [above, below] = [below, knotsOf(band + 1)];
    const down = y / step - band;
    const between = (knot: number, axis: number): number =>
      above[knot][axis] + (below[knot][axis] - above[knot][axis]) * down;
    for (let knot = 0; knot < across - 1; knot++) {
      const x0 = between(knot, 0);
      const y0 = between(knot, 1);
      const dx = (between(knot + 1, 0) - x0) / step;
      const dy = (between(knot + 1, 1) - y0) / step;
      const start = (left + knot) * step;
      for (let i = Math.max(0, column - start), end = Math.min(step, column + columns - start); i < end; i++, at++) {
        xs[at] = x0 + i * dx;
        ys[at] = y0 + i * dy;
      }
    }
  }
  return { xs, ys };
}
