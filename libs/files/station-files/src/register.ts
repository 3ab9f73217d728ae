import type { Replacement, Station, StationField } from '@doseg/act';
import type { DecimalMark } from '@doseg/text';

export const POWER_UNITS = ['w', 'kw', 'dbw'] as const;
/** Attenuation in dB, gain in dB, relative field from 0 to 1 and in percent, and the power in each direction. */
export const PATTERN_UNITS = ['db', 'gain', 'field', 'percent', ...POWER_UNITS] as const;
export const STATION_GRIDS = ['d96', 'd48'] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;

export type PatternUnit = (typeof PATTERN_UNITS)[number];
type StationGrid = (typeof STATION_GRIDS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What settles the things that a file leaves open. */
export interface RegisterOptions {
  /** The stations that are already there, by id. A notice finds its own among them, and a merge changes them. */
  readonly known?: ReadonlyMap<string, Station>;
  /** A row changes only the values that the file has columns for. */
  readonly merge?: boolean;
  /** Each is `COLUMN=HEADING`: what the file has under that heading is that column, such as `erp_w=Moč`. */
  readonly columns?: readonly string[];
  /** Each is `COLUMN=VALUE`, for every station of a file that lacks that column. */
  readonly fill?: readonly string[];
  /** The ids of rows to leave out. */
  readonly skipStations?: readonly string[];
  readonly skipOtherBands?: boolean;
  readonly encoding?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  readonly decimalMark?: DecimalMark;
  readonly powerUnit?: (typeof POWER_UNITS)[number];
  readonly patternUnit?: PatternUnit;
  readonly grid?: StationGrid;
  readonly dateOrder?: DateOrder;
}

export interface RegisterEntry extends Replacement {
  /** Such as `fm.csv, row 14`. */
  readonly place: string;
  /** An ITU MODIFY notice: the station replaces the one with its id. */
  readonly modifies?: true;
  /** In a merge: the values that the row sets. The station has the known one's others. */
  readonly fields?: readonly StationField[];
}

/** An ITU notice that removes a station. */
export interface Suppression {
  readonly id: string;
  /** Empty when the notice does not say. */
  readonly country: string;
  readonly place: string;
}

export interface Register {
  readonly entries: readonly RegisterEntry[];
  readonly suppressions: readonly Suppression[];
  /** What was assumed or left out in reading. Each names its file. */
  readonly notes: readonly string[];
}

export interface RegisterFault {
  /** The row of a table, the position of a JSON station from 1, or the first line of a notice. */
  readonly row?: number;
  readonly column?: string;
  /** A whole line for the user: the file, the row, the column and the cause. */
  readonly message: string;
}

/** The entries are those of the rows without a fault. */
export interface Inspection extends Register {
  readonly faults: readonly RegisterFault[];
}
