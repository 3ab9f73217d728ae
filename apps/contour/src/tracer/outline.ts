// The generalised contour is worked out in half cells, x eastwards and y southwards from the grid's corner, so that all
// its arithmetic is exact. Cell centres are the points with both coordinates odd; vertices have one odd and one even.
import { CELL_M, type Grid, type MultiPolygon, type Ring, type Runs, buildRuns } from '@doseg/grid';
import { traceBoundary } from './boundary';

export const HALF_CELL_M = CELL_M / 2;

/** Areas are doubled and in square half cells, which makes them whole numbers. */
export const AREA_UNITS_PER_CELL = 8;

export interface OutlineRing {
  /** Any one of its vertices. */
  first: number;
  vertices: number;
  /** Negative for a hole. */
  area: number;
}

export interface OutlinePolygon {
  readonly rings: readonly OutlineRing[];
  /** With its holes subtracted. */
  area: number;
}

/** Polygons whose rings are linked lists over shared arrays of vertices, with the inside on the left. */
export interface Outline {
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly polygons: readonly OutlinePolygon[];
}

/** The outline through the middles of the cells' outer sides. It cuts every corner, so no two rings touch. */
export function outlineOf(cells: Runs): Outline {
  const { ends } = cells;
  const boundary = traceBoundary(cells, 'separate');
  const [x, y, next, previous] = Array.from({ length: 4 }, () => new Int32Array(3 * ends.length));
  let count = 0;
  const add = (atX: number, atY: number): void => {
    x[count] = atX;
    y[count] = atY;
    next[count] = count + 1;
    previous[count] = count - 1;
    count++;
  };
  const ringFrom = (firstEnd: number): OutlineRing => {
    const first = count;
    let end = firstEnd;
    let turned = true;
    do {
      const following = boundary.next[end];
      const from = 2 * ends[end];
      const to = 2 * ends[following];
      const middle = 2 * boundary.rowOf[end >> 1] + 1;
      const line = end & 1 ? middle - 1 : middle + 1;
      const step = Math.sign(to - from);
      // Most cells along a straight side need no vertex.
      if (step !== 0 || turned) add(from, middle);
      turned = step !== 0;
      if (step !== 0) add(from + step, line);
      if (Math.abs(to - from) > 2) add(to - step, line);
      end = following;
    } while (end !== firstEnd);
    next[count - 1] = first;
    previous[first] = count - 1;
    // The shoelace formula.
    let area = 0;
    for (let v = first; v < count; v++) area += x[next[v]] * y[v] - x[v] * y[next[v]];
    return { first, vertices: count - first, area };
  };
  const polygons = boundary.components.map((cycles) => {
    const rings = cycles.map(ringFrom);
    return { rings, area: rings.reduce((sum, ring) => sum + ring.area, 0) };
  });
  return { x, y, next, previous, polygons };
}

export function areaOf({ polygons }: Outline): number {
  return polygons.reduce((sum, { area }) => sum + area, 0);
}

export function outlineInMetres({ x, y, next, polygons }: Outline, { westM, northM }: Grid): MultiPolygon {
  const points = polygons.flatMap(({ rings }) => rings).reduce((sum, ring) => sum + ring.vertices + 1, 0);
  const coordinates = new Float64Array(2 * points);
  let at = 0;
  const toRing = ({ first, vertices }: OutlineRing): Ring => {
    const start = at;
    for (let i = 0, v = first; i <= vertices; i++, v = next[v]) {
      coordinates[at++] = westM + x[v] * HALF_CELL_M;
      coordinates[at++] = northM - y[v] * HALF_CELL_M;
    }
    return coordinates.subarray(start, at);
  };
  return polygons.map(({ rings }) => rings.map(toRing));
}

/** Where the line through two vertices meets a row. It is a single division of small integers, so a whole result is exact. */
export function crossingX(x: Int32Array, y: Int32Array, a: number, b: number, atY: number): number {
  return x[a] + ((x[b] - x[a]) * (atY - y[a])) / (y[b] - y[a]);
}

/** The cells whose centres the outline holds. */
export function cellsInside({ x, y, next, polygons }: Outline, size: Pick<Runs, 'columns' | 'rows'>): Runs {
  const crossings = Array.from({ length: size.rows }, (): number[] => []);
  for (const { first, vertices } of polygons.flatMap(({ rings }) => rings)) {
    for (let i = 0, a = first; i < vertices; i++, a = next[a]) {
      const b = next[a];
      const south = Math.max(y[a], y[b]);
      for (let middle = Math.min(y[a], y[b]) | 1; middle < south; middle += 2) {
        crossings[middle >> 1].push((crossingX(x, y, a, b, middle) + 1) >> 1);
      }
    }
  }
  return buildRuns(size, (row, add) => {
    const columns = new Int32Array(crossings[row]).sort();
    for (let i = 0; i < columns.length; i += 2) add(columns[i], columns[i + 1]);
  });
}
