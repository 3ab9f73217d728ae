import {
  CELL_M,
  type CellValues,
  type Grid,
  type Window,
  boundsOfRings,
  cellCount,
  intersectWindows,
  uniteWindows,
} from '@doseg/grid';
import type { Area } from './feature';

const BAND_ROWS = 256;
const NOWHERE: Window = { column: 0, row: 0, columns: 0, rows: 0 };

/** The cells of a grid's lattice, beyond the grid too, whose centres lie in any of some areas. */
export class Footprint {
  /** A window that holds them all. */
  readonly window: Window;
  readonly #parts: AreaScan[];

  constructor(grid: Grid, areas: readonly Area[]) {
    this.#parts = areas.map((area) => new AreaScan(grid, area)).filter(({ window }) => cellCount(window) > 0);
    this.window = this.#parts.map(({ window }) => window).reduce(uniteWindows, this.#parts.at(0)?.window ?? NOWHERE);
  }

  /** Sets those of a window's values that are in the footprint. */
  paint(values: CellValues, window: Window, value: number): void {
    if (cellCount(intersectWindows(this.window, window)) === 0) return;
    for (const part of this.#parts) part.paint(values, window, value);
  }

  /** 1 for each cell of a window that is in the footprint. */
  mask(window: Window): Uint8Array {
    const values = new Uint8Array(cellCount(window));
    this.paint(values, window, 1);
    return values;
  }
}

/** One area's crossings with the rows of cell centres, found a band of rows at a time. */
class AreaScan {
  readonly window: Window;
  readonly #bands = new Map<number, number[][]>();

  constructor(
    private readonly grid: Grid,
    private readonly area: Area,
  ) {
    const { west, east, south, north } = boundsOfRings(area);
    const [column, row] = [this.#columnFrom(west), this.#rowFrom(north)];
    const [columns, rows] = [this.#columnFrom(east) - column, this.#rowFrom(south) - row];
    this.window = west <= east ? { column, row, columns, rows } : NOWHERE;
  }

  paint(values: CellValues, window: Window, value: number): void {
    const { column, row, columns, rows } = intersectWindows(this.window, window);
    if (columns === 0) return;
    for (let y = row; y < row + rows; y++) {
      const band = Math.floor((y - this.window.row) / BAND_ROWS);
      const crossings = this.#band(band)[y - this.window.row - band * BAND_ROWS];
      const rowStart = (y - window.row) * window.columns - window.column;
      for (let i = 0; i < crossings.length; i += 2) {
        const from = Math.max(crossings[i], column);
        const to = Math.min(crossings[i + 1], column + columns);
        if (from < to) values.fill(value, rowStart + from, rowStart + to);
      }
    }
  }

  /** For each row of a band, the columns at which cells begin and cease to be inside, in turn. */
  #band(band: number): number[][] {
    const known = this.#bands.get(band);
    if (known) return known;
    const first = this.window.row + band * BAND_ROWS;
    const end = Math.min(first + BAND_ROWS, this.window.row + this.window.rows);
    const rows = Array.from({ length: end - first }, (): number[] => []);
    for (const ring of this.area) {
      for (let i = 2; i < ring.length; i += 2) {
        // Always from north to south, so that neighbours round a shared edge alike and no cell falls between them.
        const top = ring[i + 1] > ring[i - 1] ? i : i - 2;
        const bottom = top === i ? i - 2 : i;
        const last = Math.min(end, this.#rowFrom(ring[bottom + 1]));
        for (let y = Math.max(first, this.#rowFrom(ring[top + 1])); y < last; y++) {
          const share = (ring[top + 1] - (this.grid.northM - (y + 0.5) * CELL_M)) / (ring[top + 1] - ring[bottom + 1]);
          rows[y - first].push(this.#columnFrom(ring[top] + share * (ring[bottom] - ring[top])));
        }
      }
    }
    for (const crossings of rows) crossings.sort((a, b) => a - b);
    this.#bands.set(band, rows);
    return rows;
  }

  /** The first column whose centre is at or east of an easting. */
  #columnFrom(eastingM: number): number {
    return Math.ceil((eastingM - this.grid.westM) / CELL_M - 0.5) | 0;
  }

  /** The first row whose centre is at or south of a northing. */
  #rowFrom(northingM: number): number {
    return Math.ceil((this.grid.northM - northingM) / CELL_M - 0.5) | 0;
  }
}
