import { COAST_BITS, SEA_CHUNKS, SEA_CHUNKS_ACROSS } from './host';
import { Field } from './layout';
import { lesser } from './numbers';
import { SIGNAL } from './signal';

// fm-field's sea.ts describes the arrays.
const COAST = 255;
const TILE_CELLS = 256;

/** `countSeaSteps` of fm-field, from the selected site: how many steps from `from` up to `to` have their midpoint in the sea. */
export function countSeaSteps(east: f64, south: f64, from: i32, to: i32): i32 {
  const x = SIGNAL[Field.X];
  const y = SIGNAL[Field.Y];
  const perEast = 1 / abs(east);
  const perSouth = 1 / abs(south);
  let count = 0;
  for (let step = from; step < to;) {
    const atX = x + east * (step + 0.5) + 0.5;
    const atY = y + south * (step + 0.5) + 0.5;
    const column = i32(floor(atX));
    const row = i32(floor(atY));
    const chunk = (row >> 3) * SEA_CHUNKS_ACROSS + (column >> 3);
    const code = i32(load<u8>(SEA_CHUNKS + chunk));
    if (code === COAST) {
      count += (i32(load<u8>(COAST_BITS + (chunk << 3) + (row & 7))) >> (column & 7)) & 1;
      step++;
      continue;
    }
    const size = TILE_CELLS >> (code >> 1);
    const toSide = (column & -size) + (east < 0 ? 0 : size) - atX;
    const toEnd = (row & -size) + (south < 0 ? 0 : size) - atY;
    const together = min(to - step, 1 + i32(lesser(abs(toSide) * perEast, abs(toEnd) * perSouth) - 1e-6));
    count += (code & 1) * together;
    step += together;
  }
  return count;
}
