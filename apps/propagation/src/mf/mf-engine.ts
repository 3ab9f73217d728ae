import { setImmediate } from 'node:timers/promises';
import { type Method, type MfFieldExplanation, levelOf } from '@doseg/act';
import { type TaskRunner, type WorkerPool, inBatches } from '@doseg/concurrency';
import { type BlockPart, type Cell, type Grid, type Window, windowAround } from '@doseg/grid';
import type { CallOptions, Connection } from '@doseg/grpc';
import {
  GroundMap,
  type MfSource,
  NO_BOUND,
  type WaveBound,
  type WaveLevels,
  boundOver,
  emptySum,
  siteOf,
  sliceOfSum,
  stretchesUnderPaths,
  tilesUnderPaths,
} from '@doseg/mf';
import { GroundServiceService } from '@doseg/proto/terrain/v1/ground';
import { cellSetOf } from './cell-set';
import { GroundStore } from './ground-store';
import type { MfFieldTasks, MfInput } from './mf-field.worker';

export interface Waves {
  readonly dataset: { readonly id: string; readonly grid: Grid };
  readonly method: Method;
  readonly sources: readonly MfSource[];
}

/** Tasks are kept this small so that a cancelled call soon stops, and so that little ground is held at once. */
const SOURCES_PER_TASK = 4;
const EXACT_CELLS_PER_TASK = 1024;

/** Computes medium-wave fields on the pool's threads, over the ground of the terrain service. */
export class MfEngine {
  readonly #ground: GroundStore;
  readonly #run: TaskRunner<MfFieldTasks>;

  constructor(terrain: Connection, pool: WorkerPool) {
    this.#ground = new GroundStore(terrain.client(GroundServiceService));
    this.#run = pool.tasksOf<MfFieldTasks>('mf-field');
  }

  async *explain(waves: Waves, cell: Cell, { signal }: CallOptions): AsyncGenerator<MfFieldExplanation> {
    for (const sources of inBatches(waves.sources, SOURCES_PER_TASK)) {
      const input = await this.#input(waves, sources, windowAround(cell, 0));
      yield* await this.#run('explain', { ...input, cell }, signal);
    }
  }

  /** The sources are added in their order, whichever threads do it, so the sum is the same to the last bit. */
  async sum(waves: Waves, blocks: readonly BlockPart[], exact: boolean, { signal }: CallOptions): Promise<WaveLevels> {
    const { window, offsets } = cellSetOf(blocks);
    const sum = emptySum(offsets.length);
    const sliceCells = exact ? EXACT_CELLS_PER_TASK : offsets.length;
    const greatestPowers = waves.sources.map(() => 0);
    let crossesAssumedLand = false;
    for (let firstIndex = 0; firstIndex < waves.sources.length; firstIndex += SOURCES_PER_TASK) {
      const input = await this.#input(waves, waves.sources.slice(firstIndex, firstIndex + SOURCES_PER_TASK), window);
      const isLast = firstIndex + SOURCES_PER_TASK >= waves.sources.length;
      for (let start = 0; start < offsets.length; start += sliceCells) {
        const end = start + sliceCells;
        const slice = { cells: { window, offsets: offsets.subarray(start, end) }, sum: sliceOfSum(sum, start, end) };
        const added = await this.#run('add', { ...input, ...slice, exact, firstIndex, isLast }, signal);
        for (const [i, source] of added.entries()) {
          greatestPowers[firstIndex + i] = Math.max(greatestPowers[firstIndex + i], source.greatestPower);
          crossesAssumedLand ||= source.crossesAssumedLand;
        }
      }
    }
    const greatestDbuvm = greatestPowers.map(levelOf);
    return { levelsDbuvm: sum.values, sourceIndices: sum.strongest, greatestDbuvm, crossesAssumedLand };
  }

  async bounds(
    { dataset: { id, grid }, method, sources }: Waves,
    window: Window,
    { signal }: CallOptions,
  ): Promise<WaveBound[]> {
    const bounds: WaveBound[] = [];
    for (const batch of inBatches(sources, SOURCES_PER_TASK)) {
      const stretches = batch.map((source) => stretchesUnderPaths(grid, source, window));
      const tiles = await this.#ground.tiles(
        id,
        stretches.flatMap((ofSource) => ofSource?.tiles.flat() ?? []),
        { withCells: false },
      );
      const map = new GroundMap(tiles);
      bounds.push(
        ...batch.map((source, i) => (stretches[i] ? boundOver(stretches[i], map, source, method) : NO_BOUND)),
      );
      await setImmediate(undefined, { signal });
    }
    return bounds;
  }

  async #input(
    { dataset: { id, grid }, method }: Waves,
    sources: readonly MfSource[],
    window: Window,
  ): Promise<MfInput> {
    const needed = sources
      .filter(({ groundWave }) => groundWave)
      .flatMap(({ station }) => tilesUnderPaths(siteOf(grid, station).groundPlane, window));
    return { grid, method, sources, tiles: await this.#ground.tiles(id, needed) };
  }
}
