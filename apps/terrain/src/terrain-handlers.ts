import { setImmediate } from 'node:timers/promises';
import { STATION_RANGES } from '@doseg/act';
import { type LayerName, enumCodec, tileToMessage } from '@doseg/api';
import { invalidInput, rangeFault, required } from '@doseg/fault';
import type { Datasets } from '@doseg/geodata';
import { CELL_M, type Cell, type Grid, type GridPoint, type Position, TILE_CELLS, toGridPoint } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import { Layer, type TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { outlinesToMessages } from './outline-messages';
import { settlementsToMessages } from './settlement-messages';

const LAYERS = enumCodec<LayerName, Layer>('Layer', {
  elevation: Layer.ELEVATION,
  sea: Layer.SEA,
  territory: Layer.TERRITORY,
  population: Layer.POPULATION,
  municipality: Layer.MUNICIPALITY,
});
const MAX_TILES = 4096;
const FURTHEST_TILE_KM = 2000;

export function terrainHandlers(datasets: Datasets): Handlers<typeof TerrainServiceService> {
  return {
    async getDataset({ datasetId }) {
      const dataset = await datasets.get(datasetId);
      const { id, grid, territoryWindow, synthetic, censusSquareM } = dataset;
      const lists = { sources: [...dataset.sources], municipalities: [...dataset.municipalities] };
      return { dataset: { id, grid, territoryWindow, synthetic, censusSquareM, ...lists } };
    },

    async *streamTiles({ datasetId, layer: code, tiles }) {
      const layer = required(LAYERS.decode(code), 'layer');
      if (tiles.length > MAX_TILES) throw invalidInput(`tiles has ${tiles.length}, over the limit of ${MAX_TILES}.`);
      const dataset = await datasets.get(datasetId);
      const distinct = new Map(tiles.map((tile) => [`${tile.column},${tile.row}`, checkedTile(tile, dataset.grid)]));
      for (const tile of distinct.values()) {
        yield { tile, values: tileToMessage(await dataset.tile(layer, tile)) };
        // A tile takes about a millisecond, too little to hand to a thread. This lets other calls in between.
        await setImmediate();
      }
    },

    async getProfile({ datasetId, from, to }) {
      const [start, end] = [pointOf(from, 'from'), pointOf(to, 'to')];
      return (await datasets.get(datasetId)).profile(start, end);
    },

    async *streamOutlines({ datasetId }) {
      yield* outlinesToMessages(await (await datasets.get(datasetId)).outlines());
    },

    async *streamSettlements({ datasetId }) {
      for (const message of settlementsToMessages((await datasets.get(datasetId)).settlements())) {
        yield message;
        await setImmediate();
      }
    },

    async checkArchive({ datasetId }) {
      await datasets.checkArchive(datasetId);
      return {};
    },
  };
}

function checkedTile(tile: Cell, grid: Grid): Cell {
  const beyond = (index: number, cells: number): number =>
    Math.max(-(index + 1) * TILE_CELLS, index * TILE_CELLS - cells);
  const cells = Math.max(beyond(tile.column, grid.columns), beyond(tile.row, grid.rows));
  if (cells * CELL_M <= 1000 * FURTHEST_TILE_KM) return tile;
  throw invalidInput(`Tile (${tile.column}, ${tile.row}) is more than ${FURTHEST_TILE_KM} km outside the grid.`);
}

function pointOf(message: Position | undefined, field: string): GridPoint {
  const position = required(message, field);
  for (const name of ['latitude', 'longitude'] as const) {
    const fault = rangeFault(position[name], STATION_RANGES[name]);
    if (fault !== undefined) throw invalidInput(`${field}.${name}: ${fault}.`);
  }
  return toGridPoint(position);
}
