import type { DatasetReader } from '@doseg/api';
import type { Bus } from '@doseg/events';
import type { Command } from 'commander';
import type { Facilities, Launched } from '../host/launcher';

export const SERVICE_NAMES = [
  'terrain',
  'propagation',
  'interference',
  'contour',
  'registry',
  'evaluator',
  'console',
] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

/** What an app says of itself in its service.ts, so that it can run alone or beside the others. */
export interface Service {
  readonly name: ServiceName;
  /** The services that it calls. Each must run in the same process or have an address. */
  readonly needs: readonly ServiceName[];
  /** Adds its own flags, whose values its launcher gets as `options`. */
  readonly addOptions?: (command: Command) => Command;
  /** A process loads only the services that it runs. */
  readonly load: () => Promise<{ launch: Launcher }>;
}

/** What a launcher has to start its service with. */
interface LaunchContext<Options> extends Facilities {
  readonly options: Options;
  /** The services that run in this process. */
  readonly here: readonly ServiceName[];
  /** The services that run in other processes and have an address. */
  readonly elsewhere: readonly ServiceName[];
  /** The process's one reader of the terrain service. It has a service's rights. */
  readonly datasets: () => DatasetReader;
  /** The process's one connection to NATS, or the in-process bus. It is closed after the services. */
  readonly bus: () => Promise<Bus>;
}

export type Launcher<Options = object> = (context: LaunchContext<Options>) => Promise<Launched> | Launched;
