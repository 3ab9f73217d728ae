import { collect, inBatches } from '@doseg/concurrency';
import { Fault, invalidInput, required } from '@doseg/fault';
import { type Cell, type TileValues, type Window, cellCount, tilesOver, wholeWindow } from '@doseg/grid';
import type { CallOptions, Client } from '@doseg/grpc';
import { Layer, type TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { LRUCache } from 'lru-cache';
import { unpack } from '../codecs/packed';
import { tileFromMessage } from '../codecs/tile';
import type { DatasetInfo, LayerName, LayerValues, Outlines, Settlement } from './dataset';
import { placeTile } from './place-tile';

const LAYERS = {
  elevation: { code: Layer.ELEVATION, Type: Float32Array },
  sea: { code: Layer.SEA, Type: Uint8Array },
  territory: { code: Layer.TERRITORY, Type: Uint8Array },
  population: { code: Layer.POPULATION, Type: Float32Array },
  municipality: { code: Layer.MUNICIPALITY, Type: Uint16Array },
} as const;

const CACHE_BYTES = 48 << 20;
const TILES_PER_CALL = 1024;
/** Several callers may await one fetch, so it obeys none of their signals, only this limit. */
const FETCH_LIMIT_MS = 300_000;

/** Reads datasets from the terrain service and keeps what it read. One serves all the services of a process. */
export class DatasetReader {
  readonly #tiles = new LRUCache<string, TileValues>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (values) => 200 + (typeof values === 'number' ? 0 : values.byteLength),
  });
  readonly #arriving = new Map<string, Promise<Map<string, TileValues>>>();
  readonly #datasets = new LRUCache<string, DatasetInfo>({ max: 16 });
  readonly #outlines = new LRUCache<string, Outlines>({ max: 2 });
  readonly #settlements = new LRUCache<string, Settlement[]>({ max: 2 });

  constructor(readonly terrain: Client<typeof TerrainServiceService>) {}

  /** The dataset that the terrain service runs with now. */
  current(call?: CallOptions): Promise<DatasetInfo> {
    return this.#describe('', call);
  }

  async dataset(id: string, call?: CallOptions): Promise<DatasetInfo> {
    if (id === '') throw invalidInput('dataset_id is required. TerrainService.GetDataset gives it.');
    return this.#datasets.get(id) ?? this.#describe(id, call);
  }

  /** A layer's values in any window, which may reach outside the grid. */
  async read<Name extends LayerName>(datasetId: string, layer: Name, window: Window): Promise<LayerValues[Name]> {
    const tiles = tilesOver(window);
    const values = new LAYERS[layer].Type(cellCount(window));
    (await this.tiles(datasetId, layer, tiles)).forEach((tile, i) => placeTile(tile, tiles[i], values, window));
    return values as LayerValues[Name];
  }

  /** Tiles in the order asked. They are the cache's own: do not change them. */
  async tiles(datasetId: string, layer: LayerName, tiles: readonly Cell[]): Promise<TileValues[]> {
    const keyOf = ({ column, row }: Cell): string => `${column},${row},${layer},${datasetId}`;
    const distinct = new Map(tiles.map((tile) => [keyOf(tile), tile]));
    const absent = [...distinct.values()].filter(
      (tile) => !this.#tiles.has(keyOf(tile)) && !this.#arriving.has(keyOf(tile)),
    );
    for (const batch of inBatches(absent, TILES_PER_CALL)) {
      const keys = batch.map(keyOf);
      const arrival = this.#fetch(datasetId, layer, batch, keyOf).finally(() => {
        for (const key of keys) this.#arriving.delete(key);
      });
      for (const key of keys) this.#arriving.set(key, arrival);
    }
    return Promise.all(
      tiles.map(keyOf).map(async (key) => {
        const arrival = this.#arriving.get(key);
        const values = arrival ? (await arrival).get(key) : this.#tiles.get(key);
        if (values === undefined) throw new Fault('internal', `The terrain service left out tile ${key}.`);
        return values;
      }),
    );
  }

  async outlines(datasetId: string, call?: CallOptions): Promise<Outlines> {
    const known = this.#outlines.get(datasetId);
    if (known) return known;
    const parts = await collect(this.terrain.streamOutlines({ datasetId }, call));
    const toRing = (bytes: Buffer): Float64Array => unpack(Float64Array, bytes, 'rings');
    const outlines = {
      border: parts.flatMap((part) => part.borderRings.map(toRing)),
      municipalities: parts.flatMap((part) => part.municipalityRings.map(toRing)),
      places: parts.flatMap((part) => part.places),
    };
    this.#outlines.set(datasetId, outlines);
    return outlines;
  }

  async settlements(datasetId: string, call?: CallOptions): Promise<readonly Settlement[]> {
    const known = this.#settlements.get(datasetId);
    if (known) return known;
    const parts = await collect(this.terrain.streamSettlements({ datasetId }, call));
    const all = parts.flatMap((part) =>
      part.settlements.map(({ place, runs }) => ({ ...required(place, 'place'), runs })),
    );
    this.#settlements.set(datasetId, all);
    return all;
  }

  async #describe(datasetId: string, call?: CallOptions): Promise<DatasetInfo> {
    const message = required((await this.terrain.getDataset({ datasetId }, call)).dataset, 'dataset');
    const grid = required(message.grid, 'dataset.grid');
    const dataset = { ...message, grid, territoryWindow: message.territoryWindow ?? wholeWindow(grid) } as DatasetInfo;
    this.#datasets.set(dataset.id, dataset);
    return dataset;
  }

  async #fetch(
    datasetId: string,
    layer: LayerName,
    tiles: Cell[],
    keyOf: (tile: Cell) => string,
  ): Promise<Map<string, TileValues>> {
    const arrived = new Map<string, TileValues>();
    const call = { deadlineMs: Date.now() + FETCH_LIMIT_MS };
    for await (const message of this.terrain.streamTiles({ datasetId, layer: LAYERS[layer].code, tiles }, call)) {
      const key = keyOf(required(message.tile, 'tile'));
      const values = tileFromMessage(message.values);
      arrived.set(key, values);
      this.#tiles.set(key, values);
    }
    return arrived;
  }
}
