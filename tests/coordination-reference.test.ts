import { DEFAULT_METHOD } from '@doseg/act';
import { readRegister } from '@doseg/station-files';
import { SHARED, describeWith, sharedCsv } from '@doseg/testing';
import { expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import { coordinate } from '../apps/evaluator/src/coordination/coordination';
import { Baseline } from '../apps/evaluator/src/proposals/baseline';
import { FM_REGISTER, GROUND, slovenia } from './reference-data.fixture';

const stationsOf = async (file) => (await readRegister(file)).entries.map(({ station }) => station);

describeWith([SHARED], 'coordination, on the real terrain', () => {
  it("agrees with the separate program's usable field strengths within 0.1 dB, and finds Sljeme harmed", async () => {
    const entries = (await stationsOf(FM_REGISTER)).map((station) => ({ station, onAir: true }));
    const found = new Map();
    await withCalculators({ ...GROUND, threads: 1 }, async (calculators) => {
      const dataset = await calculators.datasets.current();
      const baseline = new Baseline({ calculators, call: {} }, dataset, DEFAULT_METHOD, entries);
      for (const proposal of await stationsOf(slovenia('stations/proposals.csv'))) {
        found.set(proposal.id, (await coordinate(baseline, [proposal], []))[0]);
      }
    });

    const rows = sharedCsv('slovenia/expected/coordination.csv');
    expect(rows).toHaveLength(117);
    for (const row of rows) {
      const [site] = found.get(row.proposed).stations.find(({ station }) => station.id === row.station).places;
      const errorsDb = [site.beforeDbuvm - row.before_dbuvm, site.afterDbuvm - row.after_dbuvm];
      expect(Math.max(...errorsDb.map(Math.abs)), `${JSON.stringify(row)}: ${errorsDb}`).toBeLessThan(0.1);
    }
    const { consult, stations } = found.get('si-new-border-92100');
    expect(stations[0]).toMatchObject({ station: { id: 'hr-sljeme-92100' }, acceptable: false });
    expect(consult.slice(0, 3).map(({ country }) => country)).toEqual(['HR', 'BA', 'AT']);
  });
});
