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
export interface FmInput {
  readonly id: number;
  readonly shared: KeyedGround;
  readonly sources: readonly Source[];
  readonly choices: FieldChoices;
  /** A window around all the requested cells. */
  readonly area: Window;
}

const kernels = new LRUCache<string, Kernel>({ max: 2 });
const signalsByInput = new LRUCache<string, Signal[]>({ max: 8 });

function kernelOf({ key, ground }: KeyedGround): Kernel {
  const kernel = kernels.get(key) ?? new Kernel(ground);
  kernels.set(key, kernel);
  return kernel;
}

function signalsOf({ id, shared, sources, choices, area }: FmInput): Signal[] {
  const kernel = kernelOf(shared);
  const key = `${shared.key} ${id}`;
  const cached = signalsByInput.get(key);
  if (cached?.[0]?.kernel === kernel) return cached;
  const signals = sources.map((source) => new Signal(kernel, source, choices, area));
  signalsByInput.set(key, signals);
  return signals;
}

const tasks = {
  levels({ input, blocks, exact }: { input: FmInput; blocks: BlockCells[]; exact: boolean }): BlockLevels[] {
    return blocks.map((cells) => strongestInBlock(kernelOf(input.shared), signalsOf(input), cells, exact));
  },

  reachWindow({ input, thresholdDbuvm }: { input: FmInput; thresholdDbuvm: number }): Window {
    return reachWindow(signalsOf(input)[0], thresholdDbuvm);
  },

  reachedBlocks({ input, window, thresholdDbuvm }: { input: FmInput; window: Window; thresholdDbuvm: number }): Cell[] {
    return reachedBlocks(signalsOf(input)[0], window, thresholdDbuvm);
  },

  explain({ input, cell }: { input: FmInput; cell: Cell }): FieldExplanation[] {
    const { ground } = input.shared;
    return input.sources.map(({ station, timePercent }) =>
      new PlainField(ground, placeTransmitter(ground, station), timePercent, input.choices).explain(cell),
    );
  },

  lackTerrain({ shared, sites, window }: { shared: KeyedGround; sites: GridPlace[]; window: Window }): boolean[] {
    return sites.map((site) => kernelOf(shared).lacksTerrainTowards(site, window));
  },
};

export type FmFieldTasks = typeof tasks;
export default serveTasks(tasks);
