import { Fault, messageOf } from '@doseg/fault';
import { type Window, cellCount, copyCells, intersectWindows } from '@doseg/grid';
import { cachedBlocks } from '../block-cache';
import { corrupt } from '../files/input-file';
import { type Layer, type ReadStored, extentOf, missingValues } from '../layer';
import type { Directory } from './directory';
import { type Layout, layoutOf } from './layout';
import { type Samples, sampleReader } from './samples';
import { wholeNumberReader } from './whole-numbers';

export type Band = Pick<Layer, 'columns' | 'rows' | 'read' | 'readStored'>;

/** One band of an image. A read decodes only the blocks that it touches. */
export function openBand(directory: Directory, band: number, noData?: number): Band {
  const { file } = directory;
  const layout = layoutOf(directory, band);
  const { columns, rows, blockColumns, blockRows, blocksAcross, byteCounts } = layout;
  const readSamples = sampleReader(directory, layout);

  const windowOfBlock = (block: number): Window => {
    const row = Math.floor(block / blocksAcross) * blockRows;
    const column = (block % blocksAcross) * blockColumns;
    return { column, row, columns: blockColumns, rows: Math.min(blockRows, rows - row) };
  };

  const samplesOf = async (block: number): Promise<Samples> => {
    try {
      return await readSamples(block, windowOfBlock(block).rows);
    } catch (cause) {
      if (cause instanceof Fault) throw cause;
      const { row, column } = windowOfBlock(block);
      throw corrupt(
        file.name,
        `the block at row ${row}, column ${column} cannot be decoded (${messageOf(cause)})`,
        cause,
      );
    }
  };

  const decode = async (block: number): Promise<Float32Array> => {
    const window = windowOfBlock(block);
    // GDAL leaves out of a sparse file the blocks that hold only no-data, or only zero if there is no such value.
    if (byteCounts[block] === 0) return new Float32Array(cellCount(window)).fill(noData === undefined ? 0 : NaN);
    return blankBeyond(toValues(await samplesOf(block), layout, window, noData), window, columns);
  };
  const cached = cachedBlocks(decode);

  const read = async (window: Window): Promise<Float32Array> => {
    const inside = intersectWindows(window, extentOf(layout));
    if (cellCount(inside) === 0) return missingValues(window);
    const blocks: number[] = [];
    for (let y = Math.floor(inside.row / blockRows); y * blockRows < inside.row + inside.rows; y++) {
      for (let x = Math.floor(inside.column / blockColumns); x * blockColumns < inside.column + inside.columns; x++) {
        blocks.push(y * blocksAcross + x);
      }
    }
    // A reader that asks tile by tile keeps its own copy, so such a tile is neither cached nor copied.
    if (isSameWindow(window, windowOfBlock(blocks[0]))) return decode(blocks[0]);
    const values = missingValues(window);
    for (const block of blocks) copyCells(await cached(block), windowOfBlock(block), values, window);
    return values;
  };

  const readWholeNumbers = wholeNumberReader(file, layout, samplesOf, noData);
  const readStored: ReadStored = async (window) => {
    const block = Math.floor(window.row / blockRows) * blocksAcross + Math.floor(window.column / blockColumns);
    const isWhole = cellCount(intersectWindows(window, extentOf(layout))) === blockColumns * blockRows;
    if (!readWholeNumbers || !isWhole || !isSameWindow(window, windowOfBlock(block))) return undefined;
    return byteCounts[block] === 0 ? undefined : readWholeNumbers(block);
  };
  return { columns, rows, read, readStored };
}

/** The wanted band, with its voids as NaN. */
function toValues({ samples, mask }: Samples, { stride, sample }: Layout, block: Window, noData = NaN): Float32Array {
  const values = new Float32Array(cellCount(block));
  if (stride === 1 && samples.length === values.length) values.set(samples);
  else for (let i = 0; i < values.length; i++) values[i] = samples[i * stride + sample];
  // A no-data value is written as decimal text, which a float32 need not equal.
  if (!Number.isNaN(noData)) blank(values, Math.fround(noData));
  if (mask) for (let i = 0; i < values.length; i++) if (mask[i] === 0) values[i] = NaN;
  return values;
}

function blank(values: Float32Array, marker: number): void {
  for (let i = 0; i < values.length; i++) if (values[i] === marker) values[i] = NaN;
}

function isSameWindow(a: Window, b: Window): boolean {
  return a.column === b.column && a.row === b.row && a.columns === b.columns && a.rows === b.rows;
}

/** The last tile of a row is padded past the image's edge. */
function blankBeyond(values: Float32Array, block: Window, imageColumns: number): Float32Array {
  const used = imageColumns - block.column;
  if (used >= block.columns) return values;
  for (let start = 0; start < values.length; start += block.columns)
    values.fill(NaN, start + used, start + block.columns);
  return values;
}
