import type { DatasetInfo, DatasetReader } from '@doseg/api';
import { type TaskRunner, type WorkerPool, collect, inBatches } from '@doseg/concurrency';
import type { VerdictRaster } from '@doseg/evaluation';
import { Fault, required } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { Grid } from '@doseg/grid';
import type { CallOptions, Client } from '@doseg/grpc';
import type { Determination, Evaluation } from '@doseg/proto/registry/v1/records';
import type { VerdictServiceService } from '@doseg/proto/registry/v1/verdicts';
import { LRUCache } from 'lru-cache';
import type { Extent } from '../proposals/extent';
import { type CellSet, onLattice } from './cell-set';
import { type Layers, readLayers } from './layers';
import type { UnionFigures } from './measure';
import type { ProgrammeTasks } from './programmes.worker';

const CELLS_CACHE_BYTES = 64 << 20;
const FIGURES_CACHE_ROWS = 50_000;
const AREAS_PER_CALL = 32;

/** An evaluation, or the area of an adopted determination. */
export type StoredArea = Pick<Evaluation, 'id' | 'stationId' | 'verdictsHash'> & { readonly adoptedBy?: number };

/** What sets of cells are counted on. */
export interface Country {
  readonly dataset: DatasetInfo;
  readonly layers: Layers;
  readonly whole: Extent;
}

export function legalAreaOf({ id, evaluation }: Determination): StoredArea {
  return { ...required(evaluation, 'determination.evaluation'), adoptedBy: evaluation?.id === 0 ? id : undefined };
}

/** The covered cells of recorded areas, and the figures of their unions. Both are cached by hash, so none can be stale. */
export class AreaStore {
  readonly run: TaskRunner<ProgrammeTasks>;
  readonly #cells = new LRUCache<string, CellSet>({
    maxSize: CELLS_CACHE_BYTES,
    sizeCalculation: ({ runs }) => runs.ends.byteLength + runs.rowStarts.byteLength,
  });
  readonly #figures = new LRUCache<string, UnionFigures>({
    maxSize: FIGURES_CACHE_ROWS,
    sizeCalculation: ({ contributions, municipalities }) => 1 + contributions.length + municipalities.length,
  });
  readonly #countries = new LRUCache<string, Country, DatasetInfo>({
    max: 1,
    ignoreFetchAbort: true,
    fetchMethod: async (_id, _stale, { context: dataset }) => {
      const layers = await readLayers(this.datasets, dataset);
      return { dataset, layers, whole: await this.run('territory', layers) };
    },
  });

  constructor(
    private readonly registry: Client<typeof VerdictServiceService>,
    private readonly datasets: DatasetReader,
    pool: WorkerPool,
  ) {
    this.run = pool.tasksOf<ProgrammeTasks>('programmes');
  }

  countryOf(dataset: DatasetInfo): Promise<Country> {
    return this.#countries.forceFetch(dataset.id, { context: dataset });
  }

  /** The cells of verdicts that are at hand, or that `read` can give if they are not cached. */
  async cellsOfRaster(hash: string, read: () => Promise<VerdictRaster> | VerdictRaster): Promise<CellSet> {
    const cached = this.#cells.get(hash);
    if (cached) return cached;
    const { grid, verdicts } = await read();
    const cells = await this.run('covered', { grid, verdicts });
    this.#cells.set(hash, cells);
    return cells;
  }

  async cellsOf({ layers }: Country, areas: readonly StoredArea[], call: CallOptions): Promise<CellSet[]> {
    const found = new Map(areas.map(({ verdictsHash }) => [verdictsHash, this.#cells.get(verdictsHash)]));
    const missing = areas.filter(({ verdictsHash }) => !found.get(verdictsHash));
    for (const batch of inBatches(missing, AREAS_PER_CALL)) {
      for (const [hash, cells] of await this.#fetch(batch, call)) found.set(hash, cells);
    }
    return areas.map(({ verdictsHash }) => onLattice(layers.grid, required(found.get(verdictsHash), 'The cells')));
  }

  async unionOf(
    country: Country,
    areas: readonly StoredArea[],
    { withMunicipalities, call }: { withMunicipalities: boolean; call: CallOptions },
  ): Promise<UnionFigures> {
    const { dataset, layers } = country;
    const key = hashOf([dataset.id, withMunicipalities, areas.map(({ verdictsHash }) => verdictsHash)]);
    const names = withMunicipalities ? dataset.municipalities : [];
    const figures =
      this.#figures.get(key) ??
      (await this.run('union', { layers, names, sets: await this.cellsOf(country, areas, call) }, call.signal));
    this.#figures.set(key, figures);
    return figures;
  }

  async #fetch(areas: readonly StoredArea[], call: CallOptions): Promise<(readonly [string, CellSet])[]> {
    const computed = areas.filter(({ adoptedBy }) => adoptedBy === undefined);
    const adopted = areas.filter(({ adoptedBy }) => adoptedBy !== undefined);
    const request = {
      evaluationIds: computed.map(({ id }) => id),
      adoptedDeterminationIds: adopted.flatMap(({ adoptedBy }) => adoptedBy ?? []),
    };
    const rasters: { grid: Grid; pieces: Buffer[] }[] = [];
    for (const { grid, deflated } of await collect(this.registry.streamVerdicts(request, call))) {
      if (grid) rasters.push({ grid, pieces: [] });
      rasters.at(-1)?.pieces.push(deflated);
    }
    const unpacking = [...computed, ...adopted].map(async ({ stationId, verdictsHash: hash }, i) => {
      const { grid, pieces } = required(rasters.at(i), `The verdicts of ${stationId}`);
      const cells = await this.run('unpack', { grid, hash, deflated: Buffer.concat(pieces) }, call.signal);
      if (!cells) {
        throw new Fault('precondition', `The stored cells of ${stationId} do not match their hash. Run doseg verify.`);
      }
      this.#cells.set(hash, cells);
      return [hash, cells] as const;
    });
    return Promise.all(unpacking);
  }
}
