/** 6.4 km. Between nodes so far apart, a map projection departs from a straight line by less than a metre or two. */
const SPACING = 64;
const KEY_STRIDE = 1 << 14;

/** A smooth and costly function of two coordinates with several values, bilinear between nodes computed on demand. */
export class Mesh {
  readonly #compute: (a: number, b: number) => readonly number[];
  readonly #nodes = new Map<number, readonly number[]>();
  readonly #squares = new Map<number, Float64Array>();
  #lastKey = NaN;
  #lastSquare: Float64Array = new Float64Array(0);

  constructor(compute: (a: number, b: number) => readonly number[]) {
    this.#compute = compute;
  }

  /** The function's value number `index`. */
  at(a: number, b: number, index: number): number {
    const i = Math.floor(a / SPACING);
    const j = Math.floor(b / SPACING);
    const key = i * KEY_STRIDE + j;
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastSquare = this.#squares.get(key) ?? this.#addSquare(i, j);
    }
    const terms = this.#lastSquare;
    const s = a / SPACING - i;
    const t = b / SPACING - j;
    return terms[4 * index] + s * terms[4 * index + 1] + t * (terms[4 * index + 2] + s * terms[4 * index + 3]);
  }

  #addSquare(i: number, j: number): Float64Array {
    const [p, q, r, s] = [this.#node(i, j), this.#node(i + 1, j), this.#node(i, j + 1), this.#node(i + 1, j + 1)];
    const terms = Float64Array.from(
      p.flatMap((value, k) => [value, q[k] - value, r[k] - value, s[k] - r[k] - q[k] + value]),
    );
    this.#squares.set(i * KEY_STRIDE + j, terms);
    return terms;
  }

  #node(i: number, j: number): readonly number[] {
    const values = this.#nodes.get(i * KEY_STRIDE + j) ?? this.#compute(i * SPACING, j * SPACING);
    this.#nodes.set(i * KEY_STRIDE + j, values);
    return values;
  }
}
