// Checks that the requests of both bands share.
import { unpack } from '@doseg/api';
import { type Range, invalidInput, rangeFault } from '@doseg/fault';
import { BLOCK_AREA } from '@doseg/grid';

export const MAX_SOURCES = 20_000;
export const OFFSET: Range = { min: -200, max: 200, unit: 'dB' };

export function within(value: number, range: Range, field: string): number {
  const fault = rangeFault(value, range);
  if (fault !== undefined) throw invalidInput(`${field}: ${fault}.`);
  return value;
}

export function atMost<Item>(items: Item[], limit: number, field: string): Item[] {
  if (items.length > limit) throw invalidInput(`${field} has ${items.length} entries, and the limit is ${limit}.`);
  return items;
}

/** Some cells of a block; undefined for all of them. */
export function offsetsOf(bytes: Uint8Array, field: string): Uint16Array | undefined {
  if (bytes.length === 0) return undefined;
  const offsets = unpack(Uint16Array, bytes, field);
  if (!risesWithinBlock(offsets)) throw invalidInput(`${field} must rise, and stay below 16384.`);
  return offsets;
}

function risesWithinBlock(offsets: Uint16Array): boolean {
  if (offsets[offsets.length - 1] >= BLOCK_AREA) return false;
  for (let i = 1; i < offsets.length; i++) if (offsets[i] <= offsets[i - 1]) return false;
  return true;
}
