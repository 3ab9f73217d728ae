import type { FieldExplanation } from '@doseg/act';
import { serveTasks } from '@doseg/concurrency';
import {
  type BlockCells,
  type BlockLevels,
  type FieldChoices,
  type GridPlace,
  Kernel,
  PlainField,
  type PointFields,
  Signal,
  type Source,
  fieldsAtPoints,
  placeTransmitter,
  reachWindow,
  reachedBlocks,
  strongestInBlock,
  strongestInParts,
} from '@doseg/fm';
import { type BlockPart, type Cell, type Window, inBlockParts } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import { type BlockFindings, type InterfererChange, findInBlock, updateBlock } from './block-findings';
import type { Signals } from './block-verdicts';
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

export interface SetOfSources {
  readonly count: number;
  readonly thresholdsDbuvm: Float32Array;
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

/** The input's first source is the wanted one. */
interface ComparisonInput {
  readonly input: FmInput;
  readonly minimumDbuvm: number;
}

function comparedSignals({ input, minimumDbuvm }: ComparisonInput): Signals {
  const [wanted, ...interferers] = signalsOf(input);
  return { wanted, minimumDbuvm, interferers };
}

const tasks = {
  find(task: ComparisonInput & { blocks: BlockPart[]; withField: boolean }): BlockFindings[] {
    const signals = comparedSignals(task);
    return task.blocks.map((cells) => findInBlock(signals, cells, task.withField));
  },

  update(task: ComparisonInput & { blocks: BlockFindings[]; change: InterfererChange }): BlockFindings[] {
    const signals = comparedSignals(task);
    return task.blocks.map((earlier) => updateBlock(signals, earlier, task.change));
  },

  levels({ input, blocks, exact }: { input: FmInput; blocks: BlockCells[]; exact: boolean }): BlockLevels[] {
    return blocks.map((cells) => strongestInBlock(kernelOf(input.shared), signalsOf(input), cells, exact));
  },

  /** The sets take the input's sources in turn. */
  estimates({ input, cells, sets }: { input: FmInput; cells: Int32Array; sets: SetOfSources[] }): Float32Array[] {
    const parts = inBlockParts(cells);
    const signals = [...signalsOf(input)];
    return sets.map(({ count, thresholdsDbuvm }) =>
      strongestInParts(kernelOf(input.shared), signals.splice(0, count), parts, thresholdsDbuvm),
    );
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

  points({ input, cells }: { input: FmInput; cells: Int32Array }): PointFields {
    const { ground } = input.shared;
    const [{ station, timePercent }] = input.sources;
    return fieldsAtPoints(new PlainField(ground, placeTransmitter(ground, station), timePercent, input.choices), cells);
  },

  lackTerrain({ shared, sites, window }: { shared: KeyedGround; sites: GridPlace[]; window: Window }): boolean[] {
    return sites.map((site) => kernelOf(shared).lacksTerrainTowards(site, window));
  },
};

export type FmFieldTasks = typeof tasks;
export default serveTasks(tasks);
