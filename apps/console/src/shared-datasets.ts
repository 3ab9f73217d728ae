import { DatasetReader } from '@doseg/api';
import type { CallOptions, Client } from '@doseg/grpc';
import type { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';

export type UsersDatasets = Pick<DatasetReader, 'current' | 'dataset' | 'outlines' | 'settlements' | 'tiles' | 'read'>;

/**
 * One cache of the ground for all users. The console has no rights of its own, so whatever the cache lacks is fetched
 * in the name of the user who asks for it.
 */
export function sharedDatasets(terrain: Client<typeof TerrainServiceService>): (call: CallOptions) => UsersDatasets {
  let asker: Pick<CallOptions, 'token' | 'actor'> = {};
  const reader = new DatasetReader({
    ...terrain,
    streamTiles: (request, call) => terrain.streamTiles(request, { ...call, ...asker }),
  });
  return (call) => ({
    current: () => reader.current(call),
    dataset: (id) => reader.dataset(id, call),
    outlines: (id) => reader.outlines(id, call),
    settlements: (id) => reader.settlements(id, call),
    read(...what) {
      asker = { token: call.token, actor: call.actor };
      return reader.read(...what);
    },
    tiles(...what) {
      asker = { token: call.token, actor: call.actor };
      return reader.tiles(...what);
    },
  });
}
