import type { Station } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { type RegistryClient, type Scenario, basisFromMessage, scenarioOf } from '@doseg/evaluation';
import { Fault, required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import { Validity } from '@doseg/proto/registry/v1/records';

/** One station's inputs with some proposals in force. It may be one of them. */
export async function proposalScenario(
  registry: RegistryClient,
  proposed: readonly Station[],
  stationId: string,
  call: CallOptions,
): Promise<Scenario> {
  const parts = await collect(registry.streamSnapshot({}, call));
  const { datasetId, method } = basisFromMessage(required(parts.at(0)?.basis, 'basis'));
  const others = parts
    .flatMap(({ stations }) => stations)
    .map(({ record }) => ({ station: stationFromMessage(record?.station, 'station'), validity: record?.validity }))
    .filter(({ station }) => !proposed.some(({ id }) => id === station.id));
  const wanted = [...proposed, ...others.map(({ station }) => station)].find(({ id }) => id === stationId);
  if (!wanted)
    throw new Fault('not-found', `There is no station ${stationId}, in the register or among the proposals.`);
  const inForce = others.flatMap(({ station, validity }) => (validity === Validity.IN_FORCE ? station : []));
  return scenarioOf(wanted, [...inForce, ...proposed], datasetId, method);
}
