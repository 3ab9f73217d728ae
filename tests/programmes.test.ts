import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listProgrammes, readEvaluation, unpackCounts } from '@doseg/evaluation';
import { MAP_COLOURS } from '@doseg/map-style';
import { connect } from '@doseg/grpc';
import { ProgrammeServiceService } from '@doseg/proto/evaluator/v1/programmes';
import { describeWith, doseg, startServing } from '@doseg/testing';
import { fromFile } from 'geotiff';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  CHROMIUM,
  button,
  drawn,
  expectAccessible,
  figure,
  link,
  pixelsOf,
  useBrowser,
} from './console/browser.fixture';
import { liveRegister, smallCountry } from './live-register.fixture';

const ONE = ['demo-central', 'demo-coast', 'demo-east', 'demo-local'];
const TWO = ['demo-medium-wave', 'demo-south'];

const country = await smallCountry();
const { path, fm, mf } = country;
let serving, register, connection;

const run = (...args) => doseg([...args, '--server', serving.address]);
async function json(...args) {
  const { status, stdout, stderr } = await run(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

beforeAll(async () => {
  serving = await startServing([...country.dataArguments, '--data', path('store'), '--threads', '1']);
  [register, connection] = [liveRegister(serving.address, country), connect(serving.address)];
  await register.import([...fm, ...mf]);
  await json('stations', 'import', country.programmes, '--merge', '--wait');
  await register.settle();
  for (const id of ['demo-central', 'demo-east']) await register.determine(id);
});
afterAll(() => (register?.close(), connection?.close(), serving?.stop()));

/** The north-west corners of the cells whose value passes a test. */
function cellsOf({ westM, northM, columns }, values, passes) {
  const cornerOf = (i) => `${westM + 100 * (i % columns)} ${northM - 100 * Math.floor(i / columns)}`;
  return new Set([...values.keys()].filter((i) => passes(values[i])).map(cornerOf));
}
async function plainUnion(ids, $case = 'evaluatedStationId') {
  const areas = await Promise.all(ids.map((value) => readEvaluation(register.registry, { $case, value })));
  return new Set(areas.flatMap(({ judgement }) => [...cellsOf(judgement.grid, judgement.verdicts, (v) => v === 3)]));
}
const less = (cells, others) => [...cells].filter((cell) => !others.has(cell));
const expectSame = (cells, others) => expect([less(cells, others), less(others, cells)]).toEqual([[], []]);

async function expectUnionOfRasters() {
  const request = { names: ['Made-up Radio One', 'Made-up Radio Two'], withCells: true };
  const { groups, countsOf } = await listProgrammes(connection.client(ProgrammeServiceService), request);
  for (const [union, plain] of [
    [groups[0].evaluated, await plainUnion(ONE)],
    [groups[0].legal, await plainUnion(['demo-central', 'demo-east'], 'determinedStationId')],
    [groups[1].evaluated, await plainUnion(TWO)],
  ]) {
    const { grid, values } = await unpackCounts(countsOf(union.cells));
    expectSame(cellsOf(grid, values, Boolean), plain);
    expect(union.areaKm2).toBe(plain.size / 100);
  }
}

it("gives each programme the union of its stations' rasters, and counts its people once", async () => {
  await expectUnionOfRasters();
  const [east, one] = await json('programmes');
  const { areaKm2, population } = (await register.status('demo-medium-wave-east')).evaluation;
  expect(east).toMatchObject({ areaKm2, population, legal: { areaKm2: 0, population: 0, populationShare: 0 } });
  expect(one).toMatchObject({ programme: 'Made-up Radio One', stations: ONE, netLoss: null });
  expect(one.population).toBeLessThan(one.contributions.reduce((sum, each) => sum + each.population, 0));
  expect(one.warnings).toContainEqual(expect.objectContaining({ code: 'no-legal-area', subjects: [ONE[1], ONE[3]] }));
  const [chosen] = await json('programmes', '--by', 'stations', ...ONE);
  expect([chosen.areaKm2, chosen.populationShare]).toEqual([one.areaKm2, one.populationShare]);
});

it('foretells the net loss of a licence change, and is still the union after it', async () => {
  const before = await plainUnion(ONE);
  writeFileSync(path('proposal.json'), JSON.stringify([{ ...fm.find(({ id }) => id === 'demo-south'), erpKw: 5 }]));
  const { programmes, affected } = await json('what-if', path('proposal.json'));
  await register.update('demo-south', { erpKw: 5 });
  await register.settle();
  await expectUnionOfRasters();

  const after = await plainUnion(ONE);
  expect(programmes).toMatchObject([
    { programme: 'Made-up Radio One', areaKm2: before.size / 100, lost: { areaKm2: less(before, after).length / 100 } },
    { programme: 'Made-up Radio Two', stations: ['demo-south'], lost: { areaKm2: 0 } },
  ]);
  expect(programmes[0].lost.areaKm2).toBeLessThan(affected.reduce((sum, { lost }) => sum + lost.areaKm2, 0));
  const legal = await plainUnion(['demo-central', 'demo-east'], 'determinedStationId');
  const [{ netLoss }, ...others] = await json('programmes', '--departed');
  expect([netLoss.areaKm2, others]).toEqual([less(legal, after).length / 100, []]);
  expect(netLoss.areaKm2).toBeLessThan(netLoss.lostByStations.areaKm2);
});

it('writes the files of a programme, and refuses an unknown one', async () => {
  const [{ folder, areaKm2 }] = await json('programmes', 'made-up radio one', '--out', path('programmes'));
  const { features } = JSON.parse(readFileSync(join(folder, 'coverage.geojson'), 'utf8'));
  expect(features).toMatchObject([{ properties: { programme: 'Made-up Radio One', areaKm2 } }]);
  expect((await run('programmes', 'Radio Two')).stderr).toContain('Did you mean Made-up Radio Two?');
});

it('counts a station whose programme is cleared as one of its own, and finds who gets none', async () => {
  expect((await json('stations', 'set', 'demo-south', 'programme=')).decision).toBeUndefined();
  const count = await json('unserved', '--band', 'fm', '--out', path('country'));
  expect(count.warnings).toContainEqual(expect.objectContaining({ code: 'counted-alone', subjects: ['demo-south'] }));

  const image = await (await fromFile(path('country/programmes.tif'))).getImage();
  const [[westM, northM], [values]] = [image.getOrigin(), await image.readRasters()];
  const withCount = (passes) => cellsOf({ westM, northM, columns: image.getWidth() }, values, passes);
  const served = await plainUnion([...ONE, 'demo-south']);
  expectSame(
    withCount((count) => count === 1 || count === 2),
    served,
  );
  expect(count.areaKm2).toBe(withCount((count) => count === 0).size / 100);
  expect(count.areaKm2 + served.size / 100).toBeCloseTo(count.territory.areaKm2);
  expect(count.populationShare).toBeGreaterThan(0);
});

it('takes an adopted area as its own cells, of which only those that were covered can be lost', async () => {
  const { longitude: x, latitude: y } = fm.find(({ id }) => id === 'demo-coast');
  const ring = [
    [x - 0.1, y - 0.1],
    [x + 0.2, y - 0.1],
    [x, y + 0.2],
    [x - 0.1, y - 0.1],
  ];
  const properties = { id: 'demo-coast', decision: '2' };
  writeFileSync(
    path('area.geojson'),
    JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } }),
  );
  await json('adopt', path('area.geojson'), '--basis', 'Test', '--decision-field', 'decision');
  await register.update('demo-coast', { erpKw: 0.001 });
  await register.settle();

  const { determination, difference } = await register.status('demo-coast');
  const [{ legal, netLoss }] = await json('programmes', '--by', 'stations', 'demo-coast');
  expect(determination.adoption.legalNotCovered.areaKm2).toBeGreaterThan(0);
  expect(legal.areaKm2).toBe(determination.evaluation.areaKm2);
  expect(netLoss).toMatchObject(difference.lost);
});

