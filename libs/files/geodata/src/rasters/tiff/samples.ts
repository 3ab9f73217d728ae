// From a block of the file to numbers. geotiff fetches the block, undoes the predictor and unpacks bits. Its
// `readRasters` would then copy sample by sample, which takes several times as long as all the rest.
import { bytesOf } from '@doseg/file-io';
import { BaseDecoder } from 'geotiff';
import { type Unpacked, blockUnpacker } from './decompress';
import type { Directory } from './directory';
import type { Layout } from './layout';
import { Predictor, SampleFormat } from './tags';
import { accumulateLongs, isWideInteger, wideIntegers } from './wide-samples';

/** Every band of a block, in the file's own type. */
export interface Samples {
  readonly samples: ArrayLike<number>;
  readonly mask?: Unpacked['mask'];
}

/** Reads at least the first `rows` rows of a block. */
export type ReadSamples = (block: number, rows: number) => Promise<Samples>;

export function sampleReader(directory: Directory, layout: Layout): ReadSamples {
  const { file, image } = directory;
  const { bits, sampleFormat, predictor, blocksAcross, offsets, byteCounts } = layout;
  const unpack = blockUnpacker(directory, layout);

  return async (block, rows) => {
    const decoder = new BlockDecoder(layout, (packed) => unpack(packed, rows));
    if (isWideInteger(layout)) {
      const data = await decoder.decode(new Uint8Array(file.read(offsets[block], byteCounts[block])).buffer);
      return { samples: wideIntegers(data, layout), mask: decoder.mask };
    }
    const [x, y] = [block % blocksAcross, Math.floor(block / blocksAcross)];
    const { data } = await image.getTileOrStrip(x, y, layout.band, decoder);
    if (sampleFormat === SampleFormat.Float && bits === 16) {
      const [view, readHalf] = [new DataView(data), image.getReaderForSample(0)];
      const samples = new Float32Array(data.byteLength / 2).map((_, i) => readHalf.call(view, 2 * i, true));
      return { samples, mask: decoder.mask };
    }
    const samples = image.getArrayForSample(0, data);
    if (sampleFormat === SampleFormat.Float && predictor === Predictor.FloatingPoint && !layout.littleEndian) {
      mendByteOrder(samples.subarray(0, rows * layout.blockColumns * layout.stride) as Float32Array | Float64Array);
    }
    return { samples, mask: decoder.mask };
  };
}

/** Gives little-endian samples, as typed arrays are wherever Doseg runs. */
class BlockDecoder extends BaseDecoder {
  mask: Unpacked['mask'];

  constructor(
    private readonly layout: Layout,
    private readonly unpack: (packed: Uint8Array) => Promise<Unpacked>,
  ) {
    super({
      tileWidth: layout.blockColumns,
      tileHeight: layout.blockRows,
      bitsPerSample: new Array<number>(layout.stride).fill(layout.bits),
      planarConfiguration: 1,
      predictor: hasLongDifferences(layout) ? Predictor.None : layout.predictor,
    });
  }

  override async decodeBlock(packed: ArrayBufferLike): Promise<ArrayBuffer> {
    const { layout } = this;
    const { bytes, mask } = await this.unpack(new Uint8Array(packed));
    this.mask = mask;
    const block = new Uint8Array(layout.rowBytes * layout.blockRows);
    block.set(bytes.subarray(0, block.length));
    // geotiff adds up the differences as little-endian numbers, and so would misread a big-endian file.
    if (!layout.littleEndian && layout.predictor !== Predictor.FloatingPoint) swapBytes(block, layout.bits);
    if (hasLongDifferences(layout)) accumulateLongs(block.buffer, layout);
    return block.buffer;
  }
}

function hasLongDifferences({ bits, predictor }: Layout): boolean {
  return bits === 64 && predictor === Predictor.Horizontal;
}

function swapBytes(samples: Uint8Array | Float32Array | Float64Array, bits: number): void {
  if (bits === 16) bytesOf(samples).swap16();
  else if (bits === 32) bytesOf(samples).swap32();
  else if (bits === 64) bytesOf(samples).swap64();
}

/**
 * With this predictor the file's byte order should not matter, but some versions of libtiff write big-endian floats
 * reversed, and then misread them too. A reversed float has a wild exponent, which tells the two kinds apart.
 */
function mendByteOrder(floats: Float32Array | Float64Array): void {
  const countWild = (): number =>
    floats.filter(
      (value) => value !== 0 && (Math.abs(value) < 1e-9 || (Math.abs(value) > 1e9 && Math.abs(value) < 1e38)),
    ).length;
  const asSpecified = countWild();
  if (asSpecified === 0) return;
  swapBytes(floats, 8 * floats.BYTES_PER_ELEMENT);
  if (countWild() >= asSpecified) swapBytes(floats, 8 * floats.BYTES_PER_ELEMENT);
}
