import { type Grid, TILE_CELLS, type Window } from '@doseg/grid';

/** Room around the grid for the longest profile, so that a scan needs no bounds checks. */
export const ELEVATION_MARGIN_CELLS = TILE_CELLS;

/**
 * A dataset's heights in one array that threads share. Places are in cells, with cell centres at whole numbers.
 * Only the parts that have been filled take memory, and only they may be read.
 */
export interface Elevation {
  /** The cells that the array holds: the grid and its margin. */
  readonly window: Window;
  /** The index of cell (0, 0). */
  readonly origin: number;
  readonly heightsM: Float32Array;
}

export function createElevation({ columns, rows }: Grid): Elevation {
  const margin = ELEVATION_MARGIN_CELLS;
  // The odd 16 keeps the cells of a column from all falling on the same lines of the processor's cache.
  const stride = Math.ceil(columns / TILE_CELLS) * TILE_CELLS + 2 * margin + 16;
  const window = { column: -margin, row: -margin, columns: stride, rows: rows + 2 * margin };
  const heightsM = new Float32Array(new SharedArrayBuffer(4 * stride * window.rows));
  return { window, origin: margin * stride + margin, heightsM };
}

/** The ground at any place: bilinear between cell centres, and NaN if a corner with any weight is missing. */
export function groundAtM({ window, origin, heightsM }: Elevation, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const stride = window.columns;
  const inside =
    column >= window.column &&
    row >= window.row &&
    column < window.column + stride - 17 &&
    row < window.row + window.rows - 1;
  if (!inside) return NaN;

  const east = x - column;
  const south = y - row;
  const i = origin + row * stride + column;
  const northM = east === 0 ? heightsM[i] : heightsM[i] + (heightsM[i + 1] - heightsM[i]) * east;
  if (south === 0) return northM;
  const j = i + stride;
  const southM = east === 0 ? heightsM[j] : heightsM[j] + (heightsM[j + 1] - heightsM[j]) * east;
  return northM + (southM - northM) * south;
}