describeWith([CHROMIUM], 'the console', () => {
  const newPage = useBrowser();

  it('leads from the queue to a programme, to chosen stations and to the national map', async () => {
    const [one] = await json('programmes', 'Made-up Radio One');
    const page = await newPage();
    await page.goto(`${serving.httpUrl}/queue`);
    await link(page, /Made-up Radio One.*Net loss/).click();
    await drawn(page, 'programme-evaluated');
    expect([await figure(page, 'Covered area'), await figure(page, 'People')]).toEqual([one.areaKm2, one.population]);
    expect(await pixelsOf(page, MAP_COLOURS.kept)).toBeGreaterThan(1000);
    await expectAccessible(page);
    await link(page, /^Legal$/).click();
    await drawn(page, 'programme-legal');
    expect(await figure(page, 'Covered area')).toBe(one.legal.areaKm2);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Map').click()]);
    expect(download.suggestedFilename()).toBe('Made-up Radio One-legal-map.png');

    await link(page, '← Programmes').click();
    await link(page, /Made-up Radio East/).waitFor();
    await expectAccessible(page);
    await page.getByRole('navigation', { name: 'What to count' }).getByText('Stations').click();
    await page.getByRole('searchbox').fill('central');
    await page.getByRole('button', { name: /Made-up Central/ }).click();
    expect(await figure(page, 'Covered area')).toBe(one.legal.contributions[0].areaKm2);
    await expectAccessible(page);

    await link(page, 'No radio').click();
    await drawn(page, 'unserved-legal');
    expect(await figure(page, 'No programme')).toBeCloseTo((await json('unserved', '--legal')).areaKm2);
    expect(await pixelsOf(page, MAP_COLOURS.lost)).toBeGreaterThan(100);
    await expectAccessible(page);
  });
});
