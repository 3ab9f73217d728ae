// Most terrain and most masks are tiles of whole numbers. Those can be served as they are, without a detour through floats.
import { isUniform } from '@doseg/file-io';
import { INT16_MISSING } from '@doseg/grid';
import type { InputFile } from '../files/input-file';
import type { StoredBlock } from '../layer';
import type { Layout } from './layout';
import type { Samples } from './samples';
import { Compression, SampleFormat } from './tags';

/** A block of one value packs to less than this, and to the same bytes each time. */
const UNIFORM_BYTES = 2048;
const MAX_UNIFORM_BLOCKS = 16;

/** Reads a block, unless it holds a no-data value that a `StoredBlock` cannot show. Absent for other kinds of number. */
export function wholeNumberReader(
  file: InputFile,
  layout: Layout,
  samplesOf: (block: number) => Promise<Samples>,
  noData: number | undefined,
): ((block: number) => Promise<StoredBlock | undefined>) | undefined {
  const { bits, sampleFormat, stride, compression, offsets, byteCounts } = layout;
  const fits =
    (bits === 8 && sampleFormat === SampleFormat.Unsigned) || (bits === 16 && sampleFormat === SampleFormat.Signed);
  if (!fits || stride !== 1 || compression === Compression.Lerc) return undefined;
  const uniform = new Map<string, number>();

  return async (block) => {
    const key =
      byteCounts[block] < UNIFORM_BYTES ? file.read(offsets[block], byteCounts[block]).toString('latin1') : '';
    const known = uniform.get(key);
    if (known !== undefined) return known;
    const samples = (await samplesOf(block)).samples as Uint8Array | Int16Array;
    if (noData !== undefined && noData !== INT16_MISSING && samples.includes(Math.fround(noData))) return undefined;
    if (!isUniform(samples)) return samples;
    const value = samples[0] === INT16_MISSING ? NaN : samples[0];
    if (key !== '' && uniform.size < MAX_UNIFORM_BLOCKS) uniform.set(key, value);
    return value;
  };
}
