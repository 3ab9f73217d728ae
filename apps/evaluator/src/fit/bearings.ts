import type { FmStation } from '@doseg/act';
import { CELLS_PER_KM, type GridPlace, gridPlaceOf, trueAzimuthDeg } from '@doseg/fm';
import { BLOCK_CELLS, type Cell, type Grid, columnInBlock, convergenceDeg, rowInBlock } from '@doseg/grid';

/** Where cells lie from a station, exactly as the calculation of its field takes them. */
export class Bearings {
  readonly #site: GridPlace & { readonly convergenceDeg: number };

  constructor(grid: Grid, station: FmStation) {
    this.#site = { ...gridPlaceOf(grid, station), convergenceDeg: convergenceDeg(station) };
  }

  /** To the cell's centre, also for the cell that holds the station. One that is centred on it lies to grid north. */
  azimuthDeg({ column, row }: Cell): number {
    const east = column - this.#site.x;
    const south = row - this.#site.y;
    return trueAzimuthDeg(this.#site, east, east === 0 && south === 0 ? -1 : south);
  }

  distanceKm({ column, row }: Cell): number {
    return Math.hypot(column - this.#site.x, row - this.#site.y) / CELLS_PER_KM;
  }
}

export function cellOf(block: Cell, offset: number): Cell {
  return {
    column: block.column * BLOCK_CELLS + columnInBlock(offset),
    row: block.row * BLOCK_CELLS + rowInBlock(offset),
  };
}
