import type { Station } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { type RegistryClient, type Scenario, presentInputs, scenarioOf } from '@doseg/evaluation';
import type { CallOptions } from '@doseg/grpc';

/** One station's inputs with some proposals in force. It may be one of them. */
export async function proposalScenario(
  registry: RegistryClient,
  proposed: readonly Station[],
  stationId: string,
  call: CallOptions,
): Promise<Scenario> {
  const { inForce, datasetId, method } = await presentInputs(registry, call);
  const proposalFor = (id: string): Station | undefined => proposed.find((station) => station.id === id);
  const wanted =
    proposalFor(stationId) ??
    stationFromMessage((await registry.getStation({ stationId }, call)).status?.record?.station, 'station');
  return scenarioOf(wanted, [...inForce.filter(({ id }) => !proposalFor(id)), ...proposed], datasetId, method);
}
