import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { GDAL, describeWith, doseg, program, startServing } from '@doseg/testing';
import { read, utils } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CHROMIUM, button, expectAccessible, useBrowser } from './console/browser.fixture';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const { path, fm, mf } = country;
const DECISION = { number: '1-2/2024', holder: '=1+1', programme: '007', validUntil: '2099-03-01' };
const NAME = 'Čas; "A" _x0041_';
let serving, register, report;

const run = (...args) => doseg([...args, '--server', serving.address]);
async function json(...args) {
  const { status, stdout, stderr } = await run(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
const rowOf = (id) => report.stations.find(({ station }) => station === id);

beforeAll(async () => {
  serving = await startServing([...country.dataArguments, '--data', path('store'), '--threads', '1']);
  register = liveRegister(serving.address, country);
  await register.import([{ ...fm[0], name: NAME, decision: DECISION }, ...fm.slice(3), mf[0]]);
  await register.settle();
  await register.determine('demo-central');
  const { latitude: y, longitude: x } = fm[4];
  const ring = [
    [x, y],
    [x + 0.02, y],
    [x + 0.02, y + 0.02],
    [x, y + 0.02],
    [x, y],
  ];
  const area = {
    type: 'Feature',
    properties: { id: 'demo-local', n: '9' },
    geometry: { type: 'Polygon', coordinates: [ring] },
  };
  writeFileSync(path('areas.geojson'), JSON.stringify({ type: 'FeatureCollection', features: [area] }));
  await json('adopt', path('areas.geojson'), '--basis', 'Test', '--id-field', 'id', '--decision-field', 'n');
  await register.update('demo-south', { erpKw: 3 });
  await register.settle();
  report = await json('report', '--out', path('register.xlsx'));
});
afterAll(async () => (register?.close(), await serving?.stop('SIGKILL')));

it("gives the register's figures, with shares of the whole territory", async () => {
  const { evaluation, determination, difference } = await register.status('demo-central');
  const census = parse(readFileSync(country.files.population), { columns: true });
  const everybody = census.reduce((sum, { population }) => sum + Number(population), 0);
  expect(report.territory.population).toBe(everybody);
  expect(difference.lost.areaKm2).toBeGreaterThan(0);
  expect(rowOf('demo-central')).toMatchObject({
    ...{ name: NAME, decision: '1-2/2024', holder: '=1+1', programme: '007', validUntil: '2099-03-01', current: true },
    ...{ areaKm2: evaluation.areaKm2, population: evaluation.population, frequencyMhz: 98, frequencyKhz: null },
    populationShare: expect.closeTo(evaluation.population / everybody, 5),
    areaShare: expect.closeTo(evaluation.areaKm2 / report.territory.areaKm2, 5),
    ...{ legalState: 'determined', legalAreaKm2: determination.evaluation.areaKm2, departs: true },
    ...{ lostKm2: difference.lost.areaKm2, synthetic: true },
  });
  expect(rowOf('demo-local')).toMatchObject({ legalState: 'adopted', legalDecision: '9' });
  expect(rowOf('demo-south')).toMatchObject({ legalState: 'none', legalAreaKm2: null, departs: null });
  expect(rowOf('demo-abroad')).toMatchObject({ state: 'exempt', current: null, areaKm2: null, legalState: null });
});

it('filters as the list does, and refuses a file of another kind', async () => {
  const { stations } = await json('report', '--undetermined', '--band', 'fm');
  expect(stations.map(({ station }) => station)).toEqual(['demo-south']);
  const { status, stderr } = await run('report', '--out', path('register.pdf'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('must end in .xlsx, .csv or .gpkg')]);
  expect(existsSync(path('register.pdf'))).toBe(false);
});

it("keeps a workbook's headings in view", () => {
  const sheet = strFromU8(unzipSync(readFileSync(path('register.xlsx')))['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/<sheetView [^>]*><pane [^>]*ySplit="1"[^>]*state="frozen"\/><\/sheetView>/);
});

it('writes a Slovenian CSV with decimal commas, and no formula', async () => {
  const { warnings } = await json('report', '--out', path('register.csv'), '--language', 'sl', '--search', '007');
  const [row, ...others] = parse(readFileSync(path('register.csv')), { columns: true, delimiter: ';', bom: true });
  expect(others).toEqual([]);
  expect(row).toMatchObject({ Ime: NAME, Imetnik: "'=1+1", Odstopa: 'da', 'Velja do': '2099-03-01' });
  expect(row['Površina (km²)']).toBe(String(rowOf('demo-central').areaKm2).replace('.', ','));
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'untyped-text', subjects: ['demo-central'] }));
});

describeWith([program('soffice')], 'in LibreOffice', () => {
  it('has text as text, numbers as numbers and dates as dates', () => {
    // This filter quotes exactly the cells that are text, and writes values as they are and not as they are shown.
    const filter = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,true,true,false';
    const profile = `-env:UserInstallation=file://${path('profile')}`;
    execFileSync('soffice', [
      profile,
      '--headless',
      '--convert-to',
      filter,
      '--outdir',
      path('calc'),
      path('register.xlsx'),
    ]);
    const cast = (value, { quoting, header }) => (header || quoting ? value : { typed: value });
    const rows = parse(readFileSync(path('calc/register.csv')), { columns: true, cast });
    expect(rows.find(({ Id }) => Id === 'demo-central')).toMatchObject({
      ...{ Name: NAME, Decision: '1-2/2024', Holder: '=1+1', Programme: '007' },
      'Area (km²)': { typed: String(rowOf('demo-central').areaKm2) },
      'Valid until': { typed: expect.stringMatching(/^(2099-03-01|03\/01\/2099)$/) },
    });
  });
});

describeWith([GDAL], 'in GDAL', () => {
  it('has the sites, and valid areas of the size that their rows say', async () => {
    await json('report', '--out', path('register.gpkg'));
    const query = (sql) =>
      parse(execFileSync('ogr2ogr', ['-f', 'CSV', '/vsistdout/', path('register.gpkg'), '-sql', sql]), {
        columns: true,
      });
    const layers = execFileSync('ogrinfo', ['-so', '-al', path('register.gpkg')], { encoding: 'utf8' });
    expect(layers).toMatch(/Layer name: stations\n[^]*Geometry: Point\nFeature Count: 5\n/);
    for (const field of [
      'validUntil: Date',
      'decision: String',
      'population: Integer64',
      'departs: Integer(Boolean)',
    ]) {
      expect(layers).toContain(field);
    }
    const areas = (layer) =>
      query(`SELECT station, ST_Area(geom) / 1e6 AS km2, ST_IsValid(geom) AS valid FROM ${layer}`);
    const [evaluated, legal] = [areas('evaluated'), areas('legal')];
    expect([evaluated.length, legal.length]).toEqual([4, 2]);
    const expectSize = ({ station, km2, valid }, field) => {
      expect(valid).toBe('1');
      expect(Math.abs(km2 / rowOf(station)[field] - 1)).toBeLessThan(0.05);
    };
    for (const area of evaluated) expectSize(area, 'areaKm2');
    for (const area of legal) expectSize(area, 'legalAreaKm2');
  });
});

describeWith([CHROMIUM], 'in the console', () => {
  const newPage = useBrowser();
  it('downloads the list as it is filtered and sorted', async () => {
    const page = await newPage('sl-SI');
    await page.goto(`${serving.httpUrl}/?band=fm&sort=area&order=asc`);
    // The count of matches moves the buttons when it arrives.
    await page.locator('tbody tr').first().waitFor();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Prenesi seznam kot XLSX').click(),
    ]);
    const rows = utils.sheet_to_json(read(readFileSync(await download.path())).Sheets.Postaje);
    const expected = ['demo-central', 'demo-south', 'demo-local'].sort((a, b) => rowOf(a).areaKm2 - rowOf(b).areaKm2);
    expect(rows.map(({ Oznaka }) => Oznaka)).toEqual(expected);
    await button(page, 'Prenesi seznam kot CSV').click();
    await page.getByText('CSV ne pozna vrst podatkov').waitFor({ state: 'attached' });
    await page.locator('.list-actions summary').click();
    await page.locator('.list-actions').getByText('Relief je umetno ustvarjen').waitFor();
    await expectAccessible(page);
  });

  it('gives no station when none matches', async () => {
    const address = `${serving.httpUrl}/api/report?format=csv&language=en&q=nothing`;
    const answer = await fetch(address, { headers: { 'doseg-console': '1' } });
    expect(parse(await answer.text(), { bom: true }).map(([first]) => first)).toEqual(['Id']);
  });
});

