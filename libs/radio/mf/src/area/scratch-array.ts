/** A reusable array. Allocating megabytes for every sweep would cost as much as the sweep. */
export class ScratchArray<Values extends Float64Array | Uint32Array> {
  #values: Values;

  constructor(private readonly Type: new (length: number) => Values) {
    this.#values = new Type(0);
  }

  /** The array is not cleared, and is valid until the next call. */
  take(length: number): Values {
    if (length > this.#values.length) this.#values = new this.Type(Math.max(length, 2 * this.#values.length));
    return this.#values.subarray(0, length) as Values;
  }
}
