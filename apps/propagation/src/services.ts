import type { DatasetReader } from '@doseg/api';
import type { WorkerPool } from '@doseg/concurrency';
import type { Connection, ServiceBinding } from '@doseg/grpc';
import { createFindingsCache } from './fm/findings-cache';
import { FmEngine } from './fm/fm-engine';
import { fmService } from './fm/fm-service';
import { MfEngine } from './mf/mf-engine';
import { mfService } from './mf/mf-service';

export interface PropagationDependencies {
  readonly datasets: DatasetReader;
  readonly terrain: Connection;
  readonly pool: WorkerPool;
  /** Off for a process that judges each station once. */
  readonly remember?: boolean;
}

export function createPropagationServices({
  datasets,
  terrain,
  pool,
  remember = true,
}: PropagationDependencies): ServiceBinding[] {
  const cache = remember ? createFindingsCache() : undefined;
  return [fmService(new FmEngine(datasets, pool), cache), mfService(new MfEngine(terrain, pool), datasets)];
}
