import { invalidInput } from '@doseg/fault';
import { INT16_MISSING } from '@doseg/grid';
import type { Layer } from './layer';

/** Beyond the deepest sea and the highest summit, but short of −9999. */
const MAX_HEIGHT_M = 9000;
/** What programs write for a void, often without declaring it. */
const VOID_MARKS = [-9999, 9999, -32768, -32767, 32767, 65535, -99999, -999999, -(2 ** 31)];
const HUGE = 1e30;

/** The layer with undeclared voids as NaN. Any other impossible height is a fault: its unit may be wrong. */
export function asHeights(layer: Layer): Layer {
  const voidOrFault = (value: number): number => {
    if (VOID_MARKS.includes(value) || Math.abs(value) > HUGE) return NaN;
    throw invalidInput(
      `${layer.name}: ${Number(value.toPrecision(7))} is not a height in metres. ` +
        'If it marks a void, set it as the no-data value.',
    );
  };
  return {
    ...layer,
    async read(window) {
      const values = await layer.read(window);
      for (let i = 0; i < values.length; i++)
        if (Math.abs(values[i]) > MAX_HEIGHT_M) values[i] = voidOrFault(values[i]);
      return values;
    },
    async readStored(window) {
      const block = await layer.readStored?.(window);
      if (typeof block === 'number') return Math.abs(block) > MAX_HEIGHT_M ? undefined : block;
      return block instanceof Int16Array && areHeights(block) ? block : undefined;
    },
  };
}

function areHeights(values: Int16Array): boolean {
  for (let i = 0; i < values.length; i++) {
    if (values[i] > MAX_HEIGHT_M || (values[i] < -MAX_HEIGHT_M && values[i] !== INT16_MISSING)) return false;
  }
  return true;
}
