// The slopes from a receiver to the ground along its ray, two samples at a time, in the plain calculation's own arithmetic.

/** Adding this to a whole number leaves that number in the low 32 bits. */
const TO_INTEGER: f64 = 6755399441055744.0;

/** `receiver` is the address of its cell's height. The vectors hold one ray twice, and two step numbers. */
function slopesAt(receiver: usize, rowBytes: i32, east: v128, south: v128, altitudeM: v128, steps: v128): v128 {
  const x = f64x2.mul(east, steps);
  const y = f64x2.mul(south, steps);
  const column = f64x2.floor(x);
  const row = f64x2.floor(y);
  const bytes = f64x2.add(f64x2.mul(row, f64x2.splat(rowBytes)), f64x2.mul(column, f64x2.splat(sizeof<f32>())));
  const offsets = f64x2.add(bytes, f64x2.splat(TO_INTEGER));
  const first = receiver + i32x4.extract_lane(offsets, 0);
  const second = receiver + i32x4.extract_lane(offsets, 2);

  const northM = alongRow(first, second, f64x2.sub(x, column));
  const southM = alongRow(first + rowBytes, second + rowBytes, f64x2.sub(x, column));
  return f64x2.div(f64x2.sub(between(northM, southM, f64x2.sub(y, row)), altitudeM), steps);
}

/** Between the heights at two addresses and their eastern neighbours. */
function alongRow(first: usize, second: usize, share: v128): v128 {
  const corners = v128.shuffle<f32>(v128.load64_zero(first), v128.load64_zero(second), 0, 4, 1, 5);
  const easternM = f64x2.promote_low_f32x4(v128.shuffle<f32>(corners, corners, 2, 3, 2, 3));
  return between(f64x2.promote_low_f32x4(corners), easternM, share);
}

function between(from: v128, to: v128, share: v128): v128 {
  return f64x2.add(from, f64x2.mul(f64x2.sub(to, from), share));
}

/** The steepest of four samples from `first`, none past `last`. Missing ground is skipped; with no other it is −∞. */
export function steepestOfFour(
  receiver: usize,
  rowBytes: i32,
  east: f64,
  south: f64,
  altitudeM: f64,
  first: i32,
  last: i32,
): f64 {
  let steepest = f64x2.splat(-Infinity);
  for (let step = first; step < first + 4; step += 2) {
    const steps = f64x2.pmin(f64x2.add(f64x2.splat(step), f64x2(0, 1)), f64x2.splat(last));
    const slopes = slopesAt(receiver, rowBytes, f64x2.splat(east), f64x2.splat(south), f64x2.splat(altitudeM), steps);
    steepest = f64x2.pmax(steepest, slopes);
  }
  return f64x2.extract_lane(f64x2.pmax(steepest, v128.shuffle<f64>(steepest, steepest, 1, 0)), 0);
}
