import { readFileSync, writeFileSync } from 'node:fs';
import { DEFAULT_METHOD, Verdict } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { CALCULATING_SERVICES, calculatorsOver, judge, scenarioOf } from '@doseg/evaluation';
import { cellCentre, toGridPoint, toPosition } from '@doseg/grid';
import { connect } from '@doseg/grpc';
import { EvaluatorServiceService, WhatIfRequest } from '@doseg/proto/evaluator/v1/evaluator';
import { doseg, startServing } from '@doseg/testing';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const { path, dataArguments, fm, mf } = country;
const named = (name) => fm.find(({ id }) => id === `demo-${name}`);
const [central, south, abroad, local] = ['central', 'south', 'abroad', 'local'].map(named);
/** On the channel of Local, which no other station is near. */
const twin = { ...south, id: 'twin', frequencyHz: local.frequencyHz };
let serving, connection, live;
beforeAll(async () => {
  serving = await startServing([...dataArguments, '--data', path('store'), '--threads', '1']);
  connection = connect(serving.address);
  live = liveRegister(serving.address, country);
  await live.import([central, south, abroad, local, twin]);
  await live.settle();
});
afterAll(() => Promise.all([connection?.close(), live?.close(), serving?.stop()]));

function file(name, content) {
  writeFileSync(path(name), typeof content === 'string' ? content : JSON.stringify(content));
  return path(name);
}
async function run(...args) {
  const { status, stdout, stderr } = await doseg([...args, '--server', serving.address]);
  expect(status, stderr).toBe(0);
  return args.includes('--json') ? JSON.parse(stdout) : stdout + stderr;
}
async function whatIf(stations, testPoints = []) {
  const request = WhatIfRequest.create({ stations: stations.map(stationToMessage), testPoints });
  const parts = await collect(connection.client(EvaluatorServiceService).whatIf(request));
  const all = (kind) => parts.flatMap(({ part }) => (part.$case === kind ? part.value : []));
  return { coordination: all('coordination'), totals: all('totals')[0] };
}
/** How a station fares in the coordination of the first proposal. */
async function effectOn({ id }, ...request) {
  return (await whatIf(...request)).coordination[0].stations.find(({ stationId }) => stationId === id);
}

