import { invalidInput } from '@doseg/fault';
import { type Transform, invertTransform } from '../layer';

const TOLERANCE_PIXELS = 0.05;

/** The transform that ground control points define: six numbers each, as column, row, 0, x, y, 0. It must fit them all. */
export function transformOfControlPoints(tiepoints: Float64Array, name: string): Transform {
  const points = Array.from({ length: Math.floor(tiepoints.length / 6) }, (_, i) => {
    const [column, row, , x, y] = tiepoints.subarray(6 * i);
    return { column, row, x, y };
  });
  const [first] = points;
  const steps = points.map(({ column, row, x, y }) => ({
    column: column - first.column,
    row: row - first.row,
    x: x - first.x,
    y: y - first.y,
  }));
  type Step = (typeof steps)[number];
  const greatest = (size: (step: Step) => number): Step =>
    steps.reduce((best, step) => (size(step) > size(best) ? step : best));
  // The widest triangle at the first point gives the best-conditioned solution.
  const u = greatest(({ column, row }) => Math.hypot(column, row));
  const areaWith = ({ column, row }: Step): number => u.column * row - u.row * column;
  const v = greatest((step) => Math.abs(areaWith(step)));
  const along = (axis: 'x' | 'y'): [number, number, number] => {
    const perColumn = (u[axis] * v.row - v[axis] * u.row) / areaWith(v);
    const perRow = (v[axis] * u.column - u[axis] * v.column) / areaWith(v);
    return [first[axis] - first.column * perColumn - first.row * perRow, perColumn, perRow];
  };
  const transform: Transform = [...along('x'), ...along('y')];
  const fits = points.every(({ column, row, x, y }) => {
    const pixel = invertTransform(transform, x, y);
    return Math.hypot(pixel[0] - column, pixel[1] - row) <= TOLERANCE_PIXELS;
  });
  if (!fits)
    throw invalidInput(`${name}: its control points do not describe a regular grid. Rectify it with gdalwarp.`);
  return transform;
}
