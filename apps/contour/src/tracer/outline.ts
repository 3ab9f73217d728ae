// The generalised contour is worked out in half cells, x eastwards and y southwards from the grid's corner, so that all
// its arithmetic is exact. Cell centres are the points with both coordinates odd; vertices have one odd and one even.
import { CELL_M, type Grid, type MultiPolygon, type Ring, type Runs, buildRuns } from '@doseg/grid';
import { type Boundary, traceBoundary } from './boundary';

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
  const boundary = traceBoundary(cells, 'separate');
  const [x, y, next, previous] = Array.from({ length: 4 }, () => new Int32Array(3 * cells.ends.length));
  const vertices = { x, y, next, previous, count: 0 };
  const polygons = boundary.components.map((cycles) => {
    const rings = cycles.map((firstEnd) => addRing(vertices, boundary, firstEnd));
    return { rings, area: rings.reduce((sum, ring) => sum + ring.area, 0) };
  });
  return { x, y, next, previous, polygons };
}

type Vertices = Omit<Outline, 'polygons'> & { count: number };

function addRing(vertices: Vertices, { ends, next: nextEnds, rowOf }: Boundary, firstEnd: number): OutlineRing {
  const first = vertices.count;
  let end = firstEnd;
  let turned = true;
  do {
    const following = nextEnds[end];
    const from = 2 * ends[end];
    const to = 2 * ends[following];
    const middle = 2 * rowOf[end >> 1] + 1;
    const line = end & 1 ? middle - 1 : middle + 1;
    const step = Math.sign(to - from);
    // Most cells along a straight side need no vertex.
    if (step !== 0 || turned) addVertex(vertices, from, middle);
    turned = step !== 0;
    if (step !== 0) addVertex(vertices, from + step, line);
    if (Math.abs(to - from) > 2) addVertex(vertices, to - step, line);
    end = following;
  } while (end !== firstEnd);
  const { x, y, next, previous, count } = vertices;
  next[count - 1] = first;
  previous[first] = count - 1;
  // The shoelace formula.
  let area = 0;
  for (let v = first; v < count; v++) area += x[next[v]] * y[v] - x[v] * y[next[v]];
  return { first, vertices: count - first, area };
}

function addVertex(vertices: Vertices, x: number, y: number): void {
  const v = vertices.count++;
  vertices.x[v] = x;
  vertices.y[v] = y;
  vertices.next[v] = v + 1;
  vertices.previous[v] = v - 1;
}

export function areaOf({ polygons }: Outline): number {
  return polygons.reduce((sum, { area }) => sum + area, 0);
}

export function outlineInMetres(outline: Outline, grid: Grid): MultiPolygon {
  const points = outline.polygons.flatMap(({ rings }) => rings).reduce((sum, ring) => sum + ring.vertices + 1, 0);
  const coordinates = new Float64Array(2 * points);
  let at = 0;
  const take = ({ vertices }: OutlineRing): Ring => coordinates.subarray(at, (at += 2 * (vertices + 1)));
  return outline.polygons.map(({ rings }) => rings.map((ring) => writeRing(take(ring), outline, ring.first, grid)));
}

function writeRing(ring: Ring, { x, y, next }: Outline, first: number, { westM, northM }: Grid): Ring {
  for (let at = 0, v = first; at < ring.length; at += 2, v = next[v]) {
    ring[at] = westM + x[v] * HALF_CELL_M;
    ring[at + 1] = northM - y[v] * HALF_CELL_M;
  }
  return ring;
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
