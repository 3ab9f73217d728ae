// Allocates from the thread's own memory, which starts as zeros and is never freed.
import { WORKSPACE_BYTES } from './constants';
import { WORKSPACE } from './host';

let usedBytes = 0;

export function reserve(bytes: i32): usize {
  const start = WORKSPACE + usedBytes;
  usedBytes += (bytes + 15) & ~15; // Aligned for vectors.
  if (usedBytes > WORKSPACE_BYTES) unreachable();
  return start;
}

/** The array has no `length`, and its indices are not checked. */
export function reserveArray<Value>(length: i32): StaticArray<Value> {
  return changetype<StaticArray<Value>>(reserve(length * i32(sizeof<Value>())));
}
