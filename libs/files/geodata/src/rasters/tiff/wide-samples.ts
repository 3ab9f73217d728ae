// geotiff refuses integers of 64 bits and their predictor, and misreads samples that reach over five bytes.
import type { Layout } from './layout';
import { SampleFormat } from './tags';

const WIDE_BITS = [27, 29, 30, 31, 64];

export function isWideInteger({ bits, sampleFormat }: Layout): boolean {
  return sampleFormat !== SampleFormat.Float && WIDE_BITS.includes(bits);
}

export function wideIntegers(block: ArrayBufferLike, layout: Layout): ArrayLike<number> {
  if (layout.bits < 64) return unpackBits(new Uint8Array(block), layout);
  const longs = layout.sampleFormat === SampleFormat.Signed ? new BigInt64Array(block) : new BigUint64Array(block);
  return Float64Array.from(longs, Number);
}

/** TIFF 6.0 §14: each sample is stored as its difference from the one to its left. */
export function accumulateLongs(block: ArrayBuffer, { blockColumns, stride }: Layout): void {
  const samples = new BigUint64Array(block);
  for (let i = 0; i < samples.length; i++) if (i % (blockColumns * stride) >= stride) samples[i] += samples[i - stride];
}

/** Samples that are not whole bytes follow each other from the highest bit, and each row starts a byte. */
function unpackBits(bytes: Uint8Array, { bits, rowBytes, blockColumns, blockRows, stride }: Layout): Uint32Array {
  const count = blockColumns * stride;
  const samples = new Uint32Array(count * blockRows);
  for (let row = 0; row < blockRows; row++) {
    for (let bit = 0; bit < count * bits; bit++) {
      const at = row * count + Math.floor(bit / bits);
      samples[at] = (samples[at] << 1) | ((bytes[row * rowBytes + (bit >>> 3)] >> (7 - (bit & 7))) & 1);
    }
  }
  return samples;
}