describe("the law's figures", () => {
  const cellsOf = ({ grid, verdicts }) =>
    [...verdicts.keys()]
      .filter((i) => verdicts[i] === Verdict.Covered)
      .map((i) => cellCentre(grid, { column: i % grid.columns, row: Math.floor(i / grid.columns) }));
  const keyOf = ({ eastingM, northingM }) => `${eastingM} ${northingM}`;
  const among = (cells) =>
    (
      (keys) => (cell) =>
        keys.has(keyOf(cell))
    )(new Set(cells.map(keyOf)));
  const not = (test) => (cell) => !test(cell);
  const extentOf = (cells) => (expect(cells.length).toBeGreaterThan(0), { areaKm2: cells.length / 100 });

  async function fromScratch(station, register) {
    const calculators = calculatorsOver(Object.fromEntries(CALCULATING_SERVICES.map((name) => [name, connection])));
    const { id } = await calculators.datasets.current();
    return cellsOf(await judge(calculators, scenarioOf(station, register, id, DEFAULT_METHOD)));
  }

  it('are those of a calculation from scratch, for a determined and an adopted area', async () => {
    // Each of the legal area, the baseline, today and the proposal has cells that the others lack.
    const today = { ...twin, erpKw: 1 };
    const proposal = { ...twin, erpKw: 10, attenuationDb: [0, 40, 40, 40, 0, 0, 0, 0] };
    const raised = { ...local, erpKw: 3, decision: { holder: 'Made-up Radio' } };
    const site = toGridPoint(twin);
    const [west, bottom] = [site.eastingM + 100, site.northingM - 3000].map((m) => 100 * Math.round(m / 100));
    const [east, top] = [west + 1000, bottom + 6000];
    const ring = [
      [west, bottom],
      [east, bottom],
      [east, top],
      [west, top],
      [west, bottom],
    ]
      .map(([eastingM, northingM]) => toPosition({ eastingM, northingM }))
      .map(({ latitude, longitude }) => [longitude, latitude]);
    const geometry = { type: 'Polygon', coordinates: [ring] };
    const feature = { type: 'Feature', properties: { id: twin.id, decision: '2/2026' }, geometry };
    await live.determine(local.id);
    const areas = file('areas.geojson', { type: 'FeatureCollection', features: [feature] });
    await run('adopt', areas, '--basis', 'Test', '--decision-field', 'decision');
    await live.import([today, raised]);
    await live.settle();

    const answer = await run('what-if', file('a.json', [proposal]), '--out', path('a.geojson'), '--json');
    const isLegal = ({ eastingM: e, northingM: n }) => e > west && e < east && n > bottom && n < top;
    const [baseline, now, after] = await Promise.all([
      fromScratch(twin, [local]),
      ...[today, proposal].map((station) => fromScratch(station, [raised])),
    ]);
    const outside = after.filter(not(isLegal));
    const legal = {
      outside: extentOf(outside),
      givenUp: extentOf(now.filter(isLegal).filter(not(among(after)))),
      outsideInBaseline: extentOf(outside.filter(among(baseline))),
    };
    expect(answer.proposed[0].legal).toMatchObject({ decision: '2/2026', ...legal });

    const [determined, before, left] = await Promise.all([
      fromScratch(local, [twin]),
      ...[today, proposal].map((other) => fromScratch(raised, [other])),
    ]);
    const lost = before.filter(not(among(left)));
    const legalLost = extentOf(lost.filter(among(determined)));
    expect(legalLost.areaKm2).toBeLessThan(lost.length / 100);
    expect(answer).toMatchObject({
      affected: [{ holder: 'Made-up Radio', lost: extentOf(lost), legalLost }],
      legalLost,
    });

    const shapes = JSON.parse(readFileSync(path('a.geojson'), 'utf8')).features.map(({ properties }) => properties);
    expect(shapes).toContainEqual({ station: twin.id, change: 'outside', ...answer.proposed[0].legal.outside });
    expect(shapes).toContainEqual({ station: twin.id, change: 'givenUp', ...answer.proposed[0].legal.givenUp });
    expect(shapes).toContainEqual({ station: local.id, change: 'legalLost', ...answer.affected[0].legalLost });
    const { head, headSequence, dataset } = await run('status', '--json');
    expect(answer.provenance).toMatchObject({ head, headSequence, dataset });

    const text = await run('what-if', path('a.json'));
    expect(text).toMatch(/Outside it .* was covered at adoption\n {2}Given up/);
    expect(text).toMatch(/Of legal area km².*\n.*Made-up Radio[^]*The areas of foreign stations are not examined/);
  });
});

