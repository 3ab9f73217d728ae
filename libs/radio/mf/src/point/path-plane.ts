import {
  CELL_M,
  type Grid,
  type Position,
  RADIANS_PER_DEGREE,
  cellAt,
  convergenceDeg,
  hasCell,
  toGridPoint,
  toPosition,
} from '@doseg/grid';
import { alongGeodesic, geodesicBetween } from './geodesic';
import { Mesh } from './mesh';

/** A path's ground is read once in each step of 100 m, at the step's middle. */
export const STEPS_PER_KM = 1000 / CELL_M;

/** The most by which a straight line of a plane bends on the grid, as a share of its length, up to a tile's width. */
export const GREATEST_BEND = 0.01;

/**
 * A plane around a transmitter in which every path from it is a straight line of its own length.
 * x runs east and y north, in steps. Columns and rows are those of the grid; a cell's centre is at +0.5.
 */
export interface PathPlane {
  readonly geodesic: boolean;
  /** The true azimuth of the y axis. */
  readonly northDeg: number;
  xOf(column: number, row: number): number;
  yOf(column: number, row: number): number;
  /** Writes the column and the row. */
  placeAt(x: number, y: number, place: Float64Array): void;
}

/** Paths are straight on the grid from a transmitter within the terrain's extent, and geodesics from one outside. */
export function groundPlane(grid: Grid, site: Position): PathPlane {
  return hasCell(grid, cellAt(grid, toGridPoint(site))) ? new GridPlane(grid, site) : new GeodesicPlane(grid, site);
}

export function azimuthDeg(plane: PathPlane, x: number, y: number): number {
  const degrees = Math.atan2(x, y) / RADIANS_PER_DEGREE + plane.northDeg;
  return degrees - 360 * Math.floor(degrees / 360);
}

export function positionAt(grid: Grid, column: number, row: number): Position {
  return toPosition({ eastingM: grid.westM + column * CELL_M, northingM: grid.northM - row * CELL_M });
}

export function placeOf(grid: Grid, position: Position): [column: number, row: number] {
  const { eastingM, northingM } = toGridPoint(position);
  return [(eastingM - grid.westM) / CELL_M, (grid.northM - northingM) / CELL_M];
}

class GridPlane implements PathPlane {
  readonly geodesic = false;
  readonly northDeg: number;
  readonly #column: number;
  readonly #row: number;

  constructor(grid: Grid, site: Position) {
    this.northDeg = convergenceDeg(site);
    [this.#column, this.#row] = placeOf(grid, site);
  }

  xOf(column: number): number {
    return column - this.#column;
  }

  yOf(_column: number, row: number): number {
    return this.#row - row;
  }

  placeAt(x: number, y: number, place: Float64Array): void {
    place[0] = this.#column + x;
    place[1] = this.#row - y;
  }
}

/** The azimuthal equidistant projection of the ellipsoid. */
export class GeodesicPlane implements PathPlane {
  readonly geodesic = true;
  readonly northDeg = 0;
  readonly #fromGrid: Mesh;
  readonly #toGrid: Mesh;

  constructor(grid: Grid, site: Position) {
    this.#fromGrid = new Mesh((column, row) => {
      const course = geodesicBetween(site, positionAt(grid, column, row));
      const [steps, angle] = [course.distanceKm * STEPS_PER_KM, course.azimuthDeg * RADIANS_PER_DEGREE];
      return [steps * Math.sin(angle), steps * Math.cos(angle)];
    });
    this.#toGrid = new Mesh((x, y) =>
      placeOf(
        grid,
        alongGeodesic(site, { distanceKm: Math.hypot(x, y) / STEPS_PER_KM, azimuthDeg: azimuthDeg(this, x, y) }),
      ),
    );
  }

  xOf(column: number, row: number): number {
    return this.#fromGrid.at(column, row, 0);
  }

  yOf(column: number, row: number): number {
    return this.#fromGrid.at(column, row, 1);
  }

  placeAt(x: number, y: number, place: Float64Array): void {
    this.#toGrid.writeAt(x, y, place);
  }
}
