import { HALF_CELL_M, type Outline } from './outline';
import type { Runs } from './runs';

/** An edge keeps this far from every obstacle, which is more than rounding or another projection can move it. */
export const CLEARANCE_M = 5;

const CLEARANCE = CLEARANCE_M / HALF_CELL_M;

/** A cell has four points: its north-west corner, the middles of its north and west sides, and its centre. */
const bitOf = (x: number, y: number): number => 1 << ((x & 1) + 2 * (y & 1));

/** The points, in half cells, that an edge must not sweep over: the centres of cells left out, and all vertices. */
export class Obstacles {
  readonly #stride: number;
  readonly #cells: Uint8Array;

  constructor({ columns, rows, rowStarts, ends }: Runs, { x, y, next, polygons }: Outline) {
    const stride = columns + 1;
    this.#stride = stride;
    this.#cells = new Uint8Array(stride * (rows + 1)).fill(bitOf(1, 1));
    for (let row = 0; row < rows; row++) {
      for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
        this.#cells.fill(0, row * stride + ends[2 * run], row * stride + ends[2 * run + 1]);
      }
    }
    for (const { first, vertices } of polygons.flatMap(({ rings }) => rings)) {
      for (let i = 0, v = first; i < vertices; i++, v = next[v]) this.toggle(x[v], y[v]);
    }
  }

  toggle(x: number, y: number): void {
    this.#cells[(y >> 1) * this.#stride + (x >> 1)] ^= bitOf(x, y);
  }

  /** Whether an edge keeps its clearance and misses every cell's centre, so that each cell is plainly in or out. */
  allowsEdge(ax: number, ay: number, bx: number, by: number): boolean {
    const dx = bx - ax;
    const dy = by - ay;
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    const near = CLEARANCE * Math.sqrt(dx * dx + dy * dy);
    for (let step = 1; step < steps; step++) {
      const x = Math.floor(ax + (dx * step) / steps + 0.5);
      const y = Math.floor(ay + (dy * step) / steps + 0.5);
      const off = Math.abs((x - ax) * dy - (y - ay) * dx);
      if (off < near && (this.#has(x, y) || (off === 0 && (x & y & 1) === 1))) return false;
    }
    return true;
  }

  /** Whether an obstacle lies within a triangle. Its sides do not count. */
  anyWithin(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): boolean {
    if (ay > by) return this.anyWithin(bx, by, ax, ay, cx, cy);
    if (by > cy) return this.anyWithin(ax, ay, cx, cy, bx, by);
    for (let y = ay + 1; y < cy; y++) {
      // A quotient of small whole numbers is whole exactly when it should be.
      const long = ax + ((cx - ax) * (y - ay)) / (cy - ay);
      const short = y < by ? ax + ((bx - ax) * (y - ay)) / (by - ay) : bx + ((cx - bx) * (y - by)) / (cy - by);
      const east = Math.max(long, short);
      for (let x = Math.floor(Math.min(long, short)) + 1; x < east; x++) {
        if (this.#has(x, y)) return true;
      }
    }
    return false;
  }

  #has(x: number, y: number): boolean {
    return (this.#cells[(y >> 1) * this.#stride + (x >> 1)] & bitOf(x, y)) !== 0;
  }
}
