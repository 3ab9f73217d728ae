import { isUnit, meaningOfHeading } from '../columns/headings';
import { MAX_CELLS, MAX_REGISTER_ROWS } from '../limits';

/** What finding a table in a file needs to know of its contents. */
export interface TableKind {
  /** What a row holds. */
  readonly item: string;
  readonly maxRows: number;
  /** Of a text file, which is held in memory whole. */
  readonly maxCells: number;
  /** A sheet with fewer known headings is a cover or a legend. */
  readonly fewestHeadings: number;
  readonly isHeading: (text: string) => boolean;
  /** For a row of units under the headings. */
  readonly isUnit: (text: string) => boolean;
}

export const REGISTER_TABLE: TableKind = {
  item: 'station',
  maxRows: MAX_REGISTER_ROWS,
  maxCells: MAX_CELLS,
  fewestHeadings: 4,
  isHeading: (text) => meaningOfHeading(text) !== undefined,
  isUnit,
};
