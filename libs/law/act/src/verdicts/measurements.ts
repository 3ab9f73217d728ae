// Measured fields against predicted ones. measurements.proto describes each field.
import type { Range } from '@doseg/fault';
import type { Warning } from './warning';

export const MAX_SAMPLES = 750_000;

export const SAMPLE_RANGES = {
  fieldDbuvm: { min: -40, max: 180, unit: 'dB(µV/m)' },
  heightM: { min: 1, max: 100, unit: 'm' },
} as const satisfies Record<string, Range>;

export const SAMPLE_COLUMNS = ['latitudes', 'longitudes', 'fieldsDbuvm', 'heightsM'] as const;
/** One value a sample in each column. NaN stands for none. */
export type Samples = Readonly<Record<(typeof SAMPLE_COLUMNS)[number], Float64Array>>;

export const CELL_COLUMNS = [
  'eastingsM',
  'northingsM',
  'firstSamples',
  'sampleCounts',
  'heightsM',
  'measuredDbuvm',
  'predictedDbuvm',
  'heightGainsDb',
  'clearanceLossesDb',
  'linesOfSight',
] as const;
/** One value a cell in each column. */
export type MeasuredCells = Readonly<Record<(typeof CELL_COLUMNS)[number], Float64Array>>;

/** A table of columns, each made from its name. */
export function columnsOf<Name extends string, Column>(
  names: readonly Name[],
  make: (name: Name) => Column,
): Record<Name, Column> {
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Record<Name, Column>;
}

export interface ErrorStatistics {
  readonly count: number;
  readonly meanErrorDb: number | null;
  readonly standardDeviationDb: number | null;
}

export type LeftOutReason = 'no-position' | 'no-field' | 'no-terrain';

export interface LeftOutSamples {
  readonly reason: LeftOutReason;
  readonly count: number;
  readonly indices: readonly number[];
}

export interface MeasurementSummary extends ErrorStatistics {
  readonly samples: number;
  readonly minimumDbuvm: number;
  readonly receiverHeightM: number | null;
  readonly agreementShare: number;
  readonly onlyPredicted: number;
  readonly onlyMeasured: number;
  readonly lossInLineOfSight: ErrorStatistics;
  readonly leftOut: readonly LeftOutSamples[];
  readonly warnings: readonly Warning[];
}

export interface Comparison {
  readonly summary: MeasurementSummary;
  readonly cells: MeasuredCells;
}
