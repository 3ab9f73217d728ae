import { inflateSync } from 'node:zlib';
import { invalidInput } from '@doseg/fault';
import type { Directory } from './directory';
import type { Layout } from './layout';
import { toValues } from './samples';
import { Compression } from './tags';

/** The values of a block's first `rows` rows. */
export type DecodeBlock = (packed: Uint8Array, rows: number) => Promise<Float32Array>;

export function blockDecoder(directory: Directory, layout: Layout, noData: number): DecodeBlock {
  if (layout.compression !== Compression.Deflate) {
    throw invalidInput(`${directory.file.name}: TIFF compression ${layout.compression} is not supported.`);
  }
  const size = layout.rowBytes * layout.blockRows;
  return (packed, rows) => {
    const bytes = inflateSync(packed, { maxOutputLength: size, chunkSize: size + 64 });
    if (bytes.length < rows * layout.rowBytes) throw new Error('it ends early');
    return Promise.resolve(toValues(bytes, layout, rows, noData));
  };
}
