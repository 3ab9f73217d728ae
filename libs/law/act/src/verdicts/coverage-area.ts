import type { MultiPolygon } from '@doseg/grid';

/** The contour to print in a decision. It never holds the centre of an interfered cell. */
export interface GeneralisedContour {
  readonly polygons: MultiPolygon;
  readonly areaKm2: number;
  /** Covered cells whose centres it leaves out. */
  readonly givenUpKm2: number;
  /** Cells that are not covered, whose centres it takes in. */
  readonly addedKm2: number;
}

/** The covered part of one municipality. People are counted only when the dataset has a population. */
export interface MunicipalityShare {
  readonly id: string;
  readonly name: string;
  readonly areaKm2: number;
  readonly totalAreaKm2: number;
  readonly population?: number;
  readonly totalPopulation?: number;
}

/** A set of cells as polygons, with its size and the people in it. */
export interface Region {
  /** Along the edges of the cells: every cell of the set is inside, and no other. */
  readonly polygons: MultiPolygon;
  readonly areaKm2: number;
  readonly population?: number;
}

/** The covered cells of one station. */
export interface CoverageArea extends Region {
  readonly generalised: GeneralisedContour;
  /** Those with any covered cell, in the dataset's order. Empty when the dataset has none. */
  readonly municipalities: readonly MunicipalityShare[];
}

/** How one coverage area departs from an earlier one. */
export interface AreaDifference {
  readonly lost: Region;
  readonly gained: Region;
}
