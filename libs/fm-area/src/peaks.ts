// Grids of the highest ground near each place. They show which stretches of a profile cannot raise its clearance angle.
import type { Elevation } from '@doseg/fm-field';
import { type Window, tilesOver } from '@doseg/grid';

/** Peaks are made a chunk at a time, when a scan is about to need them. */
export const PEAK_CHUNK_CELLS = 64;

/** Peaks are whole metres above this, rounded up; 0 where there is no terrain. Integers compare without a branch. */
const PEAK_DATUM_M = -20_000;

/** A grid has one value for each square of `1 << shift` cells: the highest ground that `steps` samples centred in it can touch. */
const FINE = { shift: 1, steps: 4 } as const;
export const COARSE = { shift: 2, steps: 16 } as const;

/** In arrays that threads share. Two threads that make the same chunk write the same values. */
export interface Peaks {
  readonly fine: Uint16Array;
  readonly coarse: Uint16Array;
  readonly made: Uint8Array;
}

export function createPeaks({ window }: Elevation, allocate: (length: number) => Uint16Array): Peaks {
  const gridOf = (shift: number): Uint16Array => allocate((window.columns >> shift) * ((window.rows >> shift) + 1));
  const chunks = Math.ceil(window.columns / PEAK_CHUNK_CELLS) * Math.ceil(window.rows / PEAK_CHUNK_CELLS);
  return {
    fine: gridOf(FINE.shift),
    coarse: gridOf(COARSE.shift),
    made: new Uint8Array(new SharedArrayBuffer(chunks)),
  };
}

/** Makes the peaks over a window. The heights must be filled to `COARSE.steps` cells beyond the chunks that it touches. */
export function makePeaks(peaks: Peaks, elevation: Elevation, window: Window): void {
  const held = elevation.window;
  const shifted = { ...window, column: window.column - held.column, row: window.row - held.row };
  for (const { column, row } of tilesOver(shifted, PEAK_CHUNK_CELLS)) {
    const chunk = row * Math.ceil(held.columns / PEAK_CHUNK_CELLS) + column;
    if (Atomics.load(peaks.made, chunk) === 1) continue;
    const [left, top] = [column * PEAK_CHUNK_CELLS, row * PEAK_CHUNK_CELLS];
    readPairs(elevation.heightsM, held.columns, (top - MARGIN_CELLS) * held.columns + left - MARGIN_CELLS);
    spread(peaks.fine, held.columns, left, top, FINE);
    spread(peaks.coarse, held.columns, left, top, COARSE);
    Atomics.store(peaks.made, chunk, 1);
  }
}

const MARGIN_CELLS = COARSE.steps / 2;
const PAIRS = (PEAK_CHUNK_CELLS + 2 * MARGIN_CELLS) / 2 + 1;
/** The highest of each 2 × 2 cells of a chunk and its margin, and then of runs of those along each row. */
const pairPeaks = new Int32Array(PAIRS * PAIRS);
const rowPeaks = new Int32Array(PAIRS * PAIRS);

function readPairs(heightsM: Float32Array, stride: number, corner: number): void {
  const above = 1 - PEAK_DATUM_M;
  for (let row = 0; row < PAIRS; row++) {
    for (let column = 0, i = corner + 2 * row * stride; column < PAIRS; column++, i += 2) {
      const north = greater((heightsM[i] + above) | 0, (heightsM[i + 1] + above) | 0);
      const south = greater((heightsM[i + stride] + above) | 0, (heightsM[i + stride + 1] + above) | 0);
      pairPeaks[row * PAIRS + column] = greater(north, south);
    }
  }
}

function spread(
  peaks: Uint16Array,
  stride: number,
  left: number,
  top: number,
  { shift, steps }: typeof FINE | typeof COARSE,
): void {
  const squares = PEAK_CHUNK_CELLS >> shift;
  // Samples lie up to (steps − 1)/2 from their centre, and each reads the cell after its own too.
  const first = (MARGIN_CELLS - steps / 2) / 2;
  const span = (steps + (1 << shift)) / 2 + 1;
  const pitch = 1 << (shift - 1);
  for (let row = first; row < first + (squares - 1) * pitch + span; row++) {
    for (let square = 0; square < squares; square++) {
      rowPeaks[row * PAIRS + square] = highest(pairPeaks, row * PAIRS + first + square * pitch, 1, span);
    }
  }
  for (let row = 0; row < squares; row++) {
    const start = ((top >> shift) + row) * (stride >> shift) + (left >> shift);
    for (let square = 0; square < squares; square++) {
      peaks[start + square] = highest(rowPeaks, (first + row * pitch) * PAIRS + square, PAIRS, span);
    }
  }
}

function highest(values: Int32Array, start: number, stride: number, count: number): number {
  let peak = 0;
  for (let i = 0; i < count; i++) peak = greater(peak, values[start + i * stride]);
  return peak;
}

/** Relief defeats the processor's branch prediction, so this has no branch. */
function greater(a: number, b: number): number {
  return (a - ((a - b) & ((a - b) >> 31))) | 0;
}
