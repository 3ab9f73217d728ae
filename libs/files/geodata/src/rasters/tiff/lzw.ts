const CLEAR = 256;
const END = 257;
const FIRST_ENTRY = 258;
const MAX_ENTRIES = 4096;

/** TIFF 6.0 §13, up to `size` bytes. Each string of the table is kept as the place in the output where it first stood. */
export function unpackLzw(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  const starts = new Int32Array(MAX_ENTRIES);
  const lengths = new Int32Array(MAX_ENTRIES);
  let entries = FIRST_ENTRY;
  let width = 9;
  let written = 0;
  let previousLength = 0;
  for (let at = 0, buffer = 0, bits = 0; written < size;) {
    for (; bits < width && at < packed.length; bits += 8) buffer = (buffer << 8) | packed[at++];
    if (bits < width) break;
    bits -= width;
    const code = (buffer >> bits) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      entries = FIRST_ENTRY;
      width = 9;
      previousLength = 0;
      continue;
    }
    if (previousLength > 0 && entries < MAX_ENTRIES) {
      starts[entries] = written - previousLength;
      lengths[entries++] = previousLength + 1;
      // TIFF widens its codes one entry sooner than it must.
      if (entries === (1 << width) - 1 && width < 12) width++;
    }
    if (code >= entries) throw new Error('an LZW code is not in the table');
    if (code < CLEAR) {
      out[written++] = code;
      previousLength = 1;
    } else {
      previousLength = Math.min(lengths[code], size - written);
      for (let from = starts[code], end = from + previousLength; from < end;) out[written++] = out[from++];
    }
  }
  return out.subarray(0, written);
}
