/** A number from 0 to 1 that depends on two integers alone, and looks random. */
export function scatter(a: number, b: number): number {
  let bits = Math.imul(a, 0x27d4eb2f) ^ Math.imul(b + 0x9e37, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** The noise repeats after this many waves. */
const PERIOD = 128;
const SLOPES = Float32Array.from({ length: 2 * PERIOD ** 2 }, (_, i) => 2 * scatter(i, 0) - 1);

/** Smooth gradient noise, from about −1 to 1, with one hill or hollow to the unit. */
export function noise(x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const dx = x - column;
  const dy = y - row;
  const across = dx * dx * (3 - 2 * dx);
  const upper = ramp(column, row, dx, dy) * (1 - across) + ramp(column + 1, row, dx - 1, dy) * across;
  const lower = ramp(column, row + 1, dx, dy - 1) * (1 - across) + ramp(column + 1, row + 1, dx - 1, dy - 1) * across;
  return 2 * (upper + (lower - upper) * dy * dy * (3 - 2 * dy));
}

function ramp(column: number, row: number, dx: number, dy: number): number {
  const at = 2 * ((row & (PERIOD - 1)) * PERIOD + (column & (PERIOD - 1)));
  return SLOPES[at] * dx + SLOPES[at + 1] * dy;
}
