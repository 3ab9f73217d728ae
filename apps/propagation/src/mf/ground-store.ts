import { tileFromMessage } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import { Fault } from '@doseg/fault';
import { type Cell, INT16_MISSING, type TileValues } from '@doseg/grid';
import type { Client } from '@doseg/grpc';
import { type GroundTile, groundPyramid } from '@doseg/mf';
import type { GroundServiceService } from '@doseg/proto/terrain/v1/ground';
import { LRUCache } from 'lru-cache';

const CACHE_BYTES = 128 << 20;
const TILES_PER_CALL = 256;
/** Several callers may await one fetch, so none of them can cancel it. Only this limit ends it. */
const FETCH_LIMIT_MS = 300_000;

/** Fetches the ground from the terrain service, and caches it in the form that the calculation reads. */
export class GroundStore {
  readonly #pyramids = new LRUCache<string, Uint16Array>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (pyramid) => 300 + pyramid.byteLength,
  });
  readonly #inFlight = new Map<string, Promise<Uint16Array>>();

  constructor(private readonly ground: Client<typeof GroundServiceService>) {}

  /** Each tile once, however often it is listed. */
  tiles(datasetId: string, tiles: readonly Cell[]): Promise<GroundTile[]> {
    const distinct = [...new Map(tiles.map((tile) => [`${tile.column},${tile.row},${datasetId}`, tile]))];
    const absent = distinct.filter(([key]) => !this.#pyramids.has(key) && !this.#inFlight.has(key));
    for (const batch of inBatches(absent, TILES_PER_CALL)) {
      const batchTiles = batch.map(([, tile]) => tile);
      const fetched = this.#fetch(datasetId, batchTiles);
      batch.forEach(([key], i) => {
        const cached = fetched.then((pyramids) => {
          this.#pyramids.set(key, pyramids[i]);
          return pyramids[i];
        });
        const settled = cached.finally(() => this.#inFlight.delete(key));
        this.#inFlight.set(key, settled);
      });
    }
    return Promise.all(
      distinct.map(async ([key, tile]) => {
        const pyramid = await (this.#inFlight.get(key) ?? this.#pyramids.get(key));
        if (!pyramid) throw new Fault('internal', `The terrain service left out the ground of tile ${key}.`);
        return { ...tile, pyramid };
      }),
    );
  }

  async #fetch(datasetId: string, tiles: Cell[]): Promise<Uint16Array[]> {
    const pyramids: Uint16Array[] = [];
    const call = { deadlineMs: Date.now() + FETCH_LIMIT_MS };
    for await (const { sea, conductivity } of this.ground.streamGround({ datasetId, tiles }, call)) {
      pyramids.push(groundPyramid(tileFromMessage(sea?.values), withNaN(tileFromMessage(conductivity?.values))));
    }
    return pyramids;
  }
}

function withNaN(values: TileValues): TileValues {
  if (!(values instanceof Int16Array)) return values;
  const floats = new Float32Array(values);
  for (let i = 0; i < floats.length; i++) if (floats[i] === INT16_MISSING) floats[i] = NaN;
  return floats;
}
