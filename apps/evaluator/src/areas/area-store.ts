import { type TaskRunner, type WorkerPool, collect, inBatches } from '@doseg/concurrency';
import { Fault, required } from '@doseg/fault';
import type { Grid } from '@doseg/grid';
import type { CallOptions, Client } from '@doseg/grpc';
import type { Determination, Evaluation } from '@doseg/proto/registry/v1/records';
import type { VerdictServiceService } from '@doseg/proto/registry/v1/verdicts';
import { LRUCache } from 'lru-cache';
import type { AreaTasks } from './areas.worker';
import type { CellSet } from './cell-set';

const CACHE_BYTES = 64 << 20;
const AREAS_PER_CALL = 32;

/** An evaluation, or the area of an adopted determination. */
export type StoredArea = Pick<Evaluation, 'id' | 'stationId' | 'verdictsHash'> & { readonly adoptedBy?: number };

export function legalAreaOf({ id, adopted, evaluation }: Determination): StoredArea {
  return { ...required(evaluation, 'determination.evaluation'), adoptedBy: adopted ? id : undefined };
}

/** The covered cells of recorded areas. They are cached by the hash of their verdicts, so none can be stale. */
export class AreaStore {
  readonly #run: TaskRunner<AreaTasks>;
  readonly #cache = new LRUCache<string, CellSet>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ runs }) => runs.ends.byteLength + runs.rowStarts.byteLength,
  });

  constructor(
    private readonly registry: Client<typeof VerdictServiceService>,
    pool: WorkerPool,
  ) {
    this.#run = pool.tasksOf<AreaTasks>('areas');
  }

  /** Each on the grid that it was recorded with. Many at once cost the registry a third of what they do one by one. */
  async cellsOf(areas: readonly StoredArea[], call: CallOptions): Promise<CellSet[]> {
    const distinct = new Map(areas.map((area) => [area.verdictsHash, area]));
    const found = new Map([...distinct.keys()].map((hash) => [hash, this.#cache.get(hash)]));
    const missing = [...distinct.values()].filter(({ verdictsHash }) => !found.get(verdictsHash));
    for (const batch of inBatches(missing, AREAS_PER_CALL)) {
      for (const [hash, cells] of await this.#fetch(batch, call)) {
        found.set(hash, cells);
        this.#cache.set(hash, cells);
      }
    }
    return areas.map(({ verdictsHash }) => found.get(verdictsHash) as CellSet);
  }

  async #fetch(areas: readonly StoredArea[], call: CallOptions): Promise<[hash: string, cells: CellSet][]> {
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
    return (await this.#run('unpack', packed, call.signal)).map((cells, i) => {
      const { stationId, verdictsHash } = asked[i];
      if (!cells) {
        throw new Fault('precondition', `The stored cells of ${stationId} do not match their hash. Run doseg verify.`);
      }
      return [verdictsHash, cells];
    });
  }
}
