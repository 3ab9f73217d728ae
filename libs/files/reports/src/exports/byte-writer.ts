const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** The most that `putDegrees` writes. */
export const DEGREES_BYTES = 12;

/** Writes an angle of at most 180° to 7 decimals, about a centimetre, and returns where it ends. */
export function putDegrees(bytes: Uint8Array, at: number, degrees: number): number {
  const units = (Math.abs(degrees) * 1e7 + 0.5) | 0;
  if (degrees < 0 && units > 0) bytes[at++] = MINUS;
  const whole = (units / 1e7) | 0;
  if (whole >= 100) bytes[at++] = ZERO + 1;
  if (whole >= 10) bytes[at++] = ZERO + (((whole / 10) | 0) % 10);
  bytes[at++] = ZERO + (whole % 10);
  bytes[at] = POINT;
  for (let digit = 7, rest = (units - whole * 1e7) | 0; digit > 0; digit--) {
    const tens = (rest / 10) | 0;
    bytes[at + digit] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at + 8;
}

/** UTF-8 text built straight in bytes, which spares a contour a string for each of its coordinates. */
export class ByteWriter {
  protected bytes: Buffer;
  protected length = 0;

  constructor(expectedBytes: number) {
    this.bytes = Buffer.alloc(expectedBytes);
  }

  text(text: string): void {
    this.reserve(Buffer.byteLength(text));
    this.length += this.bytes.write(text, this.length);
  }

  /** A few characters of punctuation. */
  ascii(text: string): void {
    this.reserve(text.length);
    for (let i = 0; i < text.length; i++) this.bytes[this.length++] = text.charCodeAt(i);
  }

  degrees(value: number): void {
    this.reserve(DEGREES_BYTES);
    this.length = putDegrees(this.bytes, this.length, value);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  protected reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.alloc(2 * (this.length + count));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
