// Grids of the highest ground near each place. They show which stretches of a profile cannot raise its clearance angle.
import type { Elevation } from '@doseg/fm-field';
import { type Window, tilesOver } from '@doseg/grid';

/** Peaks are made a chunk at a time, when a scan is about to need them. */
export const PEAK_CHUNK_CELLS = 64;

/** One value for each square of `1 << shift` cells: the highest ground that `steps` samples centred in it can touch. */
export interface PeakGrid {
  readonly shift: number;
  readonly steps: number;
  readonly stride: number;
  readonly heightsM: Float32Array;
}

/** In arrays that threads share. Two threads that make the same chunk write the same values. */
export interface Peaks {
  readonly fine: PeakGrid;
  readonly coarse: PeakGrid;
  readonly made: Uint8Array;
}

export const FINE = { shift: 1, steps: 4 } as const;
export const COARSE = { shift: 2, steps: 16 } as const;

export function createPeaks({ window }: Elevation): Peaks {
  const gridOf = ({ shift, steps }: { shift: number; steps: number }): PeakGrid => {
    const stride = window.columns >> shift;
    const rows = (window.rows >> shift) + 1;
    return { shift, steps, stride, heightsM: new Float32Array(new SharedArrayBuffer(4 * stride * rows)) };
  };
  const chunks = Math.ceil(window.columns / PEAK_CHUNK_CELLS) * Math.ceil(window.rows / PEAK_CHUNK_CELLS);
  return { fine: gridOf(FINE), coarse: gridOf(COARSE), made: new Uint8Array(new SharedArrayBuffer(chunks)) };
}

/** Makes the peaks over a window. The heights must be filled to a chunk and a half beyond it. */
export function makePeaks(peaks: Peaks, elevation: Elevation, window: Window): void {
  const held = elevation.window;
  const shifted = { ...window, column: window.column - held.column, row: window.row - held.row };
  for (const { column, row } of tilesOver(shifted, PEAK_CHUNK_CELLS)) {
    const chunk = row * Math.ceil(held.columns / PEAK_CHUNK_CELLS) + column;
    if (Atomics.load(peaks.made, chunk) === 1) continue;
    makeChunk(peaks.fine, elevation, column * PEAK_CHUNK_CELLS, row * PEAK_CHUNK_CELLS);
    makeChunk(peaks.coarse, elevation, column * PEAK_CHUNK_CELLS, row * PEAK_CHUNK_CELLS);
    Atomics.store(peaks.made, chunk, 1);
  }
}

const rowPeaksM = new Float32Array(PEAK_CHUNK_CELLS * 2 * PEAK_CHUNK_CELLS);

/** Along the rows first, and then down the columns. Missing ground fails every comparison, and so is skipped. */
function makeChunk(
  { shift, steps, stride, heightsM: peaksM }: PeakGrid,
  elevation: Elevation,
  left: number,
  top: number,
): void {
  const { heightsM, window } = elevation;
  const squares = PEAK_CHUNK_CELLS >> shift;
  // Samples lie up to (steps − 1)/2 from their centre, and each reads the cell after its own too.
  const before = steps / 2;
  const span = before + (1 << shift) + steps / 2 + 1;

  for (let row = 0; row < PEAK_CHUNK_CELLS + span; row++) {
    const start = (top + row - before) * window.columns + left - before;
    for (let square = 0; square < squares; square++) {
      rowPeaksM[row * squares + square] = highest(heightsM, start + (square << shift), 1, span);
    }
  }
  for (let row = 0; row < squares; row++) {
    const start = ((top >> shift) + row) * stride + (left >> shift);
    for (let square = 0; square < squares; square++) {
      peaksM[start + square] = highest(rowPeaksM, (row << shift) * squares + square, squares, span);
    }
  }
}

function highest(values: Float32Array, start: number, stride: number, count: number): number {
  let peak = -Infinity;
  for (let i = 0, at = start; i < count; i++, at += stride) if (values[at] > peak) peak = values[at];
  return peak;
}
