import type { Range } from '@doseg/fault';

/** The files that a dataset is made from. A vector file with several layers is named as `FILE#LAYER`. */
export interface DataFiles {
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
}

export const DEFAULT_CENSUS_SQUARE_M = 1000;
export const CENSUS_SQUARE_RANGE: Range = { min: 1, max: 10_000, unit: 'm' };
