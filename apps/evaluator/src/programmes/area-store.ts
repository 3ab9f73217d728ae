import type { DatasetReader } from '@doseg/api';
import { type TaskRunner, type WorkerPool, collect, inBatches } from '@doseg/concurrency';
import type { VerdictRaster } from '@doseg/evaluation';
import { Fault, required } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { Grid } from '@doseg/grid';
import type { CallOptions, Client } from '@doseg/grpc';
import type { Determination, Evaluation } from '@doseg/proto/registry/v1/records';
import type { VerdictServiceService } from '@doseg/proto/registry/v1/verdicts';
import { LRUCache } from 'lru-cache';
import { type CellSet, onLattice } from './cell-set';
import { Countries, type Country } from './countries';
import type { UnionFigures } from './measure';
import type { ProgrammeTasks } from './programmes.worker';

const CELLS_CACHE_BYTES = 64 << 20;
const FIGURES_CACHE_ROWS = 50_000;
const AREAS_PER_CALL = 32;

/** An evaluation, or the area of an adopted determination. */
export type StoredArea = Pick<Evaluation, 'id' | 'stationId' | 'verdictsHash'> & { readonly adoptedBy?: number };

export function legalAreaOf({ id, adopted, evaluation }: Determination): StoredArea {
  return { ...required(evaluation, 'determination.evaluation'), adoptedBy: adopted ? id : undefined };
}

/** The covered cells of recorded areas, and the figures of their unions. Both are cached by hash, so none can be stale. */
export class AreaStore {
  readonly run: TaskRunner<ProgrammeTasks>;
  readonly countries: Countries;
  readonly #cells = new LRUCache<string, CellSet>({
    maxSize: CELLS_CACHE_BYTES,
    sizeCalculation: ({ runs }) => runs.ends.byteLength + runs.rowStarts.byteLength,
  });
  readonly #figures = new LRUCache<string, UnionFigures>({
    maxSize: FIGURES_CACHE_ROWS,
    sizeCalculation: ({ contributions, municipalities }) => 1 + contributions.length + municipalities.length,
  });

  constructor(
    private readonly registry: Client<typeof VerdictServiceService>,
    datasets: DatasetReader,
    pool: WorkerPool,
  ) {
    this.run = pool.tasksOf<ProgrammeTasks>('programmes');
    this.countries = new Countries(datasets, this.run);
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
    const found = await this.load(areas, call);
    return areas.map(({ verdictsHash }) => onLattice(layers.grid, required(found.get(verdictsHash), 'The cells')));
  }

  /** By hash. Many areas at once cost the registry a third of what they do a few at a time. */
  async load(areas: readonly StoredArea[], call: CallOptions): Promise<Map<string, CellSet | undefined>> {
    const distinct = new Map(areas.map((area) => [area.verdictsHash, area]));
    const found = new Map([...distinct.keys()].map((hash) => [hash, this.#cells.get(hash)]));
    const missing = [...distinct.values()].filter(({ verdictsHash }) => !found.get(verdictsHash));
    for (const batch of inBatches(missing, AREAS_PER_CALL)) {
      for (const [hash, cells] of await this.#fetch(batch, call)) found.set(hash, cells);
    }
    return found;
  }

  async unionOf(country: Country, areas: readonly StoredArea[], call: CallOptions): Promise<UnionFigures> {
    const { dataset, layers, municipalities: names } = country;
    const key = hashOf([dataset.id, names.length, areas.map(({ verdictsHash }) => verdictsHash)]);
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
    const asked = [...computed, ...adopted];
    const packed = asked.map(({ stationId, verdictsHash: hash }, i) => {
      const { grid, pieces } = required(rasters.at(i), `The verdicts of ${stationId}`);
      return { grid, hash, deflated: Buffer.concat(pieces) };
    });
    return (await this.run('unpack', packed, call.signal)).map((cells, i) => {
      const { stationId, verdictsHash } = asked[i];
      if (!cells) {
        throw new Fault('precondition', `The stored cells of ${stationId} do not match their hash. Run doseg verify.`);
      }
      this.#cells.set(verdictsHash, cells);
      return [verdictsHash, cells];
    });
  }
}
