import type { FieldExplanation } from '@doseg/act';
import { serveTasks } from '@doseg/concurrency';
import {
  type BlockCells,
  type BlockLevels,
  type FieldChoices,
  type GridPlace,
  Kernel,
  PlainField,
  Signal,
  type Source,
  placeTransmitter,
  reachWindow,
  reachedBlocks,
  strongestInBlock,
} from '@doseg/fm';
import type { Cell, Window } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import type { KeyedGround } from './ground-store';

/** What every task of one request shares. */
export interface Job {
  readonly id: number;
  readonly shared: KeyedGround;
  readonly sources: readonly Source[];
  readonly choices: FieldChoices;
  /** It holds all the cells asked for. */
  readonly area: Window;
}

const kernels = new LRUCache<string, Kernel>({ max: 2 });
const signalsByJob = new LRUCache<string, Signal[]>({ max: 8 });

function kernelOf({ key, ground }: KeyedGround): Kernel {
  const kernel = kernels.get(key) ?? new Kernel(ground);
  kernels.set(key, kernel);
  return kernel;
}

function signalsOf({ id, shared, sources, choices, area }: Job): Signal[] {
  const kernel = kernelOf(shared);
  const key = `${shared.key} ${id}`;
  const known = signalsByJob.get(key);
  if (known?.[0]?.kernel === kernel) return known;
  const signals = sources.map((source) => new Signal(kernel, source, choices, area));
  signalsByJob.set(key, signals);
  return signals;
}

const tasks = {
  levels({ job, blocks, exact }: { job: Job; blocks: BlockCells[]; exact: boolean }): BlockLevels[] {
    return blocks.map((cells) => strongestInBlock(kernelOf(job.shared), signalsOf(job), cells, exact));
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
    return sites.map((site) => kernelOf(shared).lacksTerrainTowards(site, window));
  },
};

export type FmFieldTasks = typeof tasks;
export default serveTasks(tasks);
