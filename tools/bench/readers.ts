import { setTimeout as sleep } from 'node:timers/promises';
import type { Station } from '@doseg/act';
import { collect } from '@doseg/concurrency';
import { type RegistryClient, registryClients } from '@doseg/evaluation';
import { messageOf } from '@doseg/fault';
import { connect } from '@doseg/grpc';
import { ListStationsRequest, Shape } from '@doseg/proto/registry/v1/registry';

export const READERS = 200;
export const PAUSE_MS = 1000;

const READS: readonly ((registry: RegistryClient, station: Station) => Promise<unknown>)[] = [
  (registry, { id }) => registry.getStation({ stationId: id }),
  (registry) => registry.listStations(ListStationsRequest.fromPartial({ country: 'SI', pageSize: 20 })),
  (registry, { latitude, longitude }) => registry.findCoveringStations({ place: { latitude, longitude } }),
  (registry, { id }) =>
    collect(
      registry.streamCoverage({ area: { area: { $case: 'evaluatedStationId', value: id } }, shape: Shape.GENERALISED }),
    ),
];

export interface Readings {
  /** From the quickest to the slowest. */
  readonly timesMs: number[];
  readonly errors: string[];
}

/** Readers with a connection each. All start at once, and each pauses after an answer, until the signal is aborted. */
export async function readUntil(signal: AbortSignal, address: string, stations: readonly Station[]): Promise<Readings> {
  const [timesMs, errors]: [number[], string[]] = [[], []];
  async function read(_: unknown, reader: number): Promise<void> {
    const connection = connect(address, { actor: `reader ${reader}` });
    const { registry } = registryClients(connection);
    for (let turn = reader; !signal.aborted; turn++) {
      const startMs = performance.now();
      await READS[turn % READS.length](registry, stations[(turn * 7) % stations.length]).catch((error: unknown) =>
        errors.push(messageOf(error)),
      );
      timesMs.push(performance.now() - startMs);
      await sleep(PAUSE_MS);
    }
    connection.close();
  }
  await Promise.all(Array.from({ length: READERS }, read));
  return { timesMs: timesMs.sort((a, b) => a - b), errors };
}
