import type { Grid } from '@doseg/grid';

/** A smooth quantity, known at every `step`th cell of a grid. */
export interface Lattice {
  readonly step: number;
  readonly columns: number;
  readonly values: Float32Array;
}

/** It reaches a step beyond the grid's far edges, so that every cell lies between four of its points. */
export function latticeOf(grid: Grid, step: number, valueOf: (column: number, row: number) => number): Lattice {
  const [columns, rows] = [Math.floor(grid.columns / step) + 2, Math.floor(grid.rows / step) + 2];
  const values = new Float32Array(columns * rows);
  for (let y = 0; y < rows; y++) {
    const row = Math.min(y * step, grid.rows - 1);
    for (let x = 0; x < columns; x++) values[y * columns + x] = valueOf(Math.min(x * step, grid.columns - 1), row);
  }
  return { step, columns, values };
}

export function valueAt({ step, columns, values }: Lattice, column: number, row: number): number {
  const x = column / step;
  const y = row / step;
  const at = Math.floor(y) * columns + Math.floor(x);
  const across = x - Math.floor(x);
  const upper = values[at] + across * (values[at + 1] - values[at]);
  const lower = values[at + columns] + across * (values[at + columns + 1] - values[at + columns]);
  return upper + (y - Math.floor(y)) * (lower - upper);
}
