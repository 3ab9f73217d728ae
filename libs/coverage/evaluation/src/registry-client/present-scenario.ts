import type { Station } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { Fault, required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import { type StationStatus, Validity } from '@doseg/proto/registry/v1/records';
import { type Scenario, scenarioOf } from '../scenario';
import type { RegistryClient } from './clients';
import { basisFromMessage, recordedScenario } from './codecs';

/** A station among those in force, as the register has them now, whether or not it is evaluated. */
export async function presentScenario(
  registry: RegistryClient,
  stationId: string,
  call?: CallOptions,
): Promise<{ scenario: Scenario; status: StationStatus }> {
  const status = required((await registry.getStation({ stationId }, call)).status, 'status');
  if (status.current && status.evaluation) {
    const area = { area: { $case: 'evaluatedStationId', value: stationId } } as const;
    return { scenario: recordedScenario((await registry.getEvaluation({ area }, call)).scenario), status };
  }
  const { inForce, datasetId, method } = await presentInputs(registry, call);
  const wanted = stationFromMessage(status.record?.station, 'station');
  return { scenario: scenarioOf(wanted, inForce, datasetId, method), status };
}

/** What every station would be evaluated with now. */
export async function presentInputs(
  registry: RegistryClient,
  call?: CallOptions,
): Promise<Pick<Scenario, 'datasetId' | 'method'> & { inForce: Station[] }> {
  const parts = await collect(registry.streamSnapshot({}, call));
  const basis = parts.at(0)?.basis;
  if (!basis) throw new Fault('precondition', 'The register has no dataset yet, since no evaluator has started.');
  const { datasetId, method } = basisFromMessage(basis);
  const inForce = parts
    .flatMap(({ stations }) => stations)
    .flatMap(({ record }) =>
      record?.validity === Validity.IN_FORCE ? stationFromMessage(record.station, 'station') : [],
    );
  return { inForce, datasetId, method };
}
