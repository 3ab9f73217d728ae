import type { DatasetReader } from '@doseg/api';
import type { WorkerPool } from '@doseg/concurrency';
import type { Connection, ServiceBinding } from '@doseg/grpc';
import { FmEngine } from './fm/fm-engine';
import { fmService } from './fm/fm-service';
import { MfEngine } from './mf/mf-engine';
import { mfService } from './mf/mf-service';

export interface PropagationDependencies {
  readonly datasets: DatasetReader;
  readonly terrain: Connection;
  readonly pool: WorkerPool;
}

export function createPropagationServices({ datasets, terrain, pool }: PropagationDependencies): ServiceBinding[] {
  return [fmService(new FmEngine(datasets, pool)), mfService(new MfEngine(terrain, pool), datasets)];
}