it('follows an annulment, a revocation and an expiry, as reception does', async () => {
  const { latitude, longitude } = fm[4];
  const standingOf = async (id, at) => {
    const { stations } = await json('reception', '--at', at);
    const found = stations.find(({ station }) => station === id);
    return found && { evaluated: found.evaluated, determined: found.determined };
  };
  const local = () => standingOf('demo-local', `${latitude + 0.002},${longitude + 0.002}`);
  const central = () => standingOf('demo-central', `${fm[0].latitude},${fm[0].longitude}`);
  const both = { evaluated: true, determined: true };
  expect([await local(), await central()]).toEqual([both, both]);

  await json('annul', 'demo-local', '--reason', 'Test');
  await register.revoke('demo-central');
  await register.update('demo-south', { decision: { validUntil: '2020-01-01' } });
  await register.settle();
  expect([await local(), await central()]).toEqual([{ evaluated: true, determined: false }, undefined]);
  expect(await standingOf('demo-south', `${fm[3].latitude},${fm[3].longitude}`)).toBeUndefined();
  report = await json('report', '--out', path('later.gpkg'), '--validity', 'in-force', 'expired', 'revoked');
  expect(rowOf('demo-local')).toMatchObject({ legalState: 'none', legalAreaKm2: null, departs: null });
  expect(rowOf('demo-central')).toMatchObject({ validity: 'revoked', areaKm2: null, legalState: 'determined' });
  expect(rowOf('demo-south')).toMatchObject({ validity: 'expired', areaKm2: null, legalState: null });
});

it('counts no people once the dataset has no census, and gives an empty area as 0', async () => {
  register.close();
  await serving.stop();
  const census = country.dataArguments.indexOf('--population');
  serving = await startServing([...country.dataArguments.toSpliced(census, 2), '--data', path('store')]);
  register = liveRegister(serving.address, country);
  await register.import([{ ...fm[4], id: 'silent', frequencyHz: 107e6, erpKw: 0 }]);
  await register.settle();
  report = await json('report', '--out', path('no-census.gpkg'));
  expect(rowOf('demo-local')).toMatchObject({ current: true, population: null, populationShare: null });
  expect(rowOf('silent')).toMatchObject({ areaKm2: 0, areaShare: 0 });
  expect(report.warnings.map(({ code }) => code)).toContain('no-population');
  const { stations } = await json('reception', '--at', `${fm[4].latitude},${fm[4].longitude}`);
  expect(stations).toContainEqual(expect.objectContaining({ station: 'demo-local', evaluated: true, current: true }));
});
