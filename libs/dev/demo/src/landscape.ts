import { Footprint } from '@doseg/geodata';
import {
  type Cell,
  type GridPoint,
  type Raster,
  cellAt,
  cellCentre,
  hasCell,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import type { Country } from './country';

/** The generated country, for putting towns and masts where they would be. */
export class Landscape {
  readonly #inside: Uint8Array;

  constructor(
    readonly country: Country,
    private readonly relief: Raster<Int16Array>,
  ) {
    this.#inside = new Footprint(country.grid, [[country.outline]]).mask(wholeWindow(country.grid));
  }

  /** 0 at sea and off the grid. */
  heightM(cell: Cell): number {
    const { grid, values } = this.relief;
    return hasCell(grid, cell) ? values[cell.row * grid.columns + cell.column] : 0;
  }

  isHome(cell: Cell): boolean {
    return this.heightM(cell) > 0 && this.#inside[cell.row * this.relief.grid.columns + cell.column] === 1;
  }

  /** The highest or lowest land near a point, on its own side of the border. */
  spotNear(point: GridPoint, radiusCells: number, seek: 'highest' | 'lowest'): GridPoint {
    const start = cellAt(this.relief.grid, point);
    const window = windowAround(start, radiusCells);
    const sign = seek === 'highest' ? 1 : -1;
    let best = start;
    for (let row = window.row; row < window.row + window.rows; row++) {
      for (let column = window.column; column < window.column + window.columns; column++) {
        const cell = { column, row };
        if (this.heightM(cell) === 0 || this.isHome(cell) !== this.isHome(start)) continue;
        if (sign * this.heightM(cell) > sign * this.heightM(best)) best = cell;
      }
    }
    return cellCentre(this.relief.grid, best);
  }
}
