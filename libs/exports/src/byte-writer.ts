const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** UTF-8 text built straight in bytes: for a contour's coordinates, several times as fast as toFixed and join. */
export class ByteWriter {
  #bytes = Buffer.allocUnsafe(1 << 14);
  #length = 0;

  text(text: string): void {
    this.#reserve(3 * text.length);
    this.#length += this.#bytes.write(text, this.#length);
  }

  /** A few characters of punctuation. */
  ascii(text: string): void {
    this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) this.#bytes[this.#length++] = text.charCodeAt(i);
  }

  /** An angle of at most 180°, to 7 decimals: about a centimetre. */
  degrees(value: number): void {
    this.#reserve(12);
    const bytes = this.#bytes;
    let units = Math.round(Math.abs(value) * 1e7) | 0;
    if (value < 0 && units > 0) bytes[this.#length++] = MINUS;
    const start = this.#length;
    this.#length += units >= 1e9 ? 11 : units >= 1e8 ? 10 : 9;
    const point = this.#length - 8;
    bytes[point] = POINT;
    for (let at = this.#length - 1; at >= start; at--) {
      if (at === point) continue;
      const rest = (units / 10) | 0;
      bytes[at] = ZERO + units - 10 * rest;
      units = rest;
    }
  }

  finish(): Uint8Array {
    // A copy, so that the unwritten rest of the buffer does not travel to another thread with it.
    return new Uint8Array(this.#bytes.subarray(0, this.#length));
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.#length + count));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }
}
