/** An array that is handed out again and again. Fresh megabytes for every sweep would cost as much as the sweep. */
export class Workspace<Values extends Float64Array | Uint32Array> {
  #values: Values;

  constructor(private readonly Type: new (length: number) => Values) {
    this.#values = new Type(0);
  }

  /** It holds whatever was left in it, and is valid until it is taken again. */
  take(length: number): Values {
    if (length > this.#values.length) this.#values = new this.Type(Math.max(length, 2 * this.#values.length));
    return this.#values.subarray(0, length) as Values;
  }
}
