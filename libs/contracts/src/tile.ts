import { Fault } from '@doseg/fault';
import { type CellValues, TILE_CELLS } from '@doseg/grid';
import type { StreamTilesResponse } from '@doseg/proto/terrain/v1/terrain';
import { pack, unpack } from './packed';

/** A tile as it travelled: one value for all its cells, or its cells in the smallest type that holds them. */
export type TileValues = number | Uint8Array | Int16Array | Float32Array;

/** In an Int16Array tile, this stands for NaN. */
export const INT16_MISSING = -32768;

export function tileToMessage(values: CellValues): StreamTilesResponse['values'] {
  const first = values[0];
  let same = 1;
  while (same < values.length && Object.is(values[same], first)) same++;
  if (same === values.length) return { $case: 'uniform', value: first };
  if (values instanceof Uint8Array) return { $case: 'uint8', value: pack(values) };
  const whole = asInt16(values);
  return whole ? { $case: 'int16', value: pack(whole) } : { $case: 'float32', value: pack(Float32Array.from(values)) };
}

function asInt16(values: CellValues): Int16Array | undefined {
  const whole = new Int16Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) whole[i] = INT16_MISSING;
    else if (value === (value << 16) >> 16 && value !== INT16_MISSING) whole[i] = value;
    else return undefined;
  }
  return whole;
}

export function tileFromMessage(message: StreamTilesResponse['values']): TileValues {
  if (message?.$case === 'uniform') return message.value;
  const Type = { uint8: Uint8Array, int16: Int16Array, float32: Float32Array }[message?.$case ?? 'uint8'];
  const values = message && unpack<Exclude<TileValues, number>>(Type, message.value, 'values');
  if (values?.length !== TILE_CELLS ** 2) throw new Fault('internal', 'The terrain service sent a broken tile.');
  return values;
}
