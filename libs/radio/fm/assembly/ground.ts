// The ground along a ray, four samples at a time. Missing ground is NaN.
import { HEIGHTS, STRIDE } from './host';

/** 1.5 × 2²³. Added to a whole float n, it gives a float whose bits, read as an integer, are `TO_INTEGER_BITS` + n. */
const TO_INTEGER: f32 = 12_582_912;
const TO_INTEGER_BITS = 0x4b400000;

export function heightAddress(column: i32, row: i32): usize {
  return HEIGHTS + (row * STRIDE + column) * sizeof<f32>();
}

/** The four step numbers from `first` on, each capped at `last`. */
export function fourSteps(first: i32, last: i32): v128 {
  return f32x4.convert_i32x4_s(i32x4.min_s(i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3)), i32x4.splat(last)));
}

/** Bilinear at four points, given in cells from the address `cell`. NaN if any corner is missing, even one without weight. */
export function groundAtFourM(cell: usize, x: v128, y: v128): v128 {
  const rowBytes = STRIDE * i32(sizeof<f32>());
  const column = f32x4.floor(x);
  const row = f32x4.floor(y);
  const offsets = i32x4.add(
    i32x4.mul(f32x4.add(row, f32x4.splat(TO_INTEGER)), i32x4.splat(rowBytes)),
    i32x4.shl(f32x4.add(column, f32x4.splat(TO_INTEGER)), 2),
  );
  const start = cell - TO_INTEGER_BITS * (rowBytes + 4);
  const a = start + i32x4.extract_lane(offsets, 0);
  const b = start + i32x4.extract_lane(offsets, 1);
  const c = start + i32x4.extract_lane(offsets, 2);
  const d = start + i32x4.extract_lane(offsets, 3);
  const east = f32x4.sub(x, column);
  const northM = alongRow(a, b, c, d, east);
  const southM = alongRow(a + rowBytes, b + rowBytes, c + rowBytes, d + rowBytes, east);
  return interpolateFour(northM, southM, f32x4.sub(y, row));
}

/** Interpolates between the heights at four addresses and their eastern neighbours. */
function alongRow(a: usize, b: usize, c: usize, d: usize, fraction: v128): v128 {
  const first = v128.load64_lane(b, v128.load64_zero(a), 1);
  const second = v128.load64_lane(d, v128.load64_zero(c), 1);
  return interpolateFour(
    v128.shuffle<f32>(first, second, 0, 2, 4, 6),
    v128.shuffle<f32>(first, second, 1, 3, 5, 7),
    fraction,
  );
}

function interpolateFour(from: v128, to: v128, fraction: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), fraction));
}

/** The greatest of four numbers, none of them NaN, in every lane. */
export function greatestOfFour(values: v128): v128 {
  const pairs = f32x4.pmax(values, v128.shuffle<f32>(values, values, 2, 3, 0, 1));
  return f32x4.pmax(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2));
}

/** The lowest ground of a window of the array; ∞ if it has none. */
export function lowestGroundM(column: i32, row: i32, columns: i32, rows: i32): f64 {
  let lowestM = f32x4.splat(Infinity);
  for (let y = row; y < row + rows; y++) {
    let x = column;
    for (; x + 4 <= column + columns; x += 4) lowestM = f32x4.pmin(lowestM, v128.load(heightAddress(x, y)));
    for (; x < column + columns; x++) lowestM = f32x4.pmin(lowestM, v128.load32_splat(heightAddress(x, y)));
  }
  return -f32x4.extract_lane(greatestOfFour(f32x4.neg(lowestM)), 0);
}

/** Whether every cell of a window of the array has ground. */
export function isComplete(column: i32, row: i32, columns: i32, rows: i32): bool {
  let sumsM = f32x4.splat(0);
  for (let y = row; y < row + rows; y++) {
    let x = column;
    for (; x + 4 <= column + columns; x += 4) sumsM = f32x4.add(sumsM, v128.load(heightAddress(x, y)));
    for (; x < column + columns; x++) sumsM = f32x4.add(sumsM, v128.load32_splat(heightAddress(x, y)));
  }
  // One NaN makes a sum NaN, which is not equal to itself.
  return i32x4.all_true(f32x4.eq(sumsM, sumsM));
}
