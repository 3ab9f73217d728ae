import { tileFromMessage } from '@doseg/api';
import { inBatches, inTurn } from '@doseg/concurrency';
import { Fault } from '@doseg/fault';
import { type Cell, INT16_MISSING, type TileValues } from '@doseg/grid';
import { type CallOptions, type Client, unlessUnimplemented } from '@doseg/grpc';
import { type GroundTile, MIXED, groundPyramid } from '@doseg/mf';
import type { DescribeGroundRequest, GroundServiceService, StreamGroundRequest } from '@doseg/proto/terrain/v1/ground';
import { LRUCache } from 'lru-cache';

const CACHE_BYTES = 128 << 20;
const TILES_PER_CALL = 1024;
/** Several callers may await one fetch, so none of them can cancel it. Only this limit ends it. */
const FETCH_LIMIT_MS = 300_000;

/** What stands for a tile that has not been asked about, and for one of several grounds whose cells were not needed. */
const UNKNOWN = new Uint16Array();
const NOT_READ = Uint16Array.of(MIXED);

interface Entry extends Cell {
  pyramid: Uint16Array;
}

interface Asked {
  readonly datasetId: string;
  readonly tiles: readonly Entry[];
  readonly withCells: boolean;
}

const keyOf = (datasetId: string, { column, row }: Cell): string => `${column},${row},${datasetId}`;

/** Fetches the ground from the terrain service, and caches it in the form that the calculation reads. */
export class GroundStore {
  readonly #pyramids = new LRUCache<string, Uint16Array>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (pyramid) => 300 + pyramid.byteLength,
  });
  /** One fetch at a time, so that the next finds in the cache what the two share. */
  readonly #fetchInTurn = inTurn((asked: Asked) => this.#fetch(asked));

  constructor(private readonly ground: Client<typeof GroundServiceService>) {}

  /** Each tile once, however often it is listed. Without its cells, a tile of several grounds may be `MIXED` alone. */
  async tiles(datasetId: string, listed: readonly Cell[], { withCells = true } = {}): Promise<GroundTile[]> {
    const distinct = new Map(listed.map((tile) => [tile.row * 4096 + tile.column, tile]));
    const tiles = [...distinct.values()].map(({ column, row }): Entry => ({ column, row, pyramid: UNKNOWN }));
    const asked = { datasetId, tiles, withCells };
    if (this.#takeFromCache(asked).length > 0) await this.#fetchInTurn(asked);
    return tiles;
  }

  /** Returns the tiles that are still lacking. */
  #takeFromCache({ datasetId, tiles, withCells }: Asked): Entry[] {
    const isLacking = ({ pyramid }: Entry): boolean => pyramid === UNKNOWN || (withCells && pyramid === NOT_READ);
    for (const tile of tiles.filter(isLacking))
      tile.pyramid = this.#pyramids.get(keyOf(datasetId, tile)) ?? tile.pyramid;
    return tiles.filter(isLacking);
  }

  async #fetch(asked: Asked): Promise<void> {
    const { datasetId } = asked;
    const call = { deadlineMs: Date.now() + FETCH_LIMIT_MS };
    const keep = (batch: Entry[], pyramids: Uint16Array[]): void => {
      if (pyramids.length < batch.length)
        throw new Fault('internal', 'The terrain service left out the ground of a tile.');
      batch.forEach((tile, i) => this.#pyramids.set(keyOf(datasetId, tile), (tile.pyramid = pyramids[i])));
    };
    const unknown = this.#takeFromCache(asked).filter(({ pyramid }) => pyramid === UNKNOWN);
    for (const tiles of inBatches(unknown, TILES_PER_CALL))
      keep(tiles, await this.#describe({ datasetId, tiles }, call));
    for (const tiles of inBatches(this.#takeFromCache(asked), TILES_PER_CALL)) {
      keep(tiles, await this.#stream({ datasetId, tiles }, call));
    }
  }

  async #describe(request: DescribeGroundRequest, call: CallOptions): Promise<Uint16Array[]> {
    const described = await unlessUnimplemented(this.ground.describeGround(request, call));
    if (!described) return request.tiles.map(() => NOT_READ);
    return described.tiles.map(({ mixed, sea, conductivityMsPerM }) =>
      mixed ? NOT_READ : groundPyramid(Number(sea), conductivityMsPerM),
    );
  }

  async #stream(request: StreamGroundRequest, call: CallOptions): Promise<Uint16Array[]> {
    const pyramids: Uint16Array[] = [];
    for await (const { sea, conductivity } of this.ground.streamGround(request, call)) {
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
