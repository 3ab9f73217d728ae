// Only deflate is on the path of every command. The packages for the other methods are loaded when a file has one.
import { inflateSync } from 'node:zlib';
import { invalidInput } from '@doseg/fault';
import type { Directory } from './directory';
import type { Layout } from './layout';
import { unpackLzw } from './lzw';
import { toValues } from './samples';
import { Compression, Tag } from './tags';
import { unpackXz } from './xz';

/** The values of a block's first `rows` rows. */
export type DecodeBlock = (packed: Uint8Array, rows: number) => Promise<Float32Array>;

/** Gives bytes of its own. It stops, or fails, at `size` bytes, so that a small file cannot fill the memory. */
type Unpack = (packed: Uint8Array, size: number) => Uint8Array | Promise<Uint8Array>;

const copy: Unpack = (packed) => new Uint8Array(packed);
const inflate: Unpack = (packed, size) => inflateSync(packed, { maxOutputLength: size, chunkSize: size + 64 });

const UNPACKERS: Partial<Record<number, Unpack>> = {
  [Compression.None]: copy,
  [Compression.Lzw]: unpackLzw,
  [Compression.Deflate]: inflate,
  [Compression.OldDeflate]: inflate,
  [Compression.PackBits]: unpackPackBits,
  [Compression.Lzma]: unpackXz,
  [Compression.Zstd]: unpackZstd,
};
const PICTURE_METHODS: Partial<Record<number, string>> = {
  2: 'CCITT',
  3: 'CCITT',
  4: 'CCITT',
  7: 'JPEG',
  50001: 'WebP',
};

export function blockDecoder(directory: Directory, layout: Layout, noData: number): DecodeBlock {
  if (layout.compression === Compression.Lerc) return lercDecoder(directory, layout, noData);
  const unpack = blockUnpacker(directory, layout);
  return async (packed, rows) => toValues(await unpack(packed, rows), layout, rows, noData);
}

/** Gives the bytes of at least so many rows of a block. Not for LERC, which packs numbers and not bytes. */
export function blockUnpacker(
  directory: Directory,
  layout: Layout,
): (packed: Uint8Array, rows: number) => Promise<Uint8Array> {
  const { compression, rowBytes, blockRows } = layout;
  const unpack =
    compression === Compression.Jpeg && layout.bits === 8 ? jpegUnpacker(directory, layout) : UNPACKERS[compression];
  if (!unpack) {
    throw invalidInput(
      `${directory.file.name}: its compression (${PICTURE_METHODS[compression] ?? compression}) is not supported. ` +
        'Save it with DEFLATE, LZW or ZSTD.',
    );
  }
  return async (packed, rows) => {
    const bytes = await unpack(packed, rowBytes * blockRows);
    if (bytes.length < rows * rowBytes) throw new Error('it ends early');
    return bytes;
  };
}

/** TIFF 6.0 §9. */
function unpackPackBits(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  let written = 0;
  for (let at = 0; at + 1 < packed.length && written < size;) {
    const header = packed[at++];
    if (header < 128) {
      const literal = packed.subarray(at, at + Math.min(header + 1, size - written));
      out.set(literal, written);
      written += literal.length;
      at += header + 1;
    } else if (header > 128) {
      out.fill(packed[at++], written, written + 257 - header);
      written += 257 - header;
    }
  }
  return out.subarray(0, written);
}

async function unpackZstd(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  // It answers a damaged block with no bytes.
  return decoder.decode(packed, size);
}

function jpegUnpacker(directory: Directory, { blockColumns, blockRows }: Layout): Unpack {
  const tables = directory.numbers(Tag.JpegTables);
  const parameters = {
    ...{ tileWidth: blockColumns, tileHeight: blockRows, predictor: 1, bitsPerSample: 8, planarConfiguration: 1 },
    JPEGTables: tables.length > 0 ? Uint8Array.from(tables) : undefined,
  };
  return async (packed) => {
    const decoder = await (await import('geotiff')).getDecoder(Compression.Jpeg, parameters);
    return new Uint8Array(await decoder.decode(new Uint8Array(packed).buffer));
  };
}

/** LERC marks NaN in a mask of its own. Deflate or Zstandard may wrap it. */
function lercDecoder(directory: Directory, layout: Layout, noData: number): DecodeBlock {
  const unwrap = [copy, inflate, unpackZstd].at(directory.numbers(Tag.LercParameters).at(1) ?? 0) ?? copy;
  return async (packed, rows) => {
    const blob = new Uint8Array(await unwrap(packed, 2 * layout.rowBytes * layout.blockRows + 1024));
    const { default: Lerc } = await import('lerc');
    const { width, height, pixels, mask } = Lerc.decode(blob.buffer, { returnPixelInterleavedDims: true });
    if (width !== layout.blockColumns || height < rows) throw new Error('it has the wrong size');
    const [{ buffer, byteOffset, byteLength }] = pixels;
    const values = toValues(new Uint8Array(buffer, byteOffset, byteLength), layout, rows, noData);
    if (mask) for (let i = 0; i < values.length; i++) if (mask[i] === 0) values[i] = NaN;
    return values;
  };
}
