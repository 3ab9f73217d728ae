import { type Position, toPosition } from '@doseg/grid';

/** Over a square of this side, a quadratic in each direction follows the projection within a millimetre. */
const SQUARE_M = 8192;

/**
 * `toPosition` for the many close points of a contour, by interpolation within fixed squares of the grid.
 * The result depends on the point alone, so rings that touch still do.
 */
export class QuickPositions {
  readonly #squares = new Map<number, Float64Array>();
  #key = NaN;
  #nodes: Float64Array = new Float64Array(0);

  at(eastingM: number, northingM: number): Position {
    const column = Math.floor(eastingM / SQUARE_M);
    const row = Math.floor(northingM / SQUARE_M);
    const key = row * 2 ** 16 + column;
    if (key !== this.#key) {
      this.#key = key;
      this.#nodes = this.#squares.get(key) ?? nodesOf(column, row);
      this.#squares.set(key, this.#nodes);
    }
    const u = eastingM / SQUARE_M - column;
    const v = northingM / SQUARE_M - row;
    return { longitude: interpolate(this.#nodes, 0, u, v), latitude: interpolate(this.#nodes, 9, u, v) };
  }
}

/** Nine longitudes and nine latitudes: of a square's corners, the middles of its sides and its centre. */
function nodesOf(column: number, row: number): Float64Array {
  const nodes = new Float64Array(18);
  for (let i = 0; i < 9; i++) {
    const { longitude, latitude } = toPosition({
      eastingM: (column + (i % 3) / 2) * SQUARE_M,
      northingM: (row + Math.floor(i / 3) / 2) * SQUARE_M,
    });
    nodes[i] = longitude;
    nodes[9 + i] = latitude;
  }
  return nodes;
}

function interpolate(nodes: Float64Array, at: number, u: number, v: number): number {
  const south = parabola(nodes[at], nodes[at + 1], nodes[at + 2], u);
  const middle = parabola(nodes[at + 3], nodes[at + 4], nodes[at + 5], u);
  const north = parabola(nodes[at + 6], nodes[at + 7], nodes[at + 8], u);
  return parabola(south, middle, north, v);
}

/** The parabola through values at 0, ½ and 1. */
function parabola(start: number, middle: number, end: number, t: number): number {
  return start + t * (end - start + 2 * (t - 1) * (start - 2 * middle + end));
}
