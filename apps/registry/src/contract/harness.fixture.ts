import { DEFAULT_METHOD } from '@doseg/act';
import { fmStation } from '@doseg/act/fixtures';
import { stationFromMessage, stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { basisToMessage, importStations, registryClients } from '@doseg/evaluation';
import { JOBS, openBus } from '@doseg/events';
import { connect, listen } from '@doseg/grpc';
import { JobQueued } from '@doseg/proto/events/v1/messages';
import { EvaluationState } from '@doseg/proto/registry/v1/records';
import * as requests from '@doseg/proto/registry/v1/registry';
import { vi } from 'vitest';
import { createRegistry } from '../registry';
import { work } from './results.fixture';

export const BASIS = { datasetId: 'made-up', method: DEFAULT_METHOD, calculationRevision: 1 };

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 20 });

let serial = 0;
/** A station with an id that no other test uses. */
export const fm = (changes = {}) => fmStation({ id: `s${String(++serial).padStart(4, '0')}`, erpKw: 10, ...changes });
export const foreign = (changes = {}) => fm({ country: 'AT', erpKw: 3, ...changes });

/** Short forms of the calls that tests make. */
export function callsOver(connection) {
  const clients = registryClients(connection);
  const { registry, jobs, events } = clients;
  const status = async ({ id }) => (await registry.getStation({ stationId: id })).status;
  const etagOf = async (station) => (await status(station)).record.etag;
  const list = (filter = {}) => registry.listStations(requests.ListStationsRequest.fromPartial(filter));
  const statistics = async () => (await registry.getStatistics({})).statistics;
  const write = { reason: '', idempotencyKey: '' };
  return {
    ...{ ...clients, status, list, statistics },
    ids: async (filter) => (await list(filter)).stations.map(({ record }) => record.station.id),
    stations: async () =>
      (await list({ pageSize: 1000 })).stations.map(({ record }) => stationFromMessage(record.station, '')),
    create: (station, more = {}, call = {}) =>
      registry.createStation({ ...write, station: stationToMessage(station), ...more }, call),
    update: async (station, more = {}) =>
      registry.updateStation({ ...write, station: stationToMessage(station), etag: await etagOf(station), ...more }),
    revoke: async (station, more = {}) =>
      registry.revokeStation({ ...write, stationId: station.id, etag: await etagOf(station), ...more }),
    import: (stations, more = {}) =>
      importStations(registry, { entries: stations.map((station) => ({ station })), ...more }),
    determine: async ({ id }, more = {}) => {
      const request = { stationId: id, decisionNumber: '38106-1/2026', legalBasis: 'Article 5', ...more };
      return (await registry.determine(requests.DetermineRequest.fromPartial(request))).determination;
    },
    annul: ({ id }, more = {}) =>
      registry.annul({ ...write, stationId: id, determinationId: 0, reason: 'In error', ...more }),
    history: async ({ id }) =>
      (await registry.listAuditEntries(requests.ListAuditEntriesRequest.fromPartial({ stationId: id }))).entries,
    setBasis: (changes = {}) => jobs.setBasis({ basis: basisToMessage({ ...BASIS, ...changes }) }),
    awaitCurrent: (sequence = 0) => collect(registry.awaitCurrent({ sequence })),
    /** Does every pending job. */
    async settle() {
      for (const { record } of (await list({ states: [EvaluationState.PENDING], pageSize: 1000 })).stations) {
        await work(clients, record.station.id);
      }
    },
    /** The events after a cursor, up to the latest. */
    async eventsAfter(afterCursor) {
      const { eventCursor } = await statistics();
      const seen = [];
      for await (const { event, cursor } of events.watchEvents({ afterCursor, stationId: '' })) {
        if (event) seen.push(event);
        if (cursor >= eventCursor) break;
      }
      return seen;
    },
  };
}

/** A registry behind a gRPC server, with a bus of its own. */
export async function startRegistry({ nats, ...options }) {
  const bus = await openBus({ nats });
  const service = await createRegistry({ bus, ...options });
  const server = await listen();
  for (const binding of service.services) server.add(binding);
  const connection = connect(server.address, { actor: 'ana' });
  const calls = callsOver(connection);
  const consumers = [];
  return {
    ...{ ...calls, bus, service, connection, address: server.address },
    consume(consumerOptions) {
      consumers.push(bus.consume({ retryDelayMs: 40, leaseMs: 2000, ...consumerOptions }));
      return consumers.at(-1);
    },
    /** Works through the queue until it is stopped. */
    workQueue(onJob = () => {}) {
      const handle = async (message) => {
        const { stationId } = JobQueued.decode(message.data);
        await onJob(stationId, message);
        await work(calls, stationId);
      };
      return this.consume({ topic: JOBS, name: 'evaluator', concurrency: 2, handle });
    },
    stopConsumers: () => Promise.all(consumers.splice(0).map((consumer) => consumer.stop())),
    async stop() {
      await this.stopConsumers();
      connection.close();
      server.stop();
      await service.close();
      await bus.close();
    },
  };
}
