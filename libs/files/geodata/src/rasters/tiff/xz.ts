import { crc32 } from 'node:zlib';

const BLOCK_HEADER_AT = 12;
const TWO_FILTERS = 1;
const DELTA_FILTER = 3;

/** What TIFF calls LZMA: an .xz stream. libtiff adds xz's delta filter, which the decoder lacks, so it is undone here. */
export async function unpackXz(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const stream = Buffer.from(packed);
  const distance = removeDeltaFilter(stream);
  const out = new Uint8Array(size);
  let written = 0;
  for await (const chunk of new XzReadableStream(new Blob([stream]).stream()) as AsyncIterable<Uint8Array>) {
    out.set(chunk, written);
    written += chunk.length;
  }
  if (distance > 0) for (let i = distance; i < written; i++) out[i] += out[i - distance];
  return out.subarray(0, written);
}

/** Takes the filter out of the block header (.xz format §3.1), keeping its length. Gives its distance, or 0 if absent. */
function removeDeltaFilter(stream: Buffer): number {
  const header = stream.subarray(BLOCK_HEADER_AT, BLOCK_HEADER_AT + 4 * stream[BLOCK_HEADER_AT]);
  if (header[1] !== TWO_FILTERS || header[2] !== DELTA_FILTER) return 0;
  const distance = header[4] + 1;
  header[1] = 0;
  header.copyWithin(2, 5).fill(0, header.length - 3);
  stream.writeUInt32LE(crc32(header), BLOCK_HEADER_AT + header.length);
  return distance;
}
