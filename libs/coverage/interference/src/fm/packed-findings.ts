// A block's findings in compact form: the two long lists of offsets become one bit per cell.
import { BLOCK_AREA } from '@doseg/grid';
import type { KeyedFindings } from './block-findings';

export interface PackedFindings {
  /** With no offsets in those two lists. */
  readonly rest: KeyedFindings;
  readonly wantedBits: Int32Array;
  readonly nuisanceBits: Int32Array;
}

const NO_OFFSETS = new Uint16Array();

export function packFindings(findings: KeyedFindings): PackedFindings {
  const { wanted, nuisance } = findings;
  return {
    rest: { ...findings, wanted: { ...wanted, offsets: NO_OFFSETS }, nuisance: { ...nuisance, offsets: NO_OFFSETS } },
    wantedBits: toBits(wanted.offsets),
    nuisanceBits: toBits(nuisance.offsets),
  };
}

export function unpackFindings({ rest, wantedBits, nuisanceBits }: PackedFindings): KeyedFindings {
  const { wanted, nuisance } = rest;
  return {
    ...rest,
    wanted: { ...wanted, offsets: toOffsets(wantedBits, wanted.estimatesDbuvm.length) },
    nuisance: { ...nuisance, offsets: toOffsets(nuisanceBits, nuisance.levelsDbuvm.length) },
  };
}

/** An estimate, which allows 200 bytes of overhead per array. */
export function bytesOfPacked({ rest, wantedBits, nuisanceBits }: PackedFindings): number {
  const lists = [rest.nuisance, rest.exactWanted, rest.exactNuisance];
  const arrays = lists.flatMap(({ offsets, levelsDbuvm, sourceIndices }) => [offsets, levelsDbuvm, sourceIndices]);
  return [wantedBits, nuisanceBits, rest.wanted.estimatesDbuvm, ...arrays].reduce(
    (bytes, array) => bytes + array.byteLength + 200,
    0,
  );
}

function toBits(offsets: Uint16Array): Int32Array {
  const bits = new Int32Array(offsets.length > 0 ? BLOCK_AREA / 32 : 0);
  for (let i = 0; i < offsets.length; i++) bits[offsets[i] >> 5] |= 1 << offsets[i];
  return bits;
}

function toOffsets(bits: Int32Array, count: number): Uint16Array {
  const offsets = new Uint16Array(count);
  for (let word = 0, i = 0; i < count; word++) {
    for (let remaining = bits[word]; remaining !== 0; remaining &= remaining - 1) {
      const lowestSetBit = 31 - Math.clz32(remaining & -remaining);
      offsets[i++] = 32 * word + lowestSetBit;
    }
  }
  return offsets;
}
