// geotiff's own decompressors know no limit: a few damaged bytes of LZW end the process, and a small tile of DEFLATE
// or ZSTD fills the memory. It also lacks LZMA, and drops the voids of LERC. So only its JPEG is used.
import { inflateSync } from 'node:zlib';
import { invalidInput } from '@doseg/fault';
import { getDecoder } from 'geotiff';
import type { Directory } from './directory';
import type { Layout } from './layout';
import { unpackLzw } from './lzw';
import { Compression, Tag } from './tags';
import { unpackXz } from './xz';

export interface Unpacked {
  readonly bytes: Uint8Array;
  /** Zero where the block itself marks a pixel as void. */
  readonly mask?: Uint8Array;
}

/** It stops, or fails, at `size` bytes, so that a small file cannot fill the memory. */
type Unpack = (packed: Uint8Array, size: number) => Uint8Array | Promise<Uint8Array>;

const asItIs: Unpack = (packed) => packed;
const inflate: Unpack = (packed, size) => inflateSync(packed, { maxOutputLength: size, chunkSize: size + 64 });

const UNPACKERS: Partial<Record<number, Unpack>> = {
  [Compression.None]: asItIs,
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

/** Gives the bytes of at least so many rows of a block. */
export function blockUnpacker(
  directory: Directory,
  layout: Layout,
): (packed: Uint8Array, rows: number) => Promise<Unpacked> {
  const unpack = (layout.compression === Compression.Lerc ? lercUnpacker : byteUnpacker)(directory, layout);
  return async (packed, rows) => {
    const unpacked = await unpack(packed);
    if (unpacked.bytes.length < rows * layout.rowBytes) throw new Error('it ends early');
    return unpacked;
  };
}

function byteUnpacker(directory: Directory, layout: Layout): (packed: Uint8Array) => Promise<Unpacked> {
  const { compression, rowBytes, blockRows } = layout;
  const unpack =
    compression === Compression.Jpeg && layout.bits === 8 ? jpegUnpacker(directory, layout) : UNPACKERS[compression];
  if (!unpack) {
    throw invalidInput(
      `${directory.file.name}: its compression (${PICTURE_METHODS[compression] ?? compression}) is not supported. ` +
        'Save it with DEFLATE, LZW or ZSTD.',
    );
  }
  return async (packed) => ({ bytes: await unpack(packed, rowBytes * blockRows) });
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
    const decoder = await getDecoder(Compression.Jpeg, parameters);
    return new Uint8Array(await decoder.decode(new Uint8Array(packed).buffer));
  };
}

/** LERC marks NaN in a mask of its own. Deflate or Zstandard may wrap it. */
function lercUnpacker(directory: Directory, layout: Layout): (packed: Uint8Array) => Promise<Unpacked> {
  const unwrap = [asItIs, inflate, unpackZstd].at(directory.numbers(Tag.LercParameters).at(1) ?? 0) ?? asItIs;
  return async (packed) => {
    const blob = new Uint8Array(await unwrap(packed, 2 * layout.rowBytes * layout.blockRows + 1024));
    const { default: Lerc } = await import('lerc');
    const { width, pixels, mask } = Lerc.decode(blob.buffer, { returnPixelInterleavedDims: true });
    if (width !== layout.blockColumns) throw new Error('it has the wrong size');
    const [{ buffer, byteOffset, byteLength }] = pixels;
    return { bytes: new Uint8Array(buffer, byteOffset, byteLength), mask: mask ?? undefined };
  };
}
