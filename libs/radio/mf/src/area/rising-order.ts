import { Workspace } from './workspace';

const STARTS = new Workspace(Uint32Array);
const ORDER = new Workspace(Uint32Array);

/**
 * The indices of some keys, by rising key, valid until the next call. For keys that are spread fairly evenly it takes linear time, and is
 * many times quicker than `sort`: each key goes into its own share of the range, and an insertion sort does the rest.
 */
export function risingOrder(keys: Float64Array): Uint32Array {
  const count = keys.length;
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < count; i++) {
    if (keys[i] < least) least = keys[i];
    if (keys[i] > greatest) greatest = keys[i];
  }
  const bucketsPerKey = (count - 1) / Math.max(greatest - least, 1e-12);
  const starts = STARTS.take(count + 1).fill(0);
  for (let i = 0; i < count; i++) starts[(((keys[i] - least) * bucketsPerKey) | 0) + 1]++;
  for (let bucket = 1; bucket < count; bucket++) starts[bucket] += starts[bucket - 1];

  const order = ORDER.take(count);
  for (let i = 0; i < count; i++) order[starts[((keys[i] - least) * bucketsPerKey) | 0]++] = i;
  for (let i = 1; i < count; i++) {
    const index = order[i];
    let place = i;
    for (; place > 0 && keys[order[place - 1]] > keys[index]; place--) order[place] = order[place - 1];
    order[place] = index;
  }
  return order;
}
