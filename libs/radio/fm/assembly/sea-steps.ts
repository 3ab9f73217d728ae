import { COAST_BITS, SEA_CHUNKS, SEA_CHUNKS_ACROSS } from './host';
import { Field } from './layout';
import { greater, lesser } from './numbers';
import { SIGNAL } from './signal';

// fm-field's sea.ts describes the arrays.
const COAST = 255;
const TILE_CELLS = 256;

/** Places are whole numbers in these parts of a cell. Over 1,000 km they drift by less than a tenth of a millimetre. */
const FRACTION_BITS: i64 = 36;
const ONE_CELL = f64(i64(1) << FRACTION_BITS);

/** `countSeaSteps` of fm-field, from the selected site: how many steps from `from` up to `to` have their midpoint in the sea. */
export function countSeaSteps(east: f64, south: f64, from: i32, to: i32): i32 {
  const strideX = i64(east * ONE_CELL);
  const strideY = i64(south * ONE_CELL);
  const perStrideX = 1 / abs(east * ONE_CELL);
  const perStrideY = 1 / abs(south * ONE_CELL);
  let x = i64((SIGNAL[Field.X] + 0.5 + 0.5 * east) * ONE_CELL) + strideX * from;
  let y = i64((SIGNAL[Field.Y] + 0.5 + 0.5 * south) * ONE_CELL) + strideY * from;
  let count = 0;
  for (let left = to - from; left > 0;) {
    const column = i32(x >> FRACTION_BITS);
    const row = i32(y >> FRACTION_BITS);
    const chunk = (row >> 3) * SEA_CHUNKS_ACROSS + (column >> 3);
    const code = i32(load<u8>(SEA_CHUNKS + chunk));
    if (code === COAST) {
      count += (i32(load<u8>(COAST_BITS + (chunk << 3) + (row & 7))) >> (column & 7)) & 1;
      x += strideX;
      y += strideY;
      left--;
      continue;
    }
    const inSquare = (i64(TILE_CELLS >> (code >> 1)) << FRACTION_BITS) - 1;
    const room = lesser(toEdge(x, strideX, inSquare) * perStrideX, toEdge(y, strideY, inSquare) * perStrideY);
    const together = min(left, 1 + i32(room));
    count += (code & 1) * together;
    x += strideX * together;
    y += strideY * together;
    left -= together;
  }
  return count;
}

/** How far a coordinate can go on within its square. Never 0, which times an infinite factor would be NaN. */
function toEdge(place: i64, stride: i64, inSquare: i64): f64 {
  return f64(((stride < 0 ? place : ~place) & inSquare) | 1);
}

/**
 * True only if no path or radial from the selected site meets the sea before it has passed a square.
 * It also looks at tiles that were never filled. Those read as land, but no path crosses them.
 */
export function isAllLandTowards(column: i32, row: i32, cells: i32): bool {
  const x = SIGNAL[Field.X];
  const y = SIGNAL[Field.Y];
  // The margin holds the radials beside the outermost paths.
  const margin = 3 + (abs(column - x) + abs(row - y)) / 256;
  const east = i32(greater(x, column + cells) + margin);
  const south = i32(greater(y, row + cells) + margin);
  for (let top = i32(floor(lesser(y, row) - margin)) & -TILE_CELLS; top <= south; top += TILE_CELLS) {
    for (let left = i32(floor(lesser(x, column) - margin)) & -TILE_CELLS; left <= east; left += TILE_CELLS) {
      if (load<u8>(SEA_CHUNKS + (top >> 3) * SEA_CHUNKS_ACROSS + (left >> 3)) !== 0) return false;
    }
  }
  return true;
}