describe('coordination', () => {
  // 200 and 400 kHz from Abroad. Both are foreign, so that little is computed but the coordination.
  const notice = { ...abroad, id: 'notice', frequencyHz: 98_300_000, erpKw: 2000, latitude: abroad.latitude + 0.01 };
  const cut = (station, db) => ({ ...station, erpKw: station.erpKw / 10 ** (db / 10) });
  const rival = { ...notice, id: 'rival', frequencyHz: 98_500_000 };

  it('gives the least cut: with it the station accepts, and with a little less it does not', async () => {
    const { acceptable, reductionDb } = await effectOn(abroad, [notice]);
    expect([acceptable, reductionDb > 1]).toEqual([false, true]);
    expect(await effectOn(abroad, [cut(notice, reductionDb)])).toMatchObject({ acceptable: true, reductionDb: 0 });
    expect(await effectOn(abroad, [cut(notice, reductionDb - 0.02)])).toMatchObject({ acceptable: false });
  });

  it('counts all the proposals afterwards, and has no cut for what another one does', async () => {
    const [alone, together] = [await effectOn(abroad, [rival]), await effectOn(abroad, [rival, notice])];
    expect(together.beforeDbuvm).toBe(alone.beforeDbuvm);
    expect(together.afterDbuvm).toBeGreaterThan(alone.afterDbuvm + 1);
    expect(together).toMatchObject({ acceptable: false, reductionDb: undefined });
  });

  it('lets a proposal take the place of its station', async () => {
    const { stations } = (await whatIf([central])).coordination[0];
    expect(stations.map(({ stationId }) => stationId).sort()).toEqual([abroad.id, south.id]);
    for (const { beforeDbuvm, afterDbuvm } of stations) expect(afterDbuvm).toBeCloseTo(beforeDbuvm, 5);
  });

  it('finds the same as an import then does, whatever is cached', async () => {
    const changes = fc.record({
      erpKw: fc.constantFrom(1, 5),
      antennaHeightM: fc.constantFrom(30, 200),
      attenuationDb: fc.constantFrom([], [3, 9]),
      frequencyHz: fc.constantFrom(98_500_000, 98_450_000),
      longitude: fc.constantFrom(abroad.longitude, abroad.longitude + 0.02),
    });
    const silent = { ...rival, id: 'silent', erpKw: 0 };
    const holds = async (change) => {
      const { afterDbuvm } = await effectOn(abroad, [{ ...rival, ...change }]);
      await live.import([{ ...rival, ...change }]);
      expect((await effectOn(abroad, [silent])).beforeDbuvm).toBeCloseTo(afterDbuvm, 5);
    };
    await fc.assert(fc.asyncProperty(changes, holds), { numRuns: 8 });
    await live.revoke(rival.id);
  });

  it("takes the register's reference, which marks nothing stale and outlives a released client's write", async () => {
    await live.settle();
    const hashOf = async () => (await live.status(central.id)).evaluation.inputsHash;
    const [hash, { afterDbuvm, places }] = [await hashOf(), await effectOn(abroad, [notice])];
    expect(places[0].referenceBasis).toBe('before');
    const referenceDbuvm = Math.ceil(afterDbuvm);
    const merge = file('r.csv', `id,reference_dbuvm\n${abroad.id},${referenceDbuvm}\n`);
    expect(await run('stations', 'import', merge, '--merge', '--json')).toMatchObject({ updated: 1, affected: 0 });
    await live.update(abroad.id, { name: 'Renamed' });
    const given = { acceptable: true, places: [{ referenceDbuvm, referenceBasis: 'register' }] };
    expect(await effectOn(abroad, [notice])).toMatchObject(given);
    expect(await hashOf()).toBe(hash);
    expect((await run('stations', 'set', abroad.id, 'reference_dbuvm=', '--json')).referenceDbuvm).toBeUndefined();
    expect((await effectOn(abroad, [notice])).acceptable).toBe(false);
  });

  it("takes the ratio of the other station's reception", async () => {
    const coChannel = { ...notice, frequencyHz: abroad.frequencyHz };
    const nuisanceDbuvm = async () => (await effectOn(abroad, [coChannel])).places[0].nuisanceDbuvm;
    const inStereoDbuvm = await nuisanceDbuvm();
    await live.import([{ ...abroad, reception: 'mono' }]);
    expect(await nuisanceDbuvm()).toBeCloseTo(inStereoDbuvm - 9, 6);
    await live.import([abroad]);
  });

  it('counts only stations in force, and holds one without a nuisance field to 54 dB(µV/m)', async () => {
    const lone = { ...abroad, id: 'lone', frequencyHz: 107_900_000 };
    const others = [
      { ...lone, id: 'upcoming', decision: { validFrom: '2999-01-01' } },
      { ...lone, id: 'expired', decision: { validUntil: '2001-01-01' } },
      { ...lone, id: 'revoked' },
    ];
    await live.import([lone, ...others]);
    await live.revoke('revoked');
    const { coordination, totals } = await whatIf([{ ...notice, frequencyHz: lone.frequencyHz }]);
    const [{ afterDbuvm, places }] = coordination[0].stations;
    expect(coordination[0].stations).toMatchObject([{ stationId: lone.id, beforeDbuvm: undefined }]);
    expect(afterDbuvm).toBeCloseTo(places[0].nuisanceDbuvm, 4);
    expect(places[0].reductionDb).toBeCloseTo(afterDbuvm - 54, 1);
    expect(totals.warnings).toContainEqual(
      expect.objectContaining({ code: 'upcoming-stations', subjects: ['upcoming'] }),
    );
  });

  it('examines test points too, and says what it did not examine', async () => {
    const weak = { ...notice, erpKw: 10, latitude: abroad.latitude + 0.1 };
    expect((await effectOn(abroad, [weak])).acceptable).toBe(true);
    const place = `${weak.latitude},${weak.longitude}`;
    const points = file('p.csv', `station,name,lat,lon\n${abroad.id},Town,${place}\n${local.id},,${place}\n`);
    const request = ['what-if', file('n.json', [weak, mf[2]]), '--test-points', points];
    const { coordination, warnings } = await run(...request, '--json');
    expect(coordination).toMatchObject([{ station: weak.id }]);
    const { acceptable, reductionDb, testPoints } = coordination[0].stations.find(({ country }) => country === 'HR');
    expect(testPoints).toMatchObject([{ name: 'Town', acceptable: false, reductionDb }]);
    expect([acceptable, reductionDb > 0]).toEqual([false, true]);
    expect(Object.fromEntries(warnings.map(({ code, subjects }) => [code, subjects]))).toMatchObject({
      'unverified-figure': ['usableField'],
      'reference-not-given': [abroad.id, central.id, south.id],
      'unused-test-points': [local.id],
      'abroad-not-examined': [mf[2].id],
      'countries-without-stations': expect.arrayContaining(['AT']),
    });
    expect(await run(...request)).toMatch(/harm abroad was not examined[^]*SI Slovenia[^]*at Town .* NO: cut/);
  });

  it('flags in a scan the frequencies that a what-if finds unacceptable abroad', async () => {
    const applicant = { ...south, erpKw: 50 };
    const range = ['--from', '98.1', '--to', '98.7', '--step', '300', '--exact', '0'];
    const { candidates, warnings } = await run('what-if', file('s.json', [applicant]), '--scan', ...range, '--json');
    expect(warnings.map(({ code }) => code)).toContain('synthetic-terrain');
    expect(new Set(candidates.map(({ acceptableAbroad }) => acceptableAbroad))).toEqual(new Set([true, false]));
    for (const { frequencyHz, objections } of candidates) {
      const { acceptable = true, reductionDb } = (await effectOn(abroad, [{ ...applicant, frequencyHz }])) ?? {};
      expect(objections).toMatchObject(acceptable ? [] : [{ station: abroad.id, country: 'HR', reductionDb }]);
    }
  });
});

it('compares with the legal area that stands after an annulment, also on a later dataset without a census', async () => {
  const silenced = file('z.json', [{ ...local, erpKw: 0, decision: { programme: 'Made-up' } }]);
  const earlier = (await live.status(local.id)).determination.evaluation;
  await live.determine(local.id);
  expect((await live.status(local.id)).determination.evaluation.areaKm2).not.toBe(earlier.areaKm2);
  await run('annul', local.id, '--reason', 'Test');
  const [{ legal }] = (await run('what-if', silenced, '--json')).proposed;
  expect(legal).toMatchObject({ areaKm2: earlier.areaKm2, outside: { areaKm2: 0, population: 0 } });
  expect(legal.givenUp.population).toBeGreaterThan(0);

  await serving.stop();
  const withoutCensus = dataArguments.toSpliced(dataArguments.indexOf('--population'), 2);
  serving = await startServing([...withoutCensus, '--data', path('store'), '--threads', '1']);
  expect(await run('what-if', silenced, '--json')).toMatchObject({
    proposed: [{ legal: { givenUp: { areaKm2: legal.givenUp.areaKm2, population: null } } }],
    programmes: [{ programme: 'Made-up', areaKm2: 0, population: null }],
    legalLost: { population: null },
  });
});
