import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { writeDemoData } from '@doseg/demo';
import { openTerrain } from '@doseg/geodata';
import { cellCentre, toPosition } from '@doseg/grid';
import { doseg, scratchFolder } from '@doseg/testing';
import { describe, expect, it } from 'vitest';

const scratch = scratchFolder();
const demo = await writeDemoData(scratch('data'), { scale: 0.05 });
const data = ['--stations', demo.fmRegister, ...demo.dataArguments];
const [central] = JSON.parse((await doseg(['stations', 'check', demo.fmRegister, '--json'])).stdout);

async function json(...args) {
  const { status, stdout, stderr } = await doseg([...args, '--json']);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

async function rasterOf(path) {
  const source = await openTerrain([path]);
  const values = await source.read({ column: 0, row: 0, ...source.grid });
  await source.close();
  return { grid: source.grid, values };
}

/** A register of stations at the demonstration's central site, each with some cells changed. */
function register(name, ...stations) {
  const { latitude, longitude } = central;
  const rows = stations.map((changes) => ({
    id: 'a',
    name: 'A',
    frequency_mhz: 98.9,
    latitude,
    longitude,
    antenna_height_m: 50,
    erp_kw: 1,
    attenuation_db: '',
    ...changes,
  }));
  writeFileSync(scratch(name), [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'));
  return ['--stations', scratch(name), ...demo.dataArguments];
}

it('writes the same bytes with one thread or three, alone or among others', async () => {
  await json('coverage', central.id, ...data, '--threads', '1', '--out', scratch('one'));
  await json('coverage', '--country', 'si', ...data, '--threads', '3', '--out', scratch('three'));
  const names = readdirSync(scratch('one', central.id));
  expect(names).toEqual(
    expect.arrayContaining(['coverage.geojson', 'status.tif', 'field.tif', 'summary.json', 'map.png']),
  );
  const differing = names.filter(
    (name) => !readFileSync(scratch('one', central.id, name)).equals(readFileSync(scratch('three', central.id, name))),
  );
  expect(differing).toEqual([]);
});

it('has explain and field agree with the coverage rasters in a cell of each verdict', async () => {
  await json('coverage', central.id, ...data, '--out', scratch('agree'));
  await json('field', central.id, ...data, '--radius', '200', '--out', scratch('field.tif'));
  const { grid, values } = await rasterOf(scratch('agree', central.id, 'status.tif'));
  const field = await rasterOf(scratch('field.tif'));
  for (const [code, verdict] of ['weak', 'interfered', 'covered'].entries()) {
    const cell = values.indexOf(code + 1);
    const centre = cellCentre(grid, { column: cell % grid.columns, row: Math.floor(cell / grid.columns) });
    const { latitude, longitude } = toPosition(centre);
    const explanation = await json('explain', central.id, ...data, '--at', `${latitude},${longitude}`);
    expect(explanation).toMatchObject({ verdict, covered: verdict === 'covered', place: centre });
    const [column, row] = [centre.eastingM - field.grid.westM, field.grid.northM - centre.northingM].map((m) =>
      Math.floor(m / 100),
    );
    expect(Math.abs(field.values[row * field.grid.columns + column] - explanation.wantedDbuvm)).toBeLessThan(0.1);
  }
});

it('fills a field raster to its radius and no farther', async () => {
  const { cells } = await json(
    'field',
    central.id,
    ...data,
    '--radius',
    '5',
    '--time',
    '1',
    '--out',
    scratch('near.tif'),
  );
  expect(cells / (Math.PI * 50 ** 2)).toBeCloseTo(1, 2);
});

it('says why nothing is covered', async () => {
  const drowned = register('drowned.csv', {}, { id: 'twin' });
  const [interfered] = await json('coverage', 'a', ...drowned, '--out', scratch('nothing'));
  expect(interfered.areaKm2).toBe(0);
  expect(interfered.warnings.find(({ code }) => code === 'nothing-covered').message).toMatch(
    /all of it is interfered, most by twin/,
  );
  expect(JSON.parse(readFileSync(scratch('nothing/a/coverage.geojson'))).features).toEqual([]);

  const [weak] = await json('coverage', 'a', ...register('silent.csv', { erp_kw: 0 }), '--out', scratch('nothing'));
  expect(weak.warnings.find(({ code }) => code === 'nothing-covered').message).toMatch(/66 dB.* nowhere/);
});

it('passes over an interferer beyond 1,000 km, and takes one just within', async () => {
  const stations = register(
    'far.csv',
    {},
    { id: 'far', latitude: -40, longitude: -170 },
    { id: 'within', latitude: central.latitude + 8.9 },
  );
  const { interferers } = await json('explain', 'a', ...stations, '--at', `${central.latitude},${central.longitude}`);
  expect(interferers.map(({ id }) => id)).toEqual(['within']);
  const [summary] = await json('coverage', 'a', ...stations, '--out', scratch('far'));
  expect(summary.interferers.map(({ id }) => id)).toEqual(['within']);
});

it('applies and records each choice, and says what is unverified', async () => {
  const run = async (...choices) =>
    (await json('coverage', central.id, ...data, ...choices, '--out', scratch('choices')))[0];
  const [usual, strict, low] = [
    await run(),
    await run('--interference-rule', 'nuisance'),
    await run('--receiver-height', '1.5'),
  ];
  expect(strict.areaKm2).toBeLessThan(usual.areaKm2);
  expect(strict.warnings.map(({ code }) => code)).toContain('unverified-figure');
  expect(low.reachedKm2).toBeLessThan(usual.reachedKm2);
  expect(low.options.choices.receiverHeightM).toBe(1.5);
  expect(new Set([usual, strict, low].map(({ hashes }) => hashes.inputs)).size).toBe(3);
});

describe('bad input', () => {
  writeFileSync(scratch('cut.tif'), readFileSync(demo.files.terrain[0]).subarray(0, 5000));
  const swapped = { latitude: central.longitude, longitude: central.latitude };
  it.each([
    ['an unknown id', ['b', ...register('1.csv', {})], /1\.csv: there is no station "b"/],
    ['a duplicate id', ['a', ...register('2.csv', {}, {})], /2\.csv, row 3.*row 2/],
    [
      'a frequency outside the band',
      ['a', ...register('3.csv', { frequency_mhz: 1089 })],
      /3\.csv, row 2.*1089 is outside 87.5–108 MHz/,
    ],
    ['swapped coordinates', ['a', 'b', ...register('4.csv', {}, { id: 'b', ...swapped })], /4\.csv, row 3.*swapped/],
    [
      'a station outside the terrain',
      ['a', ...register('5.csv', { latitude: 52 })],
      /5\.csv, row 2.*outside the terrain/,
    ],
    [
      'a malformed pattern',
      ['a', ...register('6.csv', { attenuation_db: '0 3 x 9' })],
      /6\.csv, row 2, "attenuation_db"/,
    ],
    ['NaN', ['a', ...register('7.csv', { erp_kw: 'NaN' })], /7\.csv, row 2, "erp_kw"/],
    ['a truncated raster', [central.id, '--stations', demo.fmRegister, '--terrain', scratch('cut.tif')], /cut\.tif/],
    ['neither ids nor a country', data, /by id, or give --country/],
  ])('refuses %s with exit status 2, and writes nothing', async (_, args, message) => {
    const { status, stdout, stderr } = await doseg(['coverage', ...args, '--out', scratch('refused')]);
    expect(stderr).toMatch(message);
    expect({ status, stdout, written: existsSync(scratch('refused')) }).toEqual({
      status: 2,
      stdout: '',
      written: false,
    });
  });
});
