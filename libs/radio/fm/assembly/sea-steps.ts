// Reads the arrays of a `Sea`, which src/point/sea.ts describes.
import { COAST, SEA_CHUNK_MASK, SEA_CHUNK_SHIFT, Slot, TILE_CELLS } from './constants';
import { COAST_BITS, SEA_CHUNKS, SEA_CHUNKS_ACROSS } from './host';
import { fastMax, fastMin } from './numbers';
import { SIGNAL } from './signal';

/** Coordinates are in cells, in fixed point. Over 1,000 km they drift by less than a tenth of a millimetre. */
const FRACTION_BITS: i64 = 36;
const ONE_CELL = f64(i64(1) << FRACTION_BITS);

/** From the selected site: how many steps from `from` up to `to` have their midpoint in the sea. */
export function countSeaSteps(east: f64, south: f64, from: i32, to: i32): i32 {
  const stepX = i64(east * ONE_CELL);
  const stepY = i64(south * ONE_CELL);
  const inverseStepX = 1 / abs(east * ONE_CELL);
  const inverseStepY = 1 / abs(south * ONE_CELL);
  let x = i64((SIGNAL[Slot.X] + 0.5 + 0.5 * east) * ONE_CELL) + stepX * from;
  let y = i64((SIGNAL[Slot.Y] + 0.5 + 0.5 * south) * ONE_CELL) + stepY * from;
  let count = 0;
  for (let remaining = to - from; remaining > 0;) {
    const column = i32(x >> FRACTION_BITS);
    const row = i32(y >> FRACTION_BITS);
    const chunk = chunkIndex(column, row);
    const code = i32(load<u8>(SEA_CHUNKS + chunk));
    if (code === COAST) {
      const rowBits = i32(load<u8>(COAST_BITS + (chunk << SEA_CHUNK_SHIFT) + (row & SEA_CHUNK_MASK)));
      count += (rowBits >> (column & SEA_CHUNK_MASK)) & 1;
      x += stepX;
      y += stepY;
      remaining--;
      continue;
    }
    // The chunk lies in a square with no coast, so all the steps up to its edge count alike.
    const squareMask = (i64(TILE_CELLS >> (code >> 1)) << FRACTION_BITS) - 1;
    const stepsToEdge = fastMin(
      toEdge(x, stepX, squareMask) * inverseStepX,
      toEdge(y, stepY, squareMask) * inverseStepY,
    );
    const stepsInSquare = min(remaining, 1 + i32(stepsToEdge));
    count += (code & 1) * stepsInSquare;
    x += stepX * stepsInSquare;
    y += stepY * stepsInSquare;
    remaining -= stepsInSquare;
  }
  return count;
}

function chunkIndex(column: i32, row: i32): i32 {
  return (row >> SEA_CHUNK_SHIFT) * SEA_CHUNKS_ACROSS + (column >> SEA_CHUNK_SHIFT);
}

/** The distance to the edge of the square, along one axis. Never 0, since 0 × ∞ would be NaN. */
function toEdge(coordinate: i64, step: i64, squareMask: i64): f64 {
  return f64(((step < 0 ? coordinate : ~coordinate) & squareMask) | 1);
}

/**
 * True only if no path or radial from the selected site meets the sea on its way through a square window.
 * It also looks at tiles that were never filled. Those read as land, but no path crosses them.
 */
export function isAllLandTowards(column: i32, row: i32, cells: i32): bool {
  const x = SIGNAL[Slot.X];
  const y = SIGNAL[Slot.Y];
  // The margin takes in the radials beside the outermost paths.
  const margin = 3 + (abs(column - x) + abs(row - y)) / 256;
  const east = i32(fastMax(x, column + cells) + margin);
  const south = i32(fastMax(y, row + cells) + margin);
  for (let top = i32(floor(fastMin(y, row) - margin)) & -TILE_CELLS; top <= south; top += TILE_CELLS) {
    for (let left = i32(floor(fastMin(x, column) - margin)) & -TILE_CELLS; left <= east; left += TILE_CELLS) {
      if (load<u8>(SEA_CHUNKS + chunkIndex(left, top)) !== 0) return false;
    }
  }
  return true;
}
