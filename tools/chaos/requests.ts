import type { FmStation } from '@doseg/act';
import { stationFromMessage, stationToMessage } from '@doseg/api';
import { type RegistryClient, importStations, undoWrite } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type { StationStatus } from '@doseg/proto/registry/v1/records';
import type { Receipt } from '@doseg/proto/registry/v1/registry';
import type { Intent, Write } from './model';
import type { Random } from './random';

/** A write that is ready to send, any number of times. */
export interface Request extends Pick<Write, 'key' | 'stationIds' | 'intent'> {
  send(registry: RegistryClient, call: CallOptions): Promise<{ receipt?: Receipt }>;
}

/** What a client knows when it chooses its next write. */
export interface View {
  readonly onAir: readonly StationStatus[];
  /** The made-up stations that new ones are copies of. */
  readonly sites: readonly FmStation[];
  readonly undoable?: Write;
}

export const FEWEST_STATIONS = 4;
const MOST_STATIONS = 7;
const FREQUENCIES_HZ = [98_000_000, 98_100_000, 101_000_000, 104_500_000];

/** An update or a merge also gives its stations a new name, so that none is without effect. */
export function drawRequest(random: Random, key: string, { onAir, sites, undoable }: View): Request {
  const keyed = { reason: key, idempotencyKey: key };
  const changes = { name: key, erpKw: Number(random.between(0.01, 2).toFixed(3)) };
  const retuned = { ...changes, frequencyHz: random.pick(FREQUENCIES_HZ) };
  const of = (stationIds: readonly string[], intent: Intent, send: Request['send']): Request => ({
    key,
    stationIds,
    intent,
    send,
  });

  if (onAir.length < FEWEST_STATIONS || (onAir.length < MOST_STATIONS && random.chance(0.15))) {
    const station = { ...random.pick(sites), ...retuned, id: key };
    const request = { ...keyed, station: stationToMessage(station) };
    return of([key], { kind: 'create', station }, (registry, call) => registry.createStation(request, call));
  }
  const current = onAir.flatMap((status) => (status.current && status.evaluation ? status.evaluation : []));
  if (current.length > 0 && random.chance(0.3)) {
    const { id: evaluationId, stationId, verdictsHash } = random.pick(current);
    const request = { stationId, evaluationId, decisionNumber: key, legalBasis: key, idempotencyKey: key };
    return of([stationId], { kind: 'determine', verdictsHash }, (registry, call) =>
      registry.determine(request, call).then(() => ({})),
    );
  }
  if (undoable?.sequence !== undefined && random.chance(0.15)) {
    const request = { ...keyed, sequence: undoable.sequence, validateOnly: false };
    const intent: Intent = { kind: 'undo', undoneKey: undoable.key };
    return of(undoable.stationIds, intent, (registry, call) => undoWrite(registry, request, call));
  }

  const { etag, revision, station: message } = required(random.pick(onAir).record, 'record');
  const held = stationFromMessage(message, 'station');
  if (random.chance(0.15)) {
    const request = { ...keyed, stationId: held.id, etag };
    return of([held.id], { kind: 'revoke', revision }, (registry, call) => registry.revokeStation(request, call));
  }
  if (random.chance(0.4)) {
    const ids = [...new Set([held.id, required(random.pick(onAir).record?.station, 'station').id])];
    const entries = ids.map((id) => ({ station: { ...held, ...changes, id }, fields: ['name', 'erpKw'] as const }));
    return of(ids, { kind: 'merge', changes }, (registry, call) =>
      importStations(registry, { ...keyed, entries }, call),
    );
  }
  const station = { ...held, ...retuned };
  const request = { ...keyed, etag, station: stationToMessage(station) };
  return of([held.id], { kind: 'update', station, revision }, (registry, call) =>
    registry.updateStation(request, call),
  );
}
