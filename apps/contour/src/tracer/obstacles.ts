import type { Runs } from '@doseg/grid';
import { HALF_CELL_M, type Outline, crossingX } from './outline';

/** An edge keeps 5 m from every obstacle, which is more than rounding or another projection can move it. */
const CLEARANCE = 5 / HALF_CELL_M;

/** An edge is blocked if it sweeps over an obstacle or comes too near one. One through a cell's centre leaves that cell neither in nor out. */
export const EdgeCheck = { Clear: 0, ThroughCentre: 1, Blocked: 2 } as const;
export type EdgeCheck = (typeof EdgeCheck)[keyof typeof EdgeCheck];

/** A cell has four points: its north-west corner, the middles of its north and west sides, and its centre. */
const bitOf = (x: number, y: number): number => 1 << ((x & 1) + 2 * (y & 1));

/** The points, in half cells, that an edge must not sweep over: the centres of cells left out, and all vertices. */
export class Obstacles {
  readonly #outline: Outline;
  readonly #stride: number;
  readonly #cells: Uint8Array;

  constructor({ columns, rows, rowStarts, ends }: Runs, outline: Outline) {
    const { next, polygons } = outline;
    this.#outline = outline;
    const stride = columns + 1;
    this.#stride = stride;
    this.#cells = new Uint8Array(stride * (rows + 1)).fill(bitOf(1, 1));
    for (let row = 0; row < rows; row++) {
      for (let run = rowStarts[row]; run < rowStarts[row + 1]; run++) {
        this.#cells.fill(0, row * stride + ends[2 * run], row * stride + ends[2 * run + 1]);
      }
    }
    for (const { first, vertices } of polygons.flatMap(({ rings }) => rings)) {
      for (let i = 0, v = first; i < vertices; i++, v = next[v]) this.toggle(v);
    }
  }

  /** Adds a vertex, or takes it away. */
  toggle(vertex: number): void {
    const x = this.#outline.x[vertex];
    const y = this.#outline.y[vertex];
    this.#cells[(y >> 1) * this.#stride + (x >> 1)] ^= bitOf(x, y);
  }

  /** Checks the edge a–c that would replace a–b–c. */
  checkEdge(a: number, b: number, c: number): EdgeCheck {
    const { x, y } = this.#outline;
    let check: EdgeCheck = EdgeCheck.Clear;
    const dx = x[c] - x[a];
    const dy = y[c] - y[a];
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    // Both this and `offset` are distances from the edge, times its length.
    const clearance = CLEARANCE * Math.sqrt(dx * dx + dy * dy);
    for (let step = 1; step < steps; step++) {
      const atX = (x[a] + (dx * step) / steps + 0.5) | 0;
      const atY = (y[a] + (dy * step) / steps + 0.5) | 0;
      const offset = Math.abs((atX - x[a]) * dy - (atY - y[a]) * dx);
      if (offset >= clearance) continue;
      if (this.#has(atX, atY) && (atX !== x[b] || atY !== y[b])) return EdgeCheck.Blocked;
      if (offset === 0 && (atX & atY & 1) === 1) check = EdgeCheck.ThroughCentre;
    }
    return this.#anyWithin(a, b, c) ? EdgeCheck.Blocked : check;
  }

  /** Whether an obstacle lies within a triangle of vertices. Its sides do not count. */
  #anyWithin(a: number, b: number, c: number): boolean {
    const { x, y } = this.#outline;
    const north = y[a] <= y[b] && y[a] <= y[c] ? a : y[b] <= y[c] ? b : c;
    const south = y[a] > y[b] && y[a] > y[c] ? a : y[b] > y[c] ? b : c;
    const middle = a + b + c - north - south;
    for (let atY = y[north] + 1; atY < y[south]; atY++) {
      const long = crossingX(x, y, north, south, atY);
      const short = atY < y[middle] ? crossingX(x, y, north, middle, atY) : crossingX(x, y, middle, south, atY);
      const east = Math.max(long, short);
      for (let atX = (Math.min(long, short) | 0) + 1; atX < east; atX++) if (this.#has(atX, atY)) return true;
    }
    return false;
  }

  #has(x: number, y: number): boolean {
    return (this.#cells[(y >> 1) * this.#stride + (x >> 1)] & bitOf(x, y)) !== 0;
  }
}
