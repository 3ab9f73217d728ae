import { setImmediate } from 'node:timers/promises';
import { tileToMessage } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import { invalidInput } from '@doseg/fault';
import { isUniform } from '@doseg/file-io';
import type { Dataset, Datasets } from '@doseg/geodata';
import { CELL_M, type Cell, TILE_CELLS } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { GroundServiceService, TileGround } from '@doseg/proto/terrain/v1/ground';

const MAX_TILES = 4096;
const FURTHEST_TILE_KM = 10_000;

/** So many tiles take a few milliseconds to describe, and then other calls get a turn. */
const TILES_PER_TURN = 32;

export function groundHandlers(datasets: Datasets): Handlers<typeof GroundServiceService> {
  return {
    async *streamGround({ datasetId, tiles }) {
      checkTiles(tiles);
      const dataset = await datasets.get(datasetId);
      for (const tile of tiles) {
        const conductivity = await dataset.conductivity?.(tile);
        yield {
          sea: { tile, values: tileToMessage(await dataset.tile('sea', tile)) },
          conductivity: { tile, values: conductivity ? tileToMessage(conductivity) : { $case: 'uniform', value: NaN } },
        };
        // Lets other calls in between tiles.
        await setImmediate();
      }
    },

    async describeGround({ datasetId, tiles }, { signal }) {
      checkTiles(tiles);
      const dataset = await datasets.get(datasetId);
      const grounds: TileGround[] = [];
      for (const batch of inBatches(tiles, TILES_PER_TURN)) {
        for (const tile of batch) grounds.push(await groundOf(dataset, tile));
        await setImmediate(undefined, { signal });
      }
      return { tiles: grounds };
    },
  };
}

function checkTiles(tiles: readonly Cell[]): void {
  if (tiles.length > MAX_TILES) throw invalidInput(`tiles has ${tiles.length}, over the limit of ${MAX_TILES}.`);
  const far = tiles.find(({ column, row }) => Math.hypot(column, row) * TILE_CELLS * CELL_M > 1000 * FURTHEST_TILE_KM);
  if (far) throw invalidInput(`Tile (${far.column}, ${far.row}) is over ${FURTHEST_TILE_KM} km from the grid.`);
}

async function groundOf(dataset: Dataset, tile: Cell): Promise<TileGround> {
  const sea = await dataset.isAllSea(tile);
  const mapped = sea === false ? await dataset.conductivity?.(tile) : undefined;
  const mixed = sea === undefined || (mapped !== undefined && !isUniform(mapped));
  return { mixed, sea: sea ?? false, conductivityMsPerM: mapped?.[0] ?? NaN };
}
