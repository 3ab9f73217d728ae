// From the decompressed bytes of a block to numbers. Typed arrays are little-endian wherever Doseg runs.
import { bytesOf } from '@doseg/file-io';
import type { Layout } from './layout';
import { Predictor, SampleFormat } from './tags';

type Samples = ArrayLike<number>;

/** The wanted band of `rows` rows, with `noData` as NaN. `bytes` is changed. */
export function toValues(bytes: Uint8Array, layout: Layout, rows: number, noData: number): Float32Array {
  const samples = toSamples(bytes, layout, rows);
  const { stride, sample } = layout;
  const values = new Float32Array(layout.blockColumns * rows);
  if (stride === 1 && samples.length === values.length) values.set(samples);
  else for (let i = 0; i < values.length; i++) values[i] = samples[i * stride + sample];
  // A no-data value is written as decimal text, which a float32 need not equal.
  if (!Number.isNaN(noData)) blank(values, Math.fround(noData));
  return values;
}

function blank(values: Float32Array, marker: number): void {
  for (let i = 0; i < values.length; i++) if (values[i] === marker) values[i] = NaN;
}

/** Every band, in the file's own type. `block` is changed. */
export function toSamples(block: Uint8Array, layout: Layout, rows: number): Samples {
  const { bits, rowBytes, predictor, sampleFormat } = layout;
  if (![8, 16, 32, 64].includes(bits)) return unpackBits(block, layout, rows);
  const size = bits / 8;
  const bytes = (block.byteOffset % size === 0 ? block : new Uint8Array(block)).subarray(0, rowBytes * rows);
  const view = <View>(type: new (buffer: ArrayBuffer, offset: number, length: number) => View): View =>
    new type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / size);

  if (predictor === Predictor.FloatingPoint) gatherBytePlanes(bytes, layout);
  else if (!layout.littleEndian) swapBytes(bytes, size);
  if (predictor === Predictor.Horizontal) {
    if (size === 8) accumulateLongs(view(BigUint64Array), rowBytes / size, layout.stride);
    else
      accumulate(
        size === 1 ? bytes : size === 2 ? view(Uint16Array) : view(Uint32Array),
        rowBytes / size,
        layout.stride,
      );
  }

  if (sampleFormat === SampleFormat.Float) {
    if (size === 2) return Float32Array.from(view(Uint16Array), fromHalfFloat);
    const floats = size === 4 ? view(Float32Array) : view(Float64Array);
    if (predictor === Predictor.FloatingPoint && !layout.littleEndian) mendByteOrder(bytes, floats);
    return floats;
  }
  const signed = sampleFormat === SampleFormat.Signed;
  if (size === 1) return signed ? view(Int8Array) : bytes;
  if (size === 2) return signed ? view(Int16Array) : view(Uint16Array);
  if (size === 4) return signed ? view(Int32Array) : view(Uint32Array);
  return Float64Array.from(signed ? view(BigInt64Array) : view(BigUint64Array), Number);
}

function swapBytes(bytes: Uint8Array, size: number): void {
  const buffer = bytesOf(bytes);
  if (size === 2) buffer.swap16();
  else if (size === 4) buffer.swap32();
  else if (size === 8) buffer.swap64();
}

/**
 * With this predictor the file's byte order should not matter, but some versions of libtiff write big-endian floats
 * reversed, and then misread them too. A reversed float has a wild exponent, which tells the two kinds apart.
 */
function mendByteOrder(bytes: Uint8Array, floats: Float32Array | Float64Array): void {
  const countWild = (): number =>
    floats.filter(
      (value) => value !== 0 && (Math.abs(value) < 1e-9 || (Math.abs(value) > 1e9 && Math.abs(value) < 1e38)),
    ).length;
  const asSpecified = countWild();
  if (asSpecified === 0) return;
  swapBytes(bytes, floats.BYTES_PER_ELEMENT);
  if (countWild() >= asSpecified) swapBytes(bytes, floats.BYTES_PER_ELEMENT);
}

/** TIFF 6.0 §14: each sample is stored as its difference from the one to its left. */
function accumulate(samples: Uint8Array | Uint16Array | Uint32Array, rowLength: number, stride: number): void {
  for (let start = 0; start < samples.length; start += rowLength) {
    for (let band = 0; band < stride; band++) accumulateRun(samples, start + band, start + rowLength, stride);
  }
}

/** A function of its own is optimised within the first tile; a loop inside a long one would wait for several. */
function accumulateRun(
  samples: Uint8Array | Uint16Array | Uint32Array,
  from: number,
  to: number,
  stride: number,
): void {
  for (let i = from, sum = 0; i < to; i += stride) samples[i] = sum = (sum + samples[i]) | 0;
}

function accumulateLongs(samples: BigUint64Array, rowLength: number, stride: number): void {
  for (let i = 0; i < samples.length; i++) if (i % rowLength >= stride) samples[i] += samples[i - stride];
}

/** TIFF Technical Note 3: a row holds the highest byte of each float, then the next, and so on, all as differences. */
function gatherBytePlanes(bytes: Uint8Array, { rowBytes, bits, stride }: Layout): void {
  accumulate(bytes, rowBytes, stride);
  const size = bits / 8;
  const count = rowBytes / size;
  const planes = new Uint8Array(rowBytes);
  for (let start = 0; start < bytes.length; start += rowBytes) {
    planes.set(bytes.subarray(start, start + rowBytes));
    for (let plane = 0, from = 0; plane < size; plane++) {
      for (let i = 0, to = start + size - 1 - plane; i < count; i++, to += size) bytes[to] = planes[from++];
    }
  }
}

/** Samples that are not whole bytes follow each other from the highest bit, and each row starts a byte. */
function unpackBits(bytes: Uint8Array, { bits, rowBytes, blockColumns, stride }: Layout, rows: number): Samples {
  const count = blockColumns * stride;
  const samples = new Uint32Array(count * rows);
  for (let row = 0; row < rows; row++) {
    for (let bit = 0; bit < count * bits; bit++) {
      const at = row * count + Math.floor(bit / bits);
      samples[at] = (samples[at] << 1) | ((bytes[row * rowBytes + (bit >>> 3)] >> (7 - (bit & 7))) & 1);
    }
  }
  return samples;
}

function fromHalfFloat(half: number): number {
  const sign = half & 0x8000 ? -1 : 1;
  const exponent = (half >> 10) & 31;
  const fraction = (half & 1023) / 1024;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}
