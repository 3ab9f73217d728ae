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
  /** The bands interleaved in a block, and which of them is wanted. */
  readonly stride: number;
  readonly sample: number;
  readonly compression: number;
  readonly predictor: number;
  readonly littleEndian: boolean;
}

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
  const columns = directory.number(Tag.ImageWidth) ?? 0;
  const rows = directory.number(Tag.ImageLength) ?? 0;
  checkCells(name, columns, rows, LIMITS.sourceCells);

  const tiled = directory.number(Tag.TileWidth) !== undefined;
  const blockColumns = directory.number(Tag.TileWidth) ?? columns;
  const blockRows = directory.number(Tag.TileLength) ?? Math.min(directory.number(Tag.RowsPerStrip) ?? rows, rows);
  const blocksAcross = Math.ceil(columns / blockColumns);
  const blocks = blocksAcross * Math.ceil(rows / blockRows);
  const planar = directory.number(Tag.PlanarConfiguration) === 2;
  const ofBand = (tag: number): Float64Array =>
    directory
      .numbers(tag)
      .subarray(planar ? band * blocks : 0)
      .subarray(0, blocks);
  const offsets = ofBand(tiled ? Tag.TileOffsets : Tag.StripOffsets);
  const byteCounts = ofBand(tiled ? Tag.TileByteCounts : Tag.StripByteCounts);
  if (offsets.length !== blocks || byteCounts.length !== blocks) {
    throw corrupt(name, 'its list of tiles or strips does not fit its size');
  }
  const end = offsets.reduce((last, offset, i) => Math.max(last, offset + byteCounts[i]), 0);
  if (end > size) throw truncated(name, size, end);

  const bits = directory.number(Tag.BitsPerSample) ?? 1;
  const stride = planar ? 1 : (directory.number(Tag.SamplesPerPixel) ?? 1);
  const compression = directory.number(Tag.Compression) ?? Compression.None;
  const layout = {
    ...{ columns, rows, blockColumns, blockRows, blocksAcross, offsets, byteCounts, bits, stride, compression },
    rowBytes: Math.ceil((blockColumns * stride * bits) / 8),
    sampleFormat: directory.number(Tag.SampleFormat) ?? SampleFormat.Unsigned,
    sample: planar ? 0 : band,
    predictor: (PREDICTED.includes(compression) ? directory.number(Tag.Predictor) : undefined) ?? Predictor.None,
    littleEndian: directory.littleEndian,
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
  if (!known || stride < 1) {
    throw invalidInput(`${name}: its values (${bits} bits, TIFF sample format ${sampleFormat}) are not plain numbers.`);
  }
  if (predictor !== Predictor.None && !(wholeBytes && (predictor === 2 || predictor === 3))) {
    throw corrupt(name, `predictor ${predictor} cannot go with values of ${bits} bits`);
  }
}
