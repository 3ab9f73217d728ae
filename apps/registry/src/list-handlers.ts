import { MAX_TEXT_LENGTH } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { bandCodec, basisToMessage, stateCodec, validityCodec } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import { AuditEntry, Determination, Evaluation, StationStatus } from '@doseg/proto/registry/v1/records';
import type { ListStationsRequest, RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import { auditMessage, determinationMessage, evaluationMessage, statusMessage } from './messages';
import { inMessages, numericKey, pageOf } from './paging';
import { fieldsOf, line } from './requests';
import { readChainHead } from './store/chain/extend-chain';
import { readBasis } from './store/reads/basis';
import { type HistoryQuery, listAudit, listDeterminations, listEvaluations } from './store/reads/history';
import { type StationFilter, countStations, listStatuses, readRevision, readStatus } from './store/reads/stations';
import type { RegisterStore } from './store/store';

type Lists =
  | 'getStation'
  | 'getRevision'
  | 'listStations'
  | 'streamSnapshot'
  | 'listAuditEntries'
  | 'listEvaluations'
  | 'listDeterminations';

export function listHandlers(store: RegisterStore): Pick<Handlers<typeof RegistryServiceService>, Lists> {
  /** A mistyped id is NOT_FOUND, and not an empty history. */
  async function historyQuery(stationId: string, afterKey: string | undefined, limit: number): Promise<HistoryQuery> {
    if (stationId !== '') await store.read((db) => readStatus(db, stationId));
    return { stationId, after: numericKey(afterKey), limit };
  }

  return {
    getStation: async ({ stationId }) => ({
      status: statusMessage(await store.read((db) => readStatus(db, stationId))),
    }),

    async getRevision({ stationId, revision }) {
      const { station, revoked } = await store.read((db) => readRevision(db, stationId, revision));
      return { station: stationToMessage(station), revoked };
    },

    async listStations(request) {
      const filter = filterOf(request);
      const { items, nextPageToken } = await pageOf({
        request,
        type: StationStatus,
        keyOf: ({ record }) => record?.station?.id ?? '',
        fetch: async (afterId, limit) =>
          (await store.read((db) => listStatuses(db, { ...filter, afterId }, limit))).map(statusMessage),
      });
      return { stations: items, nextPageToken, totalSize: await store.read((db) => countStations(db, filter)) };
    },

    async *streamSnapshot() {
      const { stored, statuses, head } = await store.snapshot(async (db) => ({
        stored: await readBasis(db),
        head: await readChainHead(db),
        statuses: await listStatuses(db, { validities: ['in-force', 'upcoming'] }),
      }));
      let basis = stored && basisToMessage(stored.basis);
      for (const stations of inMessages(statuses.map(statusMessage), StationStatus)) {
        yield { basis, stations, chainHead: head };
        basis = undefined;
      }
    },

    async listAuditEntries(request) {
      const { items, nextPageToken } = await pageOf({
        request,
        type: AuditEntry,
        keyOf: ({ sequence }) => sequence,
        async fetch(afterKey, limit) {
          const query = await historyQuery(request.stationId, afterKey, limit);
          return (await store.read((db) => listAudit(db, query, request.newestFirst))).map(auditMessage);
        },
      });
      return { entries: items, nextPageToken };
    },

    async listEvaluations(request) {
      if (request.stationId === '') throw invalidInput('station_id is required.');
      const { items, nextPageToken } = await pageOf({
        request,
        type: Evaluation,
        keyOf: ({ id }) => id,
        async fetch(afterKey, limit) {
          const query = await historyQuery(request.stationId, afterKey, limit);
          return (await store.read((db) => listEvaluations(db, query))).map(evaluationMessage);
        },
      });
      return { evaluations: items, nextPageToken };
    },

    async listDeterminations(request) {
      const { items, nextPageToken } = await pageOf({
        request,
        type: Determination,
        keyOf: ({ id }) => id,
        async fetch(afterKey, limit) {
          const query = await historyQuery(request.stationId, afterKey, limit);
          return (await store.read((db) => listDeterminations(db, query))).map(determinationMessage);
        },
      });
      return { determinations: items, nextPageToken };
    },
  };
}

function filterOf(request: ListStationsRequest): StationFilter {
  const { minFrequencyHz, maxFrequencyHz, departed, undetermined } = request;
  const validities = request.validities.flatMap((code) => validityCodec.decode(code) ?? []);
  return {
    ...fieldsOf(request, {
      country: v.pipe(v.string(), v.toUpperCase(), v.regex(/^([A-Z]{2})?$/, 'is not a two-letter code, such as SI')),
      query: v.pipe(line(MAX_TEXT_LENGTH), v.trim()),
    }),
    ...{ minFrequencyHz, maxFrequencyHz, departed, undetermined },
    band: bandCodec.decode(request.band),
    states: request.states.flatMap((code) => stateCodec.decode(code) ?? []),
    validities: validities.length > 0 ? validities : ['in-force', 'upcoming', 'expired'],
  };
}
