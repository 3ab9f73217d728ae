/** 6.4 km. Between nodes so far apart, a map projection departs from a straight line by less than a metre or two. */
const SPACING = 64;
const KEY_STRIDE = 1 << 14;

/** A smooth and costly function of two coordinates with several values, bilinear between nodes computed on demand. */
export class Mesh {
  readonly #compute: (a: number, b: number) => readonly number[];
  readonly #nodes = new Map<number, readonly number[]>();
  readonly #squares = new Map<number, readonly number[]>();
  #lastKey = NaN;
  #lastSquare: readonly number[] = [];

  constructor(compute: (a: number, b: number) => readonly number[]) {
    this.#compute = compute;
  }

  /** The function's value number `index`. */
  at(a: number, b: number, index: number): number {
    return bilinear(this.#squareAt(a, b), a, b, index);
  }

  /** Writes as many of its values as there is room for. */
  writeAt(a: number, b: number, values: Float64Array): void {
    const terms = this.#squareAt(a, b);
    for (let index = 0; index < values.length; index++) values[index] = bilinear(terms, a, b, index);
  }

  #squareAt(a: number, b: number): readonly number[] {
    const i = Math.floor(a / SPACING) | 0;
    const j = Math.floor(b / SPACING) | 0;
    const key = i * KEY_STRIDE + j;
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastSquare = this.#squares.get(key) ?? this.#addSquare(i, j);
    }
    return this.#lastSquare;
  }

  #addSquare(i: number, j: number): readonly number[] {
    const [p, q, r, s] = [this.#node(i, j), this.#node(i + 1, j), this.#node(i, j + 1), this.#node(i + 1, j + 1)];
    const terms: number[] = [];
    for (let k = 0; k < p.length; k++) terms.push(p[k], q[k] - p[k], r[k] - p[k], s[k] - r[k] - q[k] + p[k]);
    this.#squares.set(i * KEY_STRIDE + j, terms);
    return terms;
  }

  #node(i: number, j: number): readonly number[] {
    const values = this.#nodes.get(i * KEY_STRIDE + j) ?? this.#compute(i * SPACING, j * SPACING);
    this.#nodes.set(i * KEY_STRIDE + j, values);
    return values;
  }
}

function bilinear(terms: readonly number[], a: number, b: number, index: number): number {
  const s = a / SPACING - Math.floor(a / SPACING);
  const t = b / SPACING - Math.floor(b / SPACING);
  return terms[4 * index] + s * terms[4 * index + 1] + t * (terms[4 * index + 2] + s * terms[4 * index + 3]);
}
