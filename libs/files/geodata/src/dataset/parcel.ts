import { CELL_M, type Cell, type Grid, type GridPoint, type Window, cellCount } from '@doseg/grid';
import type { Footprint } from '../vectors/footprint';

/** People of a census, and the ground over which they are spread evenly. */
export interface Parcel {
  readonly people: number;
  /** The cells that it reaches. */
  readonly window: Window;
  /** How much of each cell it takes up, from 0 to 1, in a part of its window. */
  shares(part: Window): Float64Array | Uint8Array;
}

/** A square along the grid. A cell on its edge has the share that the square covers. */
export class SquareParcel implements Parcel {
  readonly window: Window;
  /** In cells from the grid's corner. */
  readonly #west: number;
  readonly #north: number;
  readonly #side: number;

  constructor(
    readonly people: number,
    grid: Grid,
    centre: GridPoint,
    sideM: number,
  ) {
    this.#side = sideM / CELL_M;
    this.#west = (centre.eastingM - sideM / 2 - grid.westM) / CELL_M;
    this.#north = (grid.northM - centre.northingM - sideM / 2) / CELL_M;
    const [column, row] = [Math.floor(this.#west), Math.floor(this.#north)];
    const [east, south] = [Math.ceil(this.#west + this.#side), Math.ceil(this.#north + this.#side)];
    this.window = { column, row, columns: east - column, rows: south - row };
  }

  shares(part: Window): Float64Array {
    const overlap = (cell: number, start: number): number =>
      Math.min(cell + 1, start + this.#side) - Math.max(cell, start);
    const shares = new Float64Array(cellCount(part));
    for (let y = 0; y < part.rows; y++) {
      const down = overlap(part.row + y, this.#north);
      for (let x = 0; x < part.columns; x++) shares[y * part.columns + x] = down * overlap(part.column + x, this.#west);
    }
    return shares;
  }
}

/** A census district, as the cells whose centres it holds. */
export function districtParcel(people: number, footprint: Footprint): Parcel {
  return { people, window: footprint.window, shares: (part) => footprint.mask(part) };
}

export function cellParcel(people: number, cell: Cell): Parcel {
  return { people, window: { ...cell, columns: 1, rows: 1 }, shares: () => Uint8Array.of(1) };
}
