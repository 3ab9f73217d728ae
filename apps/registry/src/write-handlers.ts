import { MAX_ID_LENGTH } from '@doseg/act';
import { inBatches } from '@doseg/concurrency';
import { invalidInput, required, toFault } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import { ImportStationsRequest, type RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import { ImportDraft, creation, revocation, undoing, update } from './changes';
import { commit } from './commit';
import { auditMessage, changeMessages, recordMessage } from './messages';
import { authorOf, fieldsOf, line, prose } from './requests';
import type { RegisterStore } from './store/store';
import { retryJobs } from './store/writes/jobs';
import type { StationWrite } from './store/writes/stations';

const MAX_IMPORT_ENTRIES = 20_000;
const MAX_IMPORT_MIB = 32;
const MAX_IMPORT_FAULTS = 100_000;
const FAULTS_PER_MESSAGE = 500;

type Writes = 'createStation' | 'updateStation' | 'revokeStation' | 'importStations' | 'undoWrite' | 'retryJobs';

export function writeHandlers(store: RegisterStore): Pick<Handlers<typeof RegistryServiceService>, Writes> {
  const answer = ({ record, receipt }: StationWrite) => ({ record: recordMessage(record), receipt });

  return {
    createStation: (request, call) => commit(store, creation(request), call).then(answer),
    updateStation: (request, call) => commit(store, update(request), call).then(answer),
    revokeStation: (request, call) => commit(store, revocation(request), call).then(answer),

    async *importStations(requests, call) {
      const { first, draft } = await receiveImport(requests);
      try {
        const { changes = [], ...result } = await commit(store, draft.toChange(first), call);
        for (const some of changeMessages(changes)) yield { result, faults: [], changes: some };
      } catch (error) {
        // A status has room for only a few of them.
        const { code, message } = toFault(error);
        const all = draft.faults.length > 0 ? draft.faults : code === 'invalid-input' ? message.split('\n') : [];
        for (const faults of inBatches(all, FAULTS_PER_MESSAGE)) yield { result: undefined, faults, changes: [] };
        throw error;
      }
    },

    async *undoWrite(request, call) {
      const { changes, firstEntry, ...rest } = await commit(store, undoing(request), call);
      const result = { ...rest, firstEntry: auditMessage(firstEntry) };
      for (const some of changeMessages(changes)) yield { result, changes: some };
    },

    retryJobs(request, call) {
      const { stationIds, reason } = fieldsOf(request, { stationIds: v.array(line(MAX_ID_LENGTH)), reason: prose });
      return store.write(authorOf(call, reason), (ledger) => retryJobs(ledger, stationIds));
    },
  };
}

async function receiveImport(
  requests: AsyncIterable<ImportStationsRequest>,
): Promise<{ first: ImportStationsRequest; draft: ImportDraft }> {
  const draft = new ImportDraft();
  let opening: ImportStationsRequest | undefined;
  let bytes = 0;
  for await (const request of requests) {
    opening ??= request;
    bytes += ImportStationsRequest.encode(request).finish().length;
    const entries = Math.max(opening.entryCount, draft.size + request.entries.length);
    if (entries > MAX_IMPORT_ENTRIES || bytes > MAX_IMPORT_MIB << 20) {
      throw invalidInput(`An import may have ${MAX_IMPORT_ENTRIES} stations and ${MAX_IMPORT_MIB} MiB. Split it.`);
    }
    draft.add(request.entries);
    if (draft.faults.length > MAX_IMPORT_FAULTS) return { first: opening, draft };
  }
  // The stream of a caller who gives up half-way can end like a whole one.
  const first = required(opening, 'The first message of an import');
  if (draft.size !== first.entryCount) {
    throw invalidInput(`entry_count is ${first.entryCount}, but ${draft.size} entries arrived. Nothing was imported.`);
  }
  return { first, draft };
}
