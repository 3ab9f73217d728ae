import type { GroundMap } from '../point/ground-map';
import { GREATEST_BEND, type PathPlane } from '../point/path-plane';
import { ScratchArray } from './scratch-array';

/** The directions of some paths, as unit vectors with their `pseudoAnglesOf`. */
export interface Directions {
  readonly easts: Float64Array;
  readonly norths: Float64Array;
  readonly pseudoAngles: Float64Array;
  /** The paths' indices, clockwise. A `direction` is an index into this. */
  readonly order: Uint32Array;
}

const LIST_HEADS = new ScratchArray(Uint32Array);
const PLACE = new Float64Array(2);

/** Where each step of a ray passes onto other ground, as the ray turns through some directions. */
export class GroundChanges {
  /** The ground of each step in the first direction. */
  readonly initial: Uint16Array;
  /** For each direction, the index into `#changes` of the head of its linked list of changes; 0 for none. */
  readonly #listHeads: Uint32Array;
  /** Three numbers per change: its step, its new ground, and the index of the next change in the list. */
  #changes = new Uint32Array(3 * 1024);
  #used = 3;

  readonly #map: GroundMap;
  readonly #plane: PathPlane;
  readonly #easts: Float64Array;
  readonly #norths: Float64Array;
  readonly #pseudoAngles: Float64Array;
  readonly #order: Uint32Array;
  /** The step whose arc is being followed, and its ground in the last direction read. */
  #step = 0;
  #code = 0;

  constructor(map: GroundMap, plane: PathPlane, { easts, norths, pseudoAngles, order }: Directions, steps: number) {
    this.#map = map;
    this.#plane = plane;
    this.#easts = easts;
    this.#norths = norths;
    this.#pseudoAngles = pseudoAngles;
    this.#order = order;
    this.#listHeads = LIST_HEADS.take(order.length).fill(0);
    this.initial = new Uint16Array(steps);
    for (; this.#step < steps; this.#step++) {
      this.#code = this.#codeIn(0);
      this.initial[this.#step] = this.#code;
      this.#followArc(0, pseudoAngles.length - 1);
    }
  }

  /** Applies to a ray the changes between the previous direction and this one. */
  turn(ray: { setGround(step: number, code: number): void }, direction: number): void {
    const changes = this.#changes;
    for (let i = this.#listHeads[direction]; i !== 0; i = changes[i + 2]) {
      ray.setGround(changes[i], changes[i + 1]);
    }
  }

  /** Halves the arc between two directions until each part is of one ground, or has a single change. */
  #followArc(first: number, last: number): void {
    if (last - first <= 1) {
      this.#recordChange(last);
      return;
    }
    if (this.#pseudoAngles[this.#order[last]] - this.#pseudoAngles[this.#order[first]] <= 1) {
      const columnA = this.#place(first)[0];
      const rowA = PLACE[1];
      const columnB = this.#place(last)[0];
      const rowB = PLACE[1];
      // Up to a right angle, an arc leaves its chord by less than chord²/6r. The grid's scale is at least 0.9999.
      const chord = Math.abs(columnB - columnA) + Math.abs(rowB - rowA);
      const bulge = chord * (chord / (6 * (this.#step + 0.5)) + GREATEST_BEND) + 1e-9;
      const columns = linesBetween(columnA, columnB, bulge);
      const lines = columns + linesBetween(rowA, rowB, bulge);
      if (lines === 0 || this.#map.isUniform(columnA, rowA, columnB, rowB, bulge)) return;
      // An arc cuts a line at most twice, so with its ends in two neighbouring cells it changes cell just once.
      if (lines === 1 && linesBetween(columnA, columnB, 0) + linesBetween(rowA, rowB, 0) === 1) {
        this.#recordChange(this.#firstInNextCell(first, last, columns === 1 ? 0 : 1));
        return;
      }
    }
    const middle = (first + last) >> 1;
    this.#followArc(first, middle);
    this.#followArc(middle, last);
  }

  /** The first direction in which the step is in another column (0), or row (1), than in `first`. */
  #firstInNextCell(first: number, last: number, axis: 0 | 1): number {
    const start = Math.floor(this.#place(first)[axis]);
    while (last - first > 1) {
      const middle = (first + last) >> 1;
      if (Math.floor(this.#place(middle)[axis]) === start) first = middle;
      else last = middle;
    }
    return last;
  }

  #recordChange(direction: number): void {
    const code = this.#codeIn(direction);
    if (code === this.#code) return;
    if (this.#used === this.#changes.length) {
      const larger = new Uint32Array(2 * this.#used);
      larger.set(this.#changes);
      this.#changes = larger;
    }
    this.#code = code;
    this.#changes[this.#used] = this.#step;
    this.#changes[this.#used + 1] = code;
    this.#changes[this.#used + 2] = this.#listHeads[direction];
    this.#listHeads[direction] = this.#used;
    this.#used += 3;
  }

  /** The step's column and row in a direction, valid until the next call. */
  #place(direction: number): Float64Array {
    const radius = this.#step + 0.5;
    const path = this.#order[direction];
    this.#plane.placeAt(radius * this.#easts[path], radius * this.#norths[path], PLACE);
    return PLACE;
  }

  #codeIn(direction: number): number {
    const place = this.#place(direction);
    return this.#map.codeAt(place[0], place[1]);
  }
}

/** How many of the lines between cells lie between two coordinates, or within `pad` of them. */
function linesBetween(a: number, b: number, pad: number): number {
  return Math.floor(Math.max(a, b) + pad) - Math.floor(Math.min(a, b) - pad);
}
