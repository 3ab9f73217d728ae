import { basisToMessage } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type { RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import { readChainHead } from './store/chain/extend-chain';
import { readBasis } from './store/reads/basis';
import { countStale, readEnds, readStatistics } from './store/reads/statistics';
import type { RegisterStore } from './store/store';
import { whileServing } from './while-serving';

export function progressHandlers(
  store: RegisterStore,
  draining: AbortSignal,
): Pick<Handlers<typeof RegistryServiceService>, 'getStatistics' | 'awaitCurrent'> {
  return {
    getStatistics: () =>
      store.read(async (db) => {
        const stored = await readBasis(db);
        return {
          statistics: await readStatistics(db, store.clock()),
          basis: stored && basisToMessage(stored.basis),
          chainHead: await readChainHead(db),
        };
      }),

    async *awaitCurrent(request, call) {
      const { lastSequence } = await store.read(readEnds);
      if (request.sequence > lastSequence) {
        throw new Fault('precondition', `The audit trail ends at ${lastSequence}, before ${request.sequence}.`);
      }
      const nextChange = whileServing(store.news, call.signal, draining);
      for (let told = ''; ;) {
        const left = await store.read((db) => countStale(db, request.sequence || lastSequence));
        if (JSON.stringify(left) !== told) yield left;
        if (left.pending === 0) return;
        told = JSON.stringify(left);
        await nextChange();
      }
    },
  };
}
