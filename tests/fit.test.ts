import { writeFileSync } from 'node:fs';
import { valueAtAzimuth } from '@doseg/act';
import { cellAt, cellCentre, toGridPoint, toPosition } from '@doseg/grid';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { coordinatedStations } from '../apps/evaluator/src/coordination/coordinated-stations';
import { baselineOf, fit, lostTo, plainNeeds, startCalculators } from './fit.fixture';
import { smallCountry } from './live-register.fixture';

const { path, files, fm } = await smallCountry();
// Everybody lives within a kilometre of the first station.
const town = toGridPoint(fm[0]);
writeFileSync(
  path('town.csv'),
  `easting,northing,population\n${Math.round(town.eastingM)},${Math.round(town.northingM)},5000\n`,
);
const { calculators, stop } = await startCalculators({ ...files, population: path('town.csv') });
afterAll(stop);

// Weaker than the demonstration's, so that the plain calculation has few cells.
const stations = fm.map((station, i) => ({
  ...station,
  erpKw: station.erpKw / 1000,
  ...(i === 1 && { reception: 'mono', minFieldDbuvm: 60 }),
}));
const BASELINES = {
  tropospheric: await baselineOf(calculators, stations),
  nuisance: await baselineOf(calculators, stations, { interferenceRule: 'nuisance' }),
};
const [central] = stations;

const among = (min, max) => fc.noBias(fc.integer({ min, max }));
const PROPOSAL = fc
  .record({
    near: fc.constantFrom(...stations),
    shift: fc.tuple(among(-30, 30), among(-30, 30)),
    id: fc.constantFrom('new', 'new', 'demo-south', 'demo-east'),
    country: fc.constantFrom('SI', 'SI', 'HR'),
    channel: among(977, 985),
    dbw: among(0, 37),
    antennaHeightM: among(10, 90),
  })
  .map(({ near, shift, channel, dbw, ...rest }) => ({
    ...{ ...central, ...rest, frequencyHz: channel * 1e5, erpKw: 10 ** (dbw / 10 - 3) },
    ...{ latitude: near.latitude + shift[0] / 1000, longitude: near.longitude + shift[1] / 1000 },
  }));
const PATTERN = fc.constantFrom(0, 8, 36, 72).chain((n) => fc.array(among(0, 18), { minLength: n, maxLength: n }));

it.each(Object.keys(BASELINES))('finds the cuts and the stations of the plain calculation, by the %s rule', (rule) =>
  fc.assert(
    fc.asyncProperty(PROPOSAL, PATTERN, fc.constantFrom(20, 60), async (proposal, attenuationDb, deepestNullDb) => {
      const { cuts } = await fit(BASELINES[rule], { ...proposal, attenuationDb }, { deepestNullDb });
      const needs = await plainNeeds(BASELINES[rule], proposal);
      const tenths = needs.map(({ cutDb }, k) =>
        Math.max(Math.floor(10 * cutDb) + 1, Math.ceil(10 * valueAtAzimuth(attenuationDb, 10 * k) - 1e-6), 0),
      );
      const nullFloor = Math.max(...tenths) - 10 * deepestNullDb;
      expect(cuts.map(({ cutDb }) => cutDb)).toEqual(tenths.map((each) => Math.max(each, nullFloor) / 10));
      cuts.forEach(({ constraint }, k) => constraint && expect(constraint.station.id).toBe(needs[k].id));
    }),
    { numRuns: 4, endOnFailure: true },
  ),
);

it('costs nobody a cell, and would with 0.5 dB more where a cell binds a non-directional request', async () => {
  let bound = 0;
  const pattern = fc.oneof(fc.constant([]), PATTERN);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.values(BASELINES)),
      PROPOSAL,
      pattern,
      async (baseline, proposal, attenuationDb) => {
        const { fitted, cuts } = await fit(baseline, { ...proposal, attenuationDb });
        expect((await lostTo(baseline, fitted)).areaKm2).toBe(0);
        if (attenuationDb.length > 0 || !cuts.some(({ limit }) => limit === 'protected-cell')) return;
        bound++;
        expect((await lostTo(baseline, { ...fitted, erpKw: fitted.erpKw * 10 ** 0.05 })).areaKm2).toBeGreaterThan(0);
      },
    ),
    { numRuns: 12, endOnFailure: true },
  );
  expect(bound).toBeGreaterThan(2);
});

it('protects the cell that holds the transmitter, also from its very centre', async () => {
  const baseline = BASELINES.tropospheric;
  const { grid } = baseline.dataset;
  const { column, row } = cellAt(grid, toGridPoint(central));
  const site = toPosition(cellCentre(grid, { column: column + 4, row }));
  const { fitted, cuts, nothingUseful } = await fit(baseline, { ...central, ...site, id: 'new', antennaHeightM: 12 });
  expect(Math.min(...cuts.map(({ constraint }) => constraint?.distanceKm ?? Infinity))).toBeLessThan(0.001);
  expect((await lostTo(baseline, fitted)).areaKm2).toBe(0);
  expect(nothingUseful).toBe(true);
});

