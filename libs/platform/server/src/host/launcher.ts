import type { RequestListener } from 'node:http';
import type { WorkerPool } from '@doseg/concurrency';
import type { Connection, ServiceBinding } from '@doseg/grpc';
import type { Logger, Metrics } from '@doseg/telemetry';
import type { Settings } from '../settings/setting-table';

/** What the process gives each service that it runs. */
export interface Facilities {
  readonly settings: Settings;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly pool: WorkerPool;
  /** Calls another service with a service's rights, whether it runs in this process or elsewhere. */
  readonly connectAsService: (service: string) => Connection;
  /** The same for calls on behalf of a user: give each its `token`, or its `actor` where nobody signs in. */
  readonly connectForUsers: (service: string) => Connection;
  /** For what several services share. It is closed after them all. */
  readonly onClose: (close: () => unknown) => void;
}

/** A service that has started. It must not have waited for another process: they start in any order. */
export interface Launched {
  readonly services?: readonly ServiceBinding[];
  /** Answers the HTTP port, apart from /healthz, /readyz and /metrics. */
  readonly http?: RequestListener;
  /** Whether it can do its work now. By default it always can. */
  readonly ready?: () => Promise<boolean> | boolean;
  /** What it cannot do at present, whether or not it is ready. /readyz shows it. */
  readonly trouble?: () => string | undefined;
  /** Whether it stays ready while a service that it calls is silent, since much of its work needs none. */
  readonly worksAlone?: boolean;
  /** On SIGTERM, while every service still answers: take no more work, hand jobs back, end event streams. */
  readonly drain?: () => Promise<void> | void;
  /** After the last call has ended. Services close in the reverse of the order in which they started. */
  readonly close?: () => Promise<void> | void;
}

export interface Plan {
  /** The services of this process, each after those that it calls. */
  readonly launchers: Readonly<Record<string, (facilities: Facilities) => Promise<Launched>>>;
  /** host:port of those that run elsewhere. */
  readonly addresses: Readonly<Partial<Record<string, string>>>;
}
