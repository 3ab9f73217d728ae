import { setImmediate } from 'node:timers/promises';
import { tileToMessage } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import type { Datasets } from '@doseg/geodata';
import { CELL_M, TILE_CELLS } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { GroundServiceService } from '@doseg/proto/terrain/v1/ground';

const MAX_TILES = 4096;
const FURTHEST_TILE_KM = 10_000;

export function groundHandlers(datasets: Datasets): Handlers<typeof GroundServiceService> {
  return {
    async *streamGround({ datasetId, tiles }) {
      if (tiles.length > MAX_TILES) throw invalidInput(`tiles has ${tiles.length}, over the limit of ${MAX_TILES}.`);
      const far = tiles.find(
        ({ column, row }) => Math.hypot(column, row) * TILE_CELLS * CELL_M > 1000 * FURTHEST_TILE_KM,
      );
      if (far) throw invalidInput(`Tile (${far.column}, ${far.row}) is over ${FURTHEST_TILE_KM} km from the grid.`);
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
  };
}