it('leaves a station of the register as it is: it is not protected from itself, nor is what it interferes with', async () => {
  const { fitted, covered, coveredAsRequested } = await fit(BASELINES.tropospheric, central);
  expect(fitted).toEqual(central);
  expect(covered).toEqual(coveredAsRequested);
  expect((await fit(BASELINES.tropospheric, { ...central, id: 'twin' })).fitted.erpKw).toBeLessThan(
    central.erpKw / 100,
  );
});

it('can protect only the inhabited cells', async () => {
  const baseline = BASELINES.tropospheric;
  const proposal = { ...stations[3], id: 'new', frequencyHz: 98e6, erpKw: 10 };
  const [all, inhabited] = [await fit(baseline, proposal), await fit(baseline, proposal, { onlyInhabited: true })];
  expect(inhabited.cuts.filter(({ cutDb }, k) => cutDb > all.cuts[k].cutDb)).toEqual([]);
  expect(inhabited.cuts.map(({ limit }) => limit)).toContain('protected-cell');
  const lost = await lostTo(baseline, inhabited.fitted);
  expect(lost.areaKm2).toBeGreaterThan(0);
  expect(lost.population).toBe(0);
});

describe('under GE84', () => {
  // Far from the others in frequency, so that no cell binds.
  const asked = { ...central, id: 'new', frequencyHz: 90e6, erpKw: 0.05 };
  const abroad = (id, north, east, changes) => ({
    ...{ ...asked, id, country: 'HR', latitude: asked.latitude + north, longitude: asked.longitude + east },
    ...changes,
  });
  async function fitAmong(neighbours, station, testPoints = []) {
    const baseline = await baselineOf(calculators, neighbours);
    const result = await fit(baseline, station, { ignoreAbroad: false, testPoints, deepestNullDb: 60 });
    const objectors = async (moreDb) => {
      const proposal = { ...result.fitted, erpKw: result.fitted.erpKw * 10 ** (moreDb / 10) };
      const near = (await coordinatedStations(baseline, [proposal], testPoints)).get(proposal);
      return near.flatMap(({ station, acceptable }) => (acceptable ? [] : station.id)).sort();
    };
    return { ...result, objectors, bound: result.cuts.filter(({ limit }) => limit === 'coordination') };
  }

  it('is accepted at a site and at a test point, and would not be with 0.2 dB more', async () => {
    const south = abroad('south', -0.4, -0.05);
    const point = { stationId: 'south', name: '', latitude: asked.latitude + 0.02, longitude: asked.longitude + 0.5 };
    // The request's own narrow null towards the site is not one that 36 values can keep.
    const attenuationDb = Array.from({ length: 72 }, (_, i) => (i === 37 ? 40 : 0));
    const { bound, objectors } = await fitAmong([south], { ...asked, attenuationDb }, [point]);
    expect(bound.map(({ azimuthDeg }) => azimuthDeg)).toEqual([80, 90, 180, 190]);
    expect([await objectors(0), await objectors(0.2)]).toEqual([[], ['south']]);
  });

  it('is cut all round for a station within 1 km', async () => {
    const { bound, objectors } = await fitAmong([abroad('beside', 0.004, 0, { frequencyHz: 90.4e6 })], asked);
    expect(bound).toHaveLength(36);
    expect([await objectors(0), await objectors(0.2)]).toEqual([[], ['beside']]);
  });

  it('names a station that no cut can satisfy, and leaves it out', async () => {
    const neighbours = [abroad('lost', -0.4, 0, { referenceDbuvm: 40 }), abroad('loud', -0.41, 0, { erpKw: 10 })];
    const { unsatisfied, bound, objectors, warnings } = await fitAmong(neighbours, asked);
    expect(unsatisfied.map(({ id }) => id)).toEqual(['lost']);
    expect(bound.filter(({ constraint }) => constraint.station.id === 'lost')).toEqual([]);
    expect(await objectors(0)).toEqual(['lost']);
    expect(warnings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['unsatisfied-abroad', 'unverified-figure']),
    );
  });

  it('gives a changed station the room of its old signal', async () => {
    const { bound, fitted } = await fitAmong([asked, abroad('south', -0.4, -0.05)], { ...asked, erpKw: 0.5 });
    // It is the only interferer there, so it may rise by 0.5 dB.
    expect(bound.map(({ cutDb }) => cutDb)).toEqual([9.5, 9.5]);
    expect(fitted.erpKw).toBe(0.5);
  });
});
