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

/** Every write gives its stations a new name, so that none is without effect. */
export function drawRequest(random: Random, key: string, { onAir, sites, undoable }: View): Request {
  const keyed = { reason: key, idempotencyKey: key };
  const changes = { name: key, erpKw: Number(random.between(0.01, 2).toFixed(3)) };
  const retuned = { ...changes, frequencyHz: random.pick(FREQUENCIES_HZ) };
  if (onAir.length < FEWEST_STATIONS || (onAir.length < MOST_STATIONS && random.chance(0.15))) {
    const station = { ...random.pick(sites), ...retuned, id: key };
    const request = { ...keyed, station: stationToMessage(station) };
    const intent: Intent = { kind: 'create', station };
    return { key, stationIds: [key], intent, send: (registry, call) => registry.createStation(request, call) };
  }

  const { record, evaluation, current } = random.pick(onAir);
  const { etag, revision } = required(record, 'record');
  const held = stationFromMessage(record?.station, 'station');
  const stationId = held.id;
  const of = (intent: Intent, send: Request['send'], stationIds: readonly string[] = [stationId]): Request => ({
    ...{ key, stationIds, intent, send },
  });
  if (evaluation && current && random.chance(0.25)) {
    const request = {
      stationId,
      evaluationId: evaluation.id,
      decisionNumber: key,
      legalBasis: key,
      idempotencyKey: key,
    };
    const intent: Intent = { kind: 'determine', verdictsHash: evaluation.verdictsHash };
    return of(intent, (registry, call) => registry.determine(request, call).then(() => ({})));
  }
  if (undoable?.sequence !== undefined && random.chance(0.15)) {
    const request = { ...keyed, sequence: undoable.sequence, validateOnly: false };
    const intent: Intent = { kind: 'undo', undoneKey: undoable.key };
    return of(intent, (registry, call) => undoWrite(registry, request, call), undoable.stationIds);
  }
  if (random.chance(0.15)) {
    const request = { ...keyed, stationId, etag };
    return of({ kind: 'revoke', revision }, (registry, call) => registry.revokeStation(request, call));
  }
  if (random.chance(0.4)) {
    const ids = [...new Set([stationId, required(random.pick(onAir).record?.station, 'station').id])];
    const entries = ids.map((id) => ({ station: { ...held, ...changes, id }, fields: ['name', 'erpKw'] as const }));
    return of(
      { kind: 'merge', changes },
      (registry, call) => importStations(registry, { ...keyed, entries }, call),
      ids,
    );
  }
  const station = { ...held, ...retuned };
  const request = { ...keyed, etag, station: stationToMessage(station) };
  return of({ kind: 'update', station, revision }, (registry, call) => registry.updateStation(request, call));
}
