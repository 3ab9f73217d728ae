import type { DatasetInfo, DatasetReader } from '@doseg/dataset-client';
import type { Method } from '@doseg/planning';
import type { CallOptions } from '@doseg/service';
import type { Station } from '@doseg/station';

/** One wanted station to be judged, with all that judging it needs. */
export interface Case<S extends Station = Station> {
  readonly datasets: DatasetReader;
  readonly dataset: DatasetInfo;
  readonly wanted: S;
  /** The stations near enough in frequency, by id. */
  readonly interferers: readonly S[];
  readonly method: Method;
  readonly call: CallOptions;
}
