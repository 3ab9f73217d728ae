import { CELL_M, type Cell, D96_TM, type Grid } from '@doseg/grid';
import type { Layer } from './layer';

/** Where cells of 100 m lie in D96/TM, by the north-west corner of any one of them. */
export type Lattice = Pick<Grid, 'westM' | 'northM'>;

/** That of the official model, whose cell centres end in 30 m east and 85 m north. */
export const OFFICIAL_LATTICE: Lattice = { westM: 80, northM: 35 };

/** Programs that compute a pixel size from an extent leave errors far below this. */
const TOLERANCE_M = 0.01;

/** The layer's lattice, if its pixels are cells of 100 m in D96/TM, with rows in either order. */
export function latticeOf({ epsg, transform: [x0, a, b, y0, c, d], columns, rows }: Layer): Lattice | undefined {
  const errorM = (Math.abs(a - CELL_M) + Math.abs(c)) * columns + (Math.abs(Math.abs(d) - CELL_M) + Math.abs(b)) * rows;
  const toMillimetres = (metres: number): number => Math.round(metres * 1000) / 1000;
  return epsg === D96_TM && errorM < TOLERANCE_M ? { westM: toMillimetres(x0), northM: toMillimetres(y0) } : undefined;
}

/** The cell that is the layer's first pixel, if the layer needs no resampling. */
export function firstCellOf(layer: Layer, lattice: Lattice): Cell | undefined {
  const own = latticeOf(layer);
  if (!own || layer.transform[5] > 0) return undefined;
  const offsets = [(own.westM - lattice.westM) / CELL_M, (lattice.northM - own.northM) / CELL_M];
  const [column, row] = offsets.map(Math.round);
  return Math.hypot(offsets[0] - column, offsets[1] - row) * CELL_M < TOLERANCE_M ? { column, row } : undefined;
}
