// Arrays of numbers travel as bytes. Every platform that Node.js serves us on is little-endian, as the wire is.
import { invalidInput } from '@doseg/fault';
import { bytesOf } from '@doseg/file-io';

interface PackedType<Values> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): Values;
}

export const NO_BYTES = Buffer.alloc(0);

/** The values' own memory, as a bytes field. */
export function pack(values: ArrayBufferView): Buffer {
  return bytesOf(values);
}

/** Takes over a field's memory where it has that to itself. A short field shares Node.js's pool, and is copied. */
export function unpack<Values>(Type: PackedType<Values>, bytes: Uint8Array, field: string): Values {
  if (bytes.length % Type.BYTES_PER_ELEMENT !== 0) {
    throw invalidInput(`${field} has ${bytes.length} bytes, which is no multiple of ${Type.BYTES_PER_ELEMENT}.`);
  }
  const { buffer } = bytes;
  const isAlone = buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length;
  return new Type(isAlone ? buffer : new Uint8Array(bytes).buffer);
}
