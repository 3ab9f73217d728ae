import { setImmediate } from 'node:timers/promises';
import type { LeftOutReason, Samples } from '@doseg/act';
import { BLOCK_AREA, BLOCK_CELLS, type Cell, type Grid, cellAt, hasCell, toGridPoint } from '@doseg/grid';

/** The cells that hold samples, block by block and rising within each. */
export interface SampledCells {
  /** A column and a row in turn. */
  readonly cells: Int32Array;
  /** The indices of the samples, cell by cell and rising within each. */
  readonly members: Uint32Array;
  /** Where each cell's members start, and last where they end. */
  readonly starts: Uint32Array;
  /** The indices of the other samples. */
  readonly leftOut: Record<LeftOutReason, number[]>;
}

/** Above the limit on samples, and small enough to share a float64 with the number of a cell. */
const INDICES = 2 ** 20;
const SAMPLES_PER_TURN = 20_000;

export async function sampledCells(grid: Grid, { latitudes, longitudes, fieldsDbuvm }: Samples): Promise<SampledCells> {
  const leftOut: SampledCells['leftOut'] = { 'no-position': [], 'no-field': [], 'no-terrain': [] };
  const blocksAcross = Math.ceil(grid.columns / BLOCK_CELLS);
  const keys = new Float64Array(latitudes.length);
  let count = 0;
  for (let i = 0; i < latitudes.length; i++) {
    // Other calls are served in between.
    if (i % SAMPLES_PER_TURN === 0) await setImmediate();
    const [latitude, longitude] = [latitudes[i], longitudes[i]];
    const cell = cellAt(grid, toGridPoint({ latitude, longitude }));
    // A receiver without a fix writes 0, 0.
    if (Number.isNaN(latitude + longitude) || (latitude === 0 && longitude === 0)) leftOut['no-position'].push(i);
    else if (Number.isNaN(fieldsDbuvm[i])) leftOut['no-field'].push(i);
    else if (!hasCell(grid, cell)) leftOut['no-terrain'].push(i);
    else keys[count++] = numberOf(cell, blocksAcross) * INDICES + i;
  }

  const sorted = keys.subarray(0, count).sort();
  const [members, cells, starts] = [new Uint32Array(count), new Int32Array(2 * count), new Uint32Array(count + 1)];
  let found = 0;
  for (let at = 0, last = -1; at < count; at++) {
    const number = Math.floor(sorted[at] / INDICES);
    members[at] = sorted[at] - number * INDICES;
    if (number === last) continue;
    last = number;
    const { column, row } = cellOf(number, blocksAcross);
    cells[2 * found] = column;
    cells[2 * found + 1] = row;
    starts[found++] = at;
  }
  starts[found] = count;
  return { cells: cells.subarray(0, 2 * found), members, starts: starts.subarray(0, found + 1), leftOut };
}

function numberOf({ column, row }: Cell, blocksAcross: number): number {
  const block = Math.floor(row / BLOCK_CELLS) * blocksAcross + Math.floor(column / BLOCK_CELLS);
  return block * BLOCK_AREA + (row % BLOCK_CELLS) * BLOCK_CELLS + (column % BLOCK_CELLS);
}

function cellOf(number: number, blocksAcross: number): Cell {
  const [block, offset] = [Math.floor(number / BLOCK_AREA), number % BLOCK_AREA];
  return {
    column: (block % blocksAcross) * BLOCK_CELLS + (offset % BLOCK_CELLS),
    row: Math.floor(block / blocksAcross) * BLOCK_CELLS + Math.floor(offset / BLOCK_CELLS),
  };
}
