import { type FmStation, type MfStation, possibleInterferers } from '@doseg/act';
import { type DatasetReader, methodFromMessage, stationFromMessage } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type { Case } from '@doseg/interference';
import type { Scenario } from '@doseg/proto/interference/v1/interference';

const MAX_OTHERS = 10_000;

export type BandCase = ({ band: 'fm' } & Case<FmStation>) | ({ band: 'mf' } & Case<MfStation>);

export async function caseOf(
  message: Scenario | undefined,
  datasets: DatasetReader,
  call: CallOptions,
): Promise<BandCase> {
  const scenario = required(message, 'scenario');
  if (scenario.others.length > MAX_OTHERS) {
    throw invalidInput(`scenario.others has ${scenario.others.length} stations, and the limit is ${MAX_OTHERS}.`);
  }
  const wanted = stationFromMessage(scenario.wanted, 'scenario.wanted');
  const others = scenario.others.map((other, i) => stationFromMessage(other, `scenario.others[${i}]`));
  const method = methodFromMessage(scenario.method, 'scenario.method');
  const interferers = possibleInterferers(wanted, others, method.figures);
  const twice = interferers.find(({ id }, i) => i > 0 && id === interferers[i - 1].id);
  if (twice) throw invalidInput(`scenario.others has the id ${twice.id} twice.`);
  const dataset = await datasets.dataset(scenario.datasetId, call);
  return { band: wanted.band, datasets, dataset, wanted, interferers, method, call } as BandCase;
}
