import {
  Signal,
  type BlockCells,
  type BlockLevels,
  SiteCache,
  type Source,
  lacksTerrainTowards,
  reachWindow,
  reachedBlocks,
  strongestInBlock,
} from '@doseg/fm-area';
import { type FieldChoices, type GridPlace, PlainField, placeTransmitter } from '@doseg/fm-field';
import type { Cell, Window } from '@doseg/grid';
import { serveTasks } from '@doseg/runtime';
import type { FieldExplanation } from '@doseg/verdicts';
import { LRUCache } from 'lru-cache';
import type { KeyedGround } from './ground-store';

/** What every task of one request shares. */
export interface Job {
  readonly id: number;
  readonly shared: KeyedGround;
  readonly sources: readonly Source[];
  readonly choices: FieldChoices;
}

const caches = new LRUCache<string, SiteCache>({ max: 2 });
const signalsByJob = new LRUCache<string, Signal[]>({ max: 8 });

function cacheOf({ key, ground }: KeyedGround): SiteCache {
  const cache = caches.get(key) ?? new SiteCache(ground);
  caches.set(key, cache);
  return cache;
}

function signalsOf({ id, shared, sources, choices }: Job): Signal[] {
  const key = `${shared.key} ${id}`;
  const known = signalsByJob.get(key);
  if (known) return known;
  const cache = cacheOf(shared);
  cache.trim();
  const signals = sources.map((source) => new Signal(cache, source, choices));
  signalsByJob.set(key, signals);
  return signals;
}

const tasks = {
  levels({ job, blocks, exact }: { job: Job; blocks: BlockCells[]; exact: boolean }): BlockLevels[] {
    return blocks.map((cells) => strongestInBlock(cacheOf(job.shared), signalsOf(job), cells, exact));
  },

  reachWindow({ job, floorDbuvm }: { job: Job; floorDbuvm: number }): Window {
    return reachWindow(signalsOf(job)[0], floorDbuvm);
  },

  reachedBlocks({ job, window, floorDbuvm }: { job: Job; window: Window; floorDbuvm: number }): Cell[] {
    return reachedBlocks(signalsOf(job)[0], window, floorDbuvm);
  },

  explain({ job, cell }: { job: Job; cell: Cell }): FieldExplanation[] {
    const { ground } = job.shared;
    return job.sources.map(({ station, timePercent }) =>
      new PlainField(ground, placeTransmitter(ground, station), timePercent, job.choices).explain(cell),
    );
  },

  lackTerrain({ shared, sites, window }: { shared: KeyedGround; sites: GridPlace[]; window: Window }): boolean[] {
    const cache = cacheOf(shared);
    return sites.map((site) => !cache.relief(site).complete && lacksTerrainTowards(shared.ground, site, window));
  },
};

export type FmFieldTasks = typeof tasks;
export default serveTasks(tasks);
