import { DEFAULT_METHOD, type Station } from '@doseg/act';
import { type Calculators, type Scenario, scenarioOf } from '@doseg/evaluation';
import { readRegister } from '@doseg/station-files';
import { withCalculators } from '../../apps/cli/src/local-services';
import { shared } from './measure';

export const FM_REGISTER = shared('slovenia/stations/fm.csv');

export async function referenceStations(): Promise<Station[]> {
  return (await readRegister(FM_REGISTER)).entries.map(({ station }) => station);
}

/** Runs the services in this process on the reference data, with a scenario for each Slovenian station. */
export function withReferenceScenarios<Result>(
  work: (calculators: Calculators, scenarios: Scenario[]) => Promise<Result>,
): Promise<Result> {
  const data = {
    terrain: [shared('slovenia/terrain/region-100m.tif')],
    sea: shared('slovenia/terrain/region-sea-mask.tif'),
    territory: shared('slovenia/areas/border.geojson'),
  };
  return withCalculators(data, async (calculators) => {
    const [register, { id }] = await Promise.all([referenceStations(), calculators.datasets.current()]);
    const slovenian = register.filter(({ country }) => country === 'SI');
    return work(
      calculators,
      slovenian.map((station) => scenarioOf(station, register, id, DEFAULT_METHOD)),
    );
  });
}

/** Numbers from 0 up to 1, the same in every run: the Park–Miller generator. */
export function seededNumbers(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
