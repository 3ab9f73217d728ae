// A peak is the highest ground around 2 × 2 cells. Peaks show which parts of a profile cannot raise its clearance angle.
import { PEAK_CHUNK_CELLS, PEAK_MARGIN_CELLS } from './constants';
import { heightAddress } from './ground';
import { MARGIN_CELLS, PEAKS, PEAKS_READY, STRIDE } from './host';
import { reserve } from './workspace';

/**
 * A peak bounds every sample within 4 cells, along each axis, of any point in its 2 × 2 cells. A sample also reads the
 * next cell. So the peak is the maximum over 11 × 11 cells, which start 4 cells before its own.
 */
const FIRST_CELL = -4;
const SPAN_CELLS = 11;

const COLUMNS_READ = PEAK_CHUNK_CELLS + PEAK_MARGIN_CELLS - FIRST_CELL;
const COLUMN_PEAKS = reserve(4 * (COLUMNS_READ + 4));

/** The peak of cell (0, 0). */
const ORIGIN = PEAKS + (MARGIN_CELLS >> 1) * ((STRIDE >> 1) + 1) * sizeof<f32>();

/** The addresses of the peaks at four points, given in cells from a cell with an even column and row. */
export function peakAddresses(column: i32, row: i32, x: v128, y: v128): v128 {
  const columns = i32x4.shr_s(i32x4.trunc_sat_f32x4_s(f32x4.floor(x)), 1);
  const rows = i32x4.shr_s(i32x4.trunc_sat_f32x4_s(f32x4.floor(y)), 1);
  const offsets = i32x4.shl(i32x4.add(i32x4.mul(rows, i32x4.splat(STRIDE >> 1)), columns), 2);
  return i32x4.add(offsets, i32x4.splat(i32(peakAddress(column, row))));
}

function peakAddress(column: i32, row: i32): usize {
  return ORIGIN + ((row >> 1) * (STRIDE >> 1) + (column >> 1)) * sizeof<f32>();
}

/** Computes the peaks that a window still lacks. Two threads that compute the same chunk write the same values. */
export function computePeaks(column: i32, row: i32, columns: i32, rows: i32): void {
  const chunksAcross = STRIDE / PEAK_CHUNK_CELLS + 1;
  for (let top = row & -PEAK_CHUNK_CELLS; top < row + rows; top += PEAK_CHUNK_CELLS) {
    for (let left = column & -PEAK_CHUNK_CELLS; left < column + columns; left += PEAK_CHUNK_CELLS) {
      const readyFlag = PEAKS_READY + ((top + MARGIN_CELLS) * chunksAcross + left + MARGIN_CELLS) / PEAK_CHUNK_CELLS;
      if (atomic.load<u8>(readyFlag) === 1) continue;
      for (let y = top; y < top + PEAK_CHUNK_CELLS; y += 2) computeRow(left, y);
      atomic.store<u8>(readyFlag, 1);
    }
  }
}

function computeRow(left: i32, y: i32): void {
  for (let x = 0; x < COLUMNS_READ; x += 4) {
    const heights = heightAddress(left + FIRST_CELL + x, y + FIRST_CELL);
    v128.store(COLUMN_PEAKS + 4 * x, highestOfSpan(heights, 4 * STRIDE));
  }
  for (let x = 0; x < PEAK_CHUNK_CELLS; x += 8) {
    const western = highestOfSpan(COLUMN_PEAKS + 4 * x, 4);
    const eastern = highestOfSpan(COLUMN_PEAKS + 4 * x + 16, 4);
    v128.store(peakAddress(left + x, y), v128.shuffle<f32>(western, eastern, 0, 2, 4, 6));
  }
}

/** Missing ground is skipped; with no other the peak is −∞. */
function highestOfSpan(start: usize, pitchBytes: i32): v128 {
  let highestM = f32x4.splat(-Infinity);
  for (let i = 0; i < SPAN_CELLS; i++) highestM = f32x4.pmax(highestM, v128.load(start + i * pitchBytes));
  return highestM;
}
