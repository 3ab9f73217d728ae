import type { Handlers } from '@doseg/grpc';
import type { RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import { parseHead } from './kept-head';
import { checkRecord } from './store/chain/check-record';
import type { RegisterStore } from './store/store';

export function recordHandlers(store: RegisterStore): Pick<Handlers<typeof RegistryServiceService>, 'checkRecord'> {
  return {
    async checkRecord({ head, stationId }, { signal }) {
      const keptHead = head === undefined ? undefined : parseHead(head);
      return { check: await store.read((db) => checkRecord(db, { keptHead, stationId, signal })) };
    },
  };
}
