// The faults and notes that the real readers give for faulty files.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '@doseg/fault';
import { inspectPattern, inspectRegister } from '@doseg/station-files';
import { SHARED, describeWith, sharedPath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { readUploadedAreas } from '../../src/read-uploaded-areas';
import { expectWhollySlovenian } from './english.fixture';

const SOUND = {
  id: 'a',
  frequency_mhz: '98.5',
  latitude: '46.1',
  longitude: '14.5',
  erp_kw: '1',
  antenna_height_m: '30',
};
const OPTIONAL = [
  'country',
  'band',
  'attenuation_db',
  'effective_heights_m',
  'reception',
  'valid_from',
  'crs',
  'erp_h_kw',
];
const ODD_CELLS = [
  '',
  'x',
  '-1',
  '0',
  '1089',
  '1e9',
  '1.000',
  '1 2 3 4 5 6 7',
  '0 x',
  '#REF!',
  '01/02/2024',
  "46°70'N",
  'a.msi',
  'y'.repeat(300),
];

const csv = (...rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(';')).join('\n');

async function findingsOf(content, name = 'postaje.csv', options = {}) {
  try {
    const { faults, notes } = await inspectRegister(Buffer.from(content), name, options);
    return [...faults.map(({ message }) => message), ...notes];
  } catch (error) {
    return [messageOf(error)];
  }
}

it.each([...Object.keys(SOUND), ...OPTIONAL])('has the faults of odd cells in %s', async (column) => {
  const findings = await findingsOf(csv(...ODD_CELLS.map((cell, i) => ({ ...SOUND, id: `p${i}`, [column]: cell }))));
  expect(findings).not.toEqual([]);
  expectWhollySlovenian(findings);
});

it.each([
  ...Object.keys(SOUND).map((absent) =>
    csv(Object.fromEntries(Object.entries(SOUND).filter(([name]) => name !== absent))),
  ),
  csv(SOUND, SOUND),
  csv({ ...SOUND, valid_from: '2030-01-01', valid_until: '2020-01-01' }),
  csv({ ...SOUND, opomba: 'x' }),
  `${csv(SOUND)};1;2`,
  `${csv(SOUND)}\nb;"98`,
  '',
  'a;b\n1;2',
  '<html></html>',
  '[1]',
  'PK\x03\x04',
  '<HEAD>\n</HEAD>\n<NOTICE>\nt_notice_type=T02\n</NOTICE>',
  '<HEAD>\n</HEAD>\n<NOTICE>\nt_notice_type=T01\n',
])('has the faults of the register %j', async (content) => {
  const findings = await findingsOf(content);
  expect(findings).not.toEqual([]);
  expectWhollySlovenian(findings);
});

it.each(['', 'x', '0 0\n10 1', '0 0\n0 1\n90 1\n180 1\n270 1', 'NAME a\nHORIZONTAL 360\n0 0'])(
  'has the fault of the pattern %j',
  async (content) => {
    const inspect = async () => inspectPattern(Buffer.from(content), 'antena.txt', {});
    expectWhollySlovenian([await inspect().then(() => expect.unreachable(), messageOf)]);
  },
);

const feature = (type, coordinates, id = 'a') =>
  JSON.stringify({ type: 'Feature', properties: { id }, geometry: { type, coordinates } });
const corners = (scale) =>
  [
    [14, 46],
    [15, 46],
    [15, 47],
    [14, 46],
  ].map((point) => point.map((value) => value * scale));

it.each([
  ['o.geojson', ''],
  ['o.geojson', '{}'],
  ['o.geojson', feature('Circle', [])],
  ['o.geojson', feature('Point', [14, 46])],
  ['o.geojson', feature('Polygon', [corners(1e4)])],
  ['o.geojson', feature('Polygon', [[['x']]])],
  ['o.geojson', feature('LineString', corners(1).slice(0, 3))],
  ['o.kml', '<kml><Placemark></kml>'],
  ['o.dbf', 'x'],
  ['o.shp', 'x'],
])('has the faults of the areas in %s: %s', async (name, content) => {
  const { faults, notes } = await readUploadedAreas({
    files: new Map([[name, Buffer.from(content)]]),
    stationIds: ['a'],
  });
  expect([...faults, ...notes]).not.toEqual([]);
  expectWhollySlovenian([...faults, ...notes]);
});

describeWith([SHARED], 'the samples of files that are easily misread', () => {
  it('has the findings of each, read as a register', async () => {
    const folder = sharedPath('samples/faults');
    const paths = readdirSync(folder, { recursive: true }).filter((path) => /\.(csv|txt|xlsx)$/.test(path));
    const findings = [];
    for (const path of paths) findings.push(...(await findingsOf(readFileSync(join(folder, path)), basename(path))));
    expect(findings.length).toBeGreaterThan(20);
    expectWhollySlovenian(findings);
  });
});
