import { MAX_ID_LENGTH } from '@doseg/act';
import { inBatches } from '@doseg/concurrency';
import { invalidInput, required, toFault } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { CallContext, Handlers } from '@doseg/grpc';
import { ImportStationsRequest, type RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import { type Change, ImportDraft, creation, revocation, undoing, update } from './changes';
import { auditMessage, changeMessages, determinationMessage, recordMessage } from './messages';
import { authorOf, fieldsOf, idempotencyKey, line, prose, requiredLine } from './requests';
import type { RegisterStore } from './store/store';
import { determine } from './store/writes/article-5';
import { once } from './store/writes/idempotency';
import { retryJobs } from './store/writes/jobs';
import type { StationWrite } from './store/writes/stations';

const MAX_IMPORT_ENTRIES = 20_000;
const MAX_IMPORT_MIB = 32;
const MAX_IMPORT_FAULTS = 100_000;
const FAULTS_PER_MESSAGE = 500;

type Writes =
  'createStation' | 'updateStation' | 'revokeStation' | 'importStations' | 'undoWrite' | 'determine' | 'retryJobs';

export function writeHandlers(store: RegisterStore): Pick<Handlers<typeof RegistryServiceService>, Writes> {
  function commit<Answer>(change: Change<Answer>, call: CallContext): Promise<Answer> {
    return store.write(authorOf(call, change.reason), (ledger) => once(ledger, change, () => change.apply(ledger)));
  }
  const answer = ({ record, receipt }: StationWrite) => ({ record: recordMessage(record), receipt });

  return {
    createStation: (request, call) => commit(creation(request), call).then(answer),
    updateStation: (request, call) => commit(update(request), call).then(answer),
    revokeStation: (request, call) => commit(revocation(request), call).then(answer),

    async *importStations(requests, call) {
      const { first, draft } = await receiveImport(requests);
      try {
        const { changes = [], ...result } = await commit(draft.toChange(first), call);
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
      const { changes, firstEntry, ...rest } = await commit(undoing(request), call);
      const result = { ...rest, firstEntry: auditMessage(firstEntry) };
      for (const some of changeMessages(changes)) yield { result, changes: some };
    },

    async determine(request, call) {
      const { idempotencyKey: key, ...fields } = fieldsOf(request, {
        stationId: line(MAX_ID_LENGTH),
        decisionNumber: requiredLine(200),
        legalBasis: v.pipe(prose, v.nonEmpty('is required')),
        evaluationId: v.number(),
        idempotencyKey,
      });
      const requestHash = hashOf({ determine: fields });
      const determination = await commit(
        { key, requestHash, reason: '', apply: (ledger) => determine(ledger, fields) },
        call,
      );
      return { determination: determinationMessage(determination) };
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
