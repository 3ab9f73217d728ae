import { ScratchArray } from './scratch-array';

const STARTS = new ScratchArray(Uint32Array);
const ORDER = new ScratchArray(Uint32Array);

/**
 * The indices of the keys in ascending order of key, valid until the next call. It is a bucket sort finished by an insertion
 * sort: linear in time for evenly spread keys, and many times faster than `sort`.
 */
export function sortedIndices(keys: Float64Array): Uint32Array {
  const count = keys.length;
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < count; i++) {
    if (keys[i] < least) least = keys[i];
    if (keys[i] > greatest) greatest = keys[i];
  }
  const bucketsPerUnit = (count - 1) / Math.max(greatest - least, 1e-12);
  const starts = STARTS.take(count + 1).fill(0);
  for (let i = 0; i < count; i++) {
    const bucket = ((keys[i] - least) * bucketsPerUnit) | 0;
    starts[bucket + 1]++;
  }
  for (let bucket = 1; bucket < count; bucket++) starts[bucket] += starts[bucket - 1];

  const order = ORDER.take(count);
  for (let i = 0; i < count; i++) {
    const bucket = ((keys[i] - least) * bucketsPerUnit) | 0;
    order[starts[bucket]++] = i;
  }
  for (let i = 1; i < count; i++) {
    const index = order[i];
    let position = i;
    for (; position > 0 && keys[order[position - 1]] > keys[index]; position--) order[position] = order[position - 1];
    order[position] = index;
  }
  return order;
}
