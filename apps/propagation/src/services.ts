import type { DatasetReader } from '@doseg/dataset-client';
import { FmEngine } from '@doseg/fm-engine';
import { MfEngine } from '@doseg/mf-engine';
import type { WorkerPool } from '@doseg/runtime';
import type { Connection, ServiceBinding } from '@doseg/service';
import { fmService } from './fm-service';
import { mfService } from './mf-service';

export interface PropagationDependencies {
  readonly datasets: DatasetReader;
  readonly terrain: Connection;
  readonly pool: WorkerPool;
}

export function createPropagationServices({ datasets, terrain, pool }: PropagationDependencies): ServiceBinding[] {
  return [fmService(new FmEngine(datasets, pool)), mfService(new MfEngine(terrain, pool), datasets)];
}
