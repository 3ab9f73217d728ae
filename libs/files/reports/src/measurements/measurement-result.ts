import { type Comparison, type LeftOutReason, type MeasuredPoint, type Station, measuredPoint } from '@doseg/act';
import { toGridPoint } from '@doseg/grid';

/** A comparison, with what its readers need to know of the station and the file. */
export interface MeasurementResult extends Comparison {
  readonly station: Station;
  readonly fileName: string;
  /** Each sample's row in the file. */
  readonly rows: Uint32Array;
  /** Whether the file marks its values as made up. */
  readonly assumed: boolean;
}

/** With the first rows of each kind. */
export function leftOutRows({
  summary,
  rows,
}: MeasurementResult): { reason: LeftOutReason; count: number; rows: number[] }[] {
  return summary.leftOut.map(({ reason, count, indices }) => ({ reason, count, rows: indices.map((i) => rows[i]) }));
}

/** Gives the cell of an index, with the row of its first sample. */
export function pointReader({
  station,
  summary,
  cells,
  rows,
}: MeasurementResult): (i: number) => MeasuredPoint & { row: number } {
  const site = toGridPoint(station);
  return (i) => ({ row: rows[cells.firstSamples[i]], ...measuredPoint(cells, i, site, summary.minimumDbuvm) });
}
