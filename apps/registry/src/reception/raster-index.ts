import { Verdict } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import { type GridPoint, cellAt, hasCell } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import type { VerdictRaster } from '../store/reads/coverers';
import type { Artifacts } from '../store/records';
import { type Runs, runsOf, valueInRuns } from './runs';

const BYTES_PER_CELL = { verdicts: 1, limiters: 2 } as const;
type Kind = keyof typeof BYTES_PER_CELL;

/** A stored raster, by its artifact's hash. */
export interface RasterName {
  readonly kind: Kind;
  readonly hash: string;
}

const CACHE_BYTES = 96 << 20;
export const RASTERS_AT_ONCE = 4;

const keyOf = ({ kind, hash }: RasterName): string => `${kind} ${hash}`;
const sizeOf = ({ starts, values }: Runs): number => 500 + starts.byteLength + values.byteLength;

/** Reads single cells of stored rasters. It keeps them as runs, so a whole country's rasters stay in memory. */
export class RasterIndex {
  readonly #cache: LRUCache<string, Runs, RasterName>;

  constructor(inflated: (hash: string) => Promise<Uint8Array>, maxSize = CACHE_BYTES) {
    this.#cache = new LRUCache({
      maxSize,
      sizeCalculation: sizeOf,
      fetchMethod: async (_key, _stale, { context }) =>
        runsOf(await inflated(context.hash), BYTES_PER_CELL[context.kind]),
      ignoreFetchAbort: true,
    });
  }

  async covers(raster: VerdictRaster | null, point: GridPoint): Promise<boolean> {
    return (await this.valueAt('verdicts', raster, point)) === Verdict.Covered;
  }

  /** 0 outside the raster. */
  async valueAt(kind: Kind, raster: VerdictRaster | null, point: GridPoint): Promise<number> {
    if (!raster) return 0;
    const cell = cellAt(raster.grid, point);
    if (!hasCell(raster.grid, cell)) return 0;
    return valueInRuns(await this.#runsOf({ kind, hash: raster.hash }), cell.row * raster.grid.columns + cell.column);
  }

  /** Takes in an artifact of a new result, if it is a raster, while it is inflated anyway. */
  offer(artifacts: Pick<Artifacts, Kind>, hash: string, bytes: Uint8Array): void {
    for (const kind of ['verdicts', 'limiters'] as const) {
      const key = keyOf({ kind, hash });
      if (artifacts[kind] === hash && !this.#cache.has(key)) this.#cache.set(key, runsOf(bytes, BYTES_PER_CELL[kind]));
    }
  }

  /** Forgets all other rasters, and reads these for as long as there is room. */
  async keepOnly(names: readonly RasterName[], signal: AbortSignal): Promise<void> {
    const kept = new Set(names.map(keyOf));
    for (const key of [...this.#cache.keys()]) if (!kept.has(key)) this.#cache.delete(key);
    let room = this.#cache.maxSize;
    await mapAsDone(names, RASTERS_AT_ONCE, async (name) => {
      if (!signal.aborted && room > 0) {
        const runs = await this.#runsOf(name);
        room -= sizeOf(runs);
      }
    });
  }

  #runsOf(name: RasterName): Promise<Runs> {
    return this.#cache.forceFetch(keyOf(name), { context: name });
  }
}
