// Hands out the thread's own memory, for good. It starts as zeros.
import { WORKSPACE } from './host';
import { WORKSPACE_BYTES } from './layout';

let usedBytes = 0;

export function reserve(bytes: i32): usize {
  const start = WORKSPACE + usedBytes;
  usedBytes += (bytes + 15) & ~15;
  if (usedBytes > WORKSPACE_BYTES) unreachable();
  return start;
}

/** It has no length, and no index is checked. */
export function reserveArray<Value>(length: i32): StaticArray<Value> {
  return changetype<StaticArray<Value>>(reserve(length * i32(sizeof<Value>())));
}
