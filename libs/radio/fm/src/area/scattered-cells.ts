import type { ListedPart } from '@doseg/grid';
import { strongestInBlock } from './block';
import type { Kernel } from './kernel';
import type { Signal } from './signal';

/** The level of the strongest signal in each listed cell; −∞ below the cell's threshold. */
export function strongestInParts(
  kernel: Kernel,
  signals: Signal[],
  parts: readonly ListedPart[],
  thresholdsDbuvm: Float32Array,
): Float32Array {
  const levelsDbuvm = new Float32Array(thresholdsDbuvm.length).fill(-Infinity);
  for (const { block, offsets, start } of parts) {
    const requested = { block, offsets, thresholdsDbuvm: thresholdsDbuvm.subarray(start, start + offsets.length) };
    const found = strongestInBlock(kernel, signals, requested, false);
    for (let from = 0, to = 0; from < found.offsets.length; from++) {
      while (offsets[to] < found.offsets[from]) to++;
      levelsDbuvm[start + to] = found.levelsDbuvm[from];
    }
  }
  return levelsDbuvm;
}
