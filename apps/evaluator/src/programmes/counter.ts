import type { DatasetReader } from '@doseg/api';
import type { TaskRunner, WorkerPool } from '@doseg/concurrency';
import { hashOf } from '@doseg/file-io';
import { LRUCache } from 'lru-cache';
import type { StoredArea } from '../areas/area-store';
import type { Baseline } from '../proposals/baseline';
import { Countries, type Country } from './countries';
import type { UnionFigures } from './measure';
import type { ProgrammeTasks } from './programmes.worker';

const CACHED_ROWS = 50_000;

/** Counts the area and the people of sets of cells, in worker threads. */
export class Counter {
  readonly run: TaskRunner<ProgrammeTasks>;
  readonly countries: Countries;
  /** By the hashes of the dataset and the areas, so none can be stale. */
  readonly #unions = new LRUCache<string, UnionFigures>({
    maxSize: CACHED_ROWS,
    sizeCalculation: ({ contributions, municipalities }) => 1 + contributions.length + municipalities.length,
  });

  constructor(datasets: DatasetReader, pool: WorkerPool) {
    this.run = pool.tasksOf<ProgrammeTasks>('programmes');
    this.countries = new Countries(datasets, this.run);
  }

  async unionOf(baseline: Baseline, country: Country, areas: readonly StoredArea[]): Promise<UnionFigures> {
    const { dataset, layers, municipalities: names } = country;
    const key = hashOf([dataset.id, names.length, areas.map(({ verdictsHash }) => verdictsHash)]);
    const figures =
      this.#unions.get(key) ??
      (await this.run('union', { layers, names, sets: await baseline.cellsOf(areas) }, baseline.sources.call.signal));
    this.#unions.set(key, figures);
    return figures;
  }
}
