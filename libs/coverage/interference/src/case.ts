import type { Method, Station } from '@doseg/act';
import type { DatasetInfo, DatasetReader } from '@doseg/api';
import type { CallOptions } from '@doseg/grpc';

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
