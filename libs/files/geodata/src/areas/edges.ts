import { invalidInput } from '@doseg/fault';
import { type Ring, boundsOfRings } from '@doseg/grid';

/** Nearer than this, points count as one: files round their coordinates, to about a centimetre. */
export const TOUCH_M = 0.05;
/** Bounds the time that one polygon takes to about a second. */
const MAX_COMPARISONS = 200_000_000;

/** The edges of a polygon's rings, indexed by bands of northing. Edge `i` runs from point `i` to point `next[i]`. */
export class Edges {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The index of each edge's ring. */
  readonly ring: Int32Array;
  /** From the south, the edges that come within `TOUCH_M` of each band. */
  readonly bands: number[][];
  readonly #southM: number;
  readonly #bandM: number;
  #count = 0;
  #comparisons = 0;

  constructor(
    rings: readonly Ring[],
    private readonly place: string,
  ) {
    const most = rings.reduce((sum, { length }) => sum + length / 2, 0);
    [this.x, this.y] = [new Float64Array(most), new Float64Array(most)];
    [this.next, this.previous, this.ring] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
    rings.forEach((ring, index) => this.#add(ring, index));

    const { y, next } = this;
    const { south, north } = boundsOfRings(rings);
    let climbM = 0;
    for (let edge = 0; edge < this.#count; edge++) climbM += Math.abs(y[next[edge]] - y[edge]);
    // So that an edge is in two bands on average, and there are no more bands than edges.
    this.#bandM = Math.max(Math.max(climbM, north - south) / Math.max(1, this.#count), 4 * TOUCH_M);
    this.#southM = south - TOUCH_M;
    this.bands = Array.from({ length: this.#count > 0 ? this.#bandAt(north + TOUCH_M) + 1 : 0 }, () => []);
    for (let edge = 0; edge < this.#count; edge++) {
      const first = this.#bandAt(Math.min(y[edge], y[next[edge]]) - TOUCH_M);
      const last = this.#bandAt(Math.max(y[edge], y[next[edge]]) + TOUCH_M);
      for (let band = first; band <= last; band++) this.bands[band].push(edge);
    }
  }

  /** Whether a place touches the segment between two points, which may be one. */
  touches(eastingM: number, northingM: number, from: number, to: number): boolean {
    const { x, y } = this;
    const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
    const [px, py] = [eastingM - x[from], northingM - y[from]];
    const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    return (px - share * dx) ** 2 + (py - share * dy) ** 2 <= TOUCH_M ** 2;
  }

  isOnRing(eastingM: number, northingM: number, ring: number): boolean {
    return this.#near(northingM).some(
      (edge) => this.ring[edge] === ring && this.touches(eastingM, northingM, edge, this.next[edge]),
    );
  }

  /** Those that a line due west from the place crosses an odd number of times. */
  ringsAround(eastingM: number, northingM: number): number[] {
    const { x, y, next, ring } = this;
    const odd = new Set<number>();
    for (const edge of this.#near(northingM)) {
      const end = next[edge];
      if (y[edge] > northingM === y[end] > northingM) continue;
      const crossingM = x[edge] + ((northingM - y[edge]) / (y[end] - y[edge])) * (x[end] - x[edge]);
      if (crossingM < eastingM && !odd.delete(ring[edge])) odd.add(ring[edge]);
    }
    return [...odd];
  }

  /** Counts comparisons of edges, and refuses a polygon that needs too many. */
  spend(comparisons: number): void {
    if ((this.#comparisons += comparisons) > MAX_COMPARISONS)
      throw invalidInput(`${this.place}: its polygon has too many edges side by side to be checked. Simplify it.`);
  }

  #near(northingM: number): number[] {
    const band = this.bands.at(this.#bandAt(northingM)) ?? [];
    this.spend(band.length);
    return band;
  }

  #bandAt(northingM: number): number {
    return Math.floor((northingM - this.#southM) / this.#bandM);
  }

  /** Without repeated points. A ring that is left with fewer than three has no edges. */
  #add(ring: Ring, index: number): void {
    const { x, y } = this;
    const isAt = (point: number, eastingM: number, northingM: number): boolean =>
      Math.abs(x[point] - eastingM) < TOUCH_M && Math.abs(y[point] - northingM) < TOUCH_M;
    const first = this.#count;
    let end = first;
    for (let i = 0; i < ring.length; i += 2) {
      if (end > first && isAt(end - 1, ring[i], ring[i + 1])) continue;
      x[end] = ring[i];
      y[end++] = ring[i + 1];
    }
    while (end > first + 1 && isAt(end - 1, x[first], y[first])) end--;
    if (end - first < 3) return;
    for (let point = first; point < end; point++) {
      this.next[point] = point + 1 < end ? point + 1 : first;
      this.previous[point] = point > first ? point - 1 : end - 1;
      this.ring[point] = index;
    }
    this.#count = end;
  }
}
