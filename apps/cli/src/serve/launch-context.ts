import type { DatasetReader } from '@doseg/dataset-client';
import type { Bus } from '@doseg/events';
import type { Facilities, Launched } from '@doseg/host';
import type { ServeOptions } from './serve-options';
import type { ServiceName } from './service-table';

/** What a launcher has to start its service with. */
export interface LaunchContext extends Facilities {
  readonly options: ServeOptions;
  /** The services that run in other processes and have an address. */
  readonly elsewhere: readonly ServiceName[];
  /** The process's one reader of the terrain service. It has a service's rights. */
  readonly datasets: () => DatasetReader;
  /** The process's one connection to NATS, or the in-process bus. It is closed after the services. */
  readonly bus: () => Promise<Bus>;
}

export type Launcher = (context: LaunchContext) => Promise<Launched> | Launched;
