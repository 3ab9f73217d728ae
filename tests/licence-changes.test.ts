import { Verdict } from '@doseg/act';
import { readEvaluation } from '@doseg/evaluation';
import { windowOf } from '@doseg/grid';
import { NATS, POSTGRES, describeWith, doseg, startCluster, startServing } from '@doseg/testing';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const { path, dataArguments, fm, mf } = country;
const SETTINGS = { DOSEG_THREADS: '1' };

const pick = (list, draw) => list[draw % list.length];
const CHANGES = {
  power: (register, { id, band }, draw) =>
    register.update(id, { [band === 'fm' ? 'erpKw' : 'emrpKw']: pick([0.01, 0.3, 4, 30], draw) }),
  frequency: (register, { id, band }, draw) =>
    register.update(id, { frequencyHz: band === 'fm' ? 97.8e6 + 1e5 * (draw % 12) : 909e3 + 9e3 * (draw % 4) }),
  site: (register, { id }, draw) => {
    const { latitude, longitude } = pick(fm, draw);
    return register.update(id, { latitude: latitude + 0.003, longitude });
  },
  pattern: (register, { id }, draw) => register.update(id, { attenuationDb: [0, draw % 20, 20, 3] }),
  holder: (register, { id }, draw) => register.update(id, { decision: { holder: `Holder ${draw}` } }),
  expiry: (register, { id }) => register.update(id, { decision: { validUntil: '2020-01-01' } }),
  revocation: (register, { id }) => register.revoke(id),
  newcomer: (register, _, draw) =>
    register.import([{ ...pick(fm, draw), id: `new-${draw}`, erpKw: 0.2, frequencyHz: 98.3e6 + 1e5 * (draw % 4) }]),
};
const STEP = fc.record({
  kind: fc.constantFrom(...Object.keys(CHANGES)),
  which: fc.nat(999),
  draw: fc.nat(999),
  settles: fc.boolean(),
});

/** The cells that the first covers and the second does not, counted without the contour service. */
function cellsOnlyIn(first, second) {
  const { column, row } = windowOf(second.grid, first.grid);
  return first.verdicts.filter((verdict, i) => {
    const [x, y] = [column + (i % first.grid.columns), row + Math.floor(i / first.grid.columns)];
    const inside = x >= 0 && x < second.grid.columns && y >= 0 && y < second.grid.rows;
    return verdict === Verdict.Covered && !(inside && second.verdicts[y * second.grid.columns + x] === verdict);
  }).length;
}

function suite(start) {
  let system, register;
  beforeAll(async () => {
    system = await start();
    register = liveRegister(system.address, country);
  });
  afterAll(async () => (register?.close(), await system?.stop()));

  it('ends a random sequence of changes as a run from scratch would, with every legal area as it was', async () => {
    const { registry, model } = register;
    await register.import([...fm, ...mf]);
    await register.settle();
    const ids = [...fm, ...mf].filter((station) => station.country === 'SI').map(({ id }) => id);
    for (const id of ids) await register.determine(id);
    const legalAreas = () =>
      Promise.all(ids.map((value) => readEvaluation(registry, { $case: 'determinedStationId', value })));
    const before = await legalAreas();

    for (const { kind, which, draw, settles } of fc.sample(fc.noBias(STEP), 24)) {
      const { station, revoked } = pick([...model.values()], which);
      await (revoked ? register.import([station]) : CHANGES[kind](register, station, draw));
      if (settles) await register.settle();
    }
    await register.settle();
    await register.expectAsFromScratch();
    expect(await legalAreas()).toEqual(before);

    let departures = 0;
    for (const [i, value] of ids.entries()) {
      const { evaluation, difference } = await register.status(value);
      if (!evaluation) continue;
      const { judgement } = await readEvaluation(registry, { $case: 'evaluatedStationId', value });
      expect(difference.lost.areaKm2, value).toBeCloseTo(cellsOnlyIn(before[i].judgement, judgement) / 100);
      expect(difference.gained.areaKm2, value).toBeCloseTo(cellsOnlyIn(judgement, before[i].judgement) / 100);
      if (difference.departs) departures++;
    }
    expect(departures).toBeGreaterThan(0);

    const { stdout } = await doseg(['verify', '--all', '--json', '--server', system.address]);
    expect(JSON.parse(stdout).map(({ verified }) => verified)).toEqual(ids.map(() => true));
  });
}

describeWith([], 'in one process', () =>
  suite(() => startServing([...dataArguments, '--data', path('one')], SETTINGS)),
);

describeWith([POSTGRES, NATS], 'with PostgreSQL, NATS and two evaluators', () =>
  suite(() => startCluster(dataArguments, { ...SETTINGS, DOSEG_DATA: path('cluster') })),
);
