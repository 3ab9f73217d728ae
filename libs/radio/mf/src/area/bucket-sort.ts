import { greatestOf, leastOf } from './extremes';
import { ScratchArray } from './scratch-array';

const STARTS = new ScratchArray(Uint32Array);
const ORDER = new ScratchArray(Uint32Array);

/**
 * The indices of the keys in ascending order of key, valid until the next call. It is a bucket sort finished by an insertion
 * sort: linear in time for evenly spread keys, and many times faster than `sort`.
 */
export function sortedIndices(keys: Float64Array): Uint32Array {
  const order = ORDER.take(keys.length);
  const starts = STARTS.take(keys.length + 1).fill(0);
  const least = leastOf(keys);
  const bucketsPerUnit = (keys.length - 1) / Math.max(greatestOf(keys) - least, 1e-12);
  countInBuckets(keys, least, bucketsPerUnit, starts);
  accumulate(starts);
  placeInBuckets(keys, least, bucketsPerUnit, starts, order);
  insertionSort(keys, order);
  return order;
}

function countInBuckets(keys: Float64Array, least: number, bucketsPerUnit: number, starts: Uint32Array): void {
  for (let i = 0; i < keys.length; i++) starts[(((keys[i] - least) * bucketsPerUnit) | 0) + 1]++;
}

function accumulate(counts: Uint32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

function placeInBuckets(
  keys: Float64Array,
  least: number,
  bucketsPerUnit: number,
  starts: Uint32Array,
  order: Uint32Array,
): void {
  for (let i = 0; i < keys.length; i++) order[starts[((keys[i] - least) * bucketsPerUnit) | 0]++] = i;
}

function insertionSort(keys: Float64Array, order: Uint32Array): void {
  for (let i = 1; i < order.length; i++) {
    const index = order[i];
    let position = i;
    for (; position > 0 && keys[order[position - 1]] > keys[index]; position--) order[position] = order[position - 1];
    order[position] = index;
  }
}
