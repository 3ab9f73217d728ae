import type { Range } from '@doseg/fault';
import type { CensusChoices } from '../census/census';
import type { CrsOverride } from '../crs-overrides';

/** The files that a dataset is made from. A vector file with several layers is named as `FILE#LAYER`. */
export interface DataFiles extends CensusChoices {
  /** In order of priority. */
  readonly terrain: readonly string[];
  readonly sea?: string;
  readonly territory?: string;
  readonly population?: string;
  readonly municipalities?: string;
  readonly conductivity?: string;
  readonly places?: string;
  /** The side of the square over which each census point is spread. */
  readonly censusSquareM?: number;
  /** The property that holds the names of municipalities and places. */
  readonly nameField?: string;
  readonly overrideCrs?: readonly CrsOverride[];
}

export const DEFAULT_CENSUS_SQUARE_M = 1000;
export const CENSUS_SQUARE_RANGE: Range = { min: 0, max: 10_000, unit: 'm' };

/** Whether the user has said how to read any of the files. */
export function hasChoices({
  populationField,
  populationWhere,
  addRepeatedShapes,
  nameField,
  overrideCrs,
}: DataFiles): boolean {
  return [populationField, populationWhere, addRepeatedShapes, nameField, overrideCrs].some(Boolean);
}
