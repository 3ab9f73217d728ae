import { invalidInput } from '@doseg/fault';
import { corrupt, truncated } from '../files/input-file';
import { LIMITS, checkBytes, checkCells } from '../limits';
import type { Directory } from './directory';
import { Compression, Predictor, SampleFormat, Tag } from './tags';

/** How one band of an image is stored. A block is a tile or a strip. */
export interface Layout {
  readonly columns: number;
  readonly rows: number;
  readonly blockColumns: number;
  readonly blockRows: number;
  readonly blocksAcross: number;
  readonly offsets: Float64Array;
  readonly byteCounts: Float64Array;
  readonly rowBytes: number;
  readonly bits: number;
  readonly sampleFormat: number;
  readonly band: number;
  /** The bands interleaved in a block, and which of them is wanted. */
  readonly stride: number;
  readonly sample: number;
  readonly compression: number;
  readonly predictor: number;
  readonly littleEndian: boolean;
}

const MAX_BANDS = 0xffff;
const PREDICTED: readonly number[] = [
  Compression.Lzw,
  Compression.Deflate,
  Compression.OldDeflate,
  Compression.Lzma,
  Compression.Zstd,
];

/** Checks all that can be checked without decoding, so that a truncated file is refused when it is opened. */
export function layoutOf(directory: Directory, band: number): Layout {
  const { name, size } = directory.file;
  const { image } = directory;
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  checkCells(name, columns, rows, LIMITS.sourceCells);

  const { isTiled, littleEndian } = image;
  const [blockColumns, blockRows] = [image.getTileWidth(), image.getTileHeight()];
  const blocksAcross = Math.ceil(columns / blockColumns);
  const blocks = blocksAcross * Math.ceil(rows / blockRows);
  const planar = image.planarConfiguration === 2;
  const ofBand = (tag: number): Float64Array =>
    directory
      .numbers(tag)
      .subarray(planar ? band * blocks : 0)
      .subarray(0, blocks);
  const offsets = ofBand(isTiled ? Tag.TileOffsets : Tag.StripOffsets);
  const byteCounts = ofBand(isTiled ? Tag.TileByteCounts : Tag.StripByteCounts);
  const isRegular =
    isTiled === image.fileDirectory.hasTag(Tag.TileWidth) && [blockColumns, blockRows].every(Number.isInteger);
  if (!isRegular || offsets.length !== blocks || byteCounts.length !== blocks) {
    throw corrupt(name, 'its list of tiles or strips does not fit its size');
  }
  const end = offsets.reduce((last, offset, i) => Math.max(last, offset + byteCounts[i]), 0);
  if (end > size) throw truncated(name, size, end);

  const bits = image.getBitsPerSample();
  const stride = planar ? 1 : image.getSamplesPerPixel();
  const compression = directory.number(Tag.Compression) ?? Compression.None;
  const layout = {
    ...{ columns, rows, blockColumns, blockRows, blocksAcross, offsets, byteCounts, bits, stride, compression },
    rowBytes: Math.ceil((blockColumns * stride * bits) / 8),
    sampleFormat: image.getSampleFormat(),
    band,
    sample: planar ? 0 : band,
    predictor: (PREDICTED.includes(compression) ? directory.number(Tag.Predictor) : undefined) ?? Predictor.None,
    littleEndian,
  };
  checkSamples(name, layout);
  const blockBytes = blockRows * Math.max(layout.rowBytes, blockColumns * Float32Array.BYTES_PER_ELEMENT);
  const largest = byteCounts.reduce((most, count) => Math.max(most, count), blockBytes);
  checkBytes(name, 'one tile or strip unpacks to', largest, LIMITS.wholeBytes);
  return layout;
}

function checkSamples(name: string, { bits, sampleFormat, predictor, stride }: Layout): void {
  const wholeBytes = [8, 16, 32, 64].includes(bits);
  const known =
    (sampleFormat === SampleFormat.Unsigned && (wholeBytes || (bits >= 1 && bits < 32 && bits !== 24))) ||
    (sampleFormat === SampleFormat.Signed && wholeBytes) ||
    (sampleFormat === SampleFormat.Float && wholeBytes && bits > 8);
  if (!known || !Number.isInteger(bits) || !Number.isInteger(stride) || stride < 1 || stride > MAX_BANDS) {
    throw invalidInput(`${name}: its values (${bits} bits, TIFF sample format ${sampleFormat}) are not plain numbers.`);
  }
  if (predictor !== Predictor.None && !(wholeBytes && (predictor === 2 || predictor === 3))) {
    throw corrupt(name, `predictor ${predictor} cannot go with values of ${bits} bits`);
  }
}
