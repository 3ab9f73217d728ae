import { invalidInput } from '@doseg/fault';

/** Reads numbers one after another. Reading past the end is a fault of the file, found before anything is allocated. */
export class ByteCursor {
  littleEndian = true;
  readonly #view: DataView;
  #offset = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly place: string,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get remaining(): number {
    return this.bytes.length - this.#offset;
  }

  /** Moves on, and gives the offset that it was at. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) throw invalidInput(`${this.place}: it is cut short or damaged.`);
    this.#offset += length;
    return this.#offset - length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.#offset);
  }

  uint8(): number {
    return this.#view.getUint8(this.skip(1));
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2), this.littleEndian);
  }

  uint32(littleEndian = this.littleEndian): number {
    return this.#view.getUint32(this.skip(4), littleEndian);
  }

  /** The x and y of points that have `dimensions` doubles each. */
  pairs(count: number, dimensions = 2): Float64Array {
    const start = this.skip(8 * dimensions * count);
    const pairs = new Float64Array(2 * count);
    for (let i = 0; i < pairs.length; i++) {
      pairs[i] = this.#view.getFloat64(start + 8 * (dimensions * (i >> 1) + (i & 1)), this.littleEndian);
    }
    return pairs;
  }
}
