import type { DatasetReader } from '@doseg/dataset-client';
import { FmEngine } from '@doseg/fm-engine';
import type { WorkerPool } from '@doseg/runtime';
import type { ServiceBinding } from '@doseg/service';
import { fmService } from './fm-service';

export interface PropagationDependencies {
  readonly datasets: DatasetReader;
  readonly pool: WorkerPool;
}

export function createPropagationServices({ datasets, pool }: PropagationDependencies): ServiceBinding[] {
  return [fmService(new FmEngine(datasets, pool))];
}
