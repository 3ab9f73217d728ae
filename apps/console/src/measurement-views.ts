import type { LeftOutReason, MeasurementSummary, Station } from '@doseg/act';
import type { Packed } from './views';

export interface MeasurementsView {
  readonly station: Station;
  readonly summary: MeasurementSummary;
  readonly leftOut: readonly {
    readonly reason: LeftOutReason;
    readonly count: number;
    readonly rows: readonly number[];
  }[];
  readonly assumed: boolean;
  readonly notes: readonly string[];
  /** The columns of the cells, one after another, as float32. */
  readonly cells: Packed;
}

export interface ExampleView {
  /** The demonstration's made-up file, and its station. */
  readonly example?: { readonly stationId: string; readonly name: string };
}
