import { Fault } from '@doseg/fault';
import { isUniform } from '@doseg/file-io';
import { type CellValues, INT16_MISSING, TILE_CELLS, type TileValues } from '@doseg/grid';
import type { StreamTilesResponse } from '@doseg/proto/terrain/v1/terrain';
import { pack, unpack } from './packed';

export function tileToMessage(values: TileValues | CellValues): StreamTilesResponse['values'] {
  if (typeof values === 'number') return { $case: 'uniform', value: values };
  if (values instanceof Int16Array) return { $case: 'int16', value: pack(values) };
  if (isUniform(values)) return { $case: 'uniform', value: values[0] };
  if (values instanceof Uint8Array) return { $case: 'uint8', value: pack(values) };
  const floats = values instanceof Float32Array ? values : new Float32Array(values);
  const whole = asInt16(floats);
  return whole ? { $case: 'int16', value: pack(whole) } : { $case: 'float32', value: pack(floats) };
}

function asInt16(values: Float32Array): Int16Array | undefined {
  const whole = new Int16Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === (value << 16) >> 16 && value !== INT16_MISSING) whole[i] = value;
    else if (Number.isNaN(value)) whole[i] = INT16_MISSING;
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
