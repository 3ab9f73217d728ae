import { type Scenario, explain } from '@doseg/evaluation';
import type { Position } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { Backend } from './backend';
import type { ReasonView } from './views';

export async function reasonView(
  { calculators, terrain }: Pick<Backend, 'calculators' | 'terrain'>,
  scenario: Scenario,
  place: Position,
  call: CallOptions,
): Promise<ReasonView> {
  const { datasetId, wanted: station, method } = scenario;
  const explanation = await explain(calculators, scenario, place, call);
  const path = { datasetId, from: station, to: explanation.place };
  const profile = station.band === 'fm' ? await terrain.getProfile(path, call) : undefined;
  return { explanation, station, receiverHeightM: method.choices.receiverHeightM, profile };
}
