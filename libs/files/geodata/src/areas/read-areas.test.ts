import { writeFileSync } from 'node:fs';
import { scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { readAreas } from './read-areas';

const path = scratchFolder();
const square = (west, size) =>
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map(([x, y]) => [500_000 + west + x * size, 100_000 + west + y * size]);
const polygon = (properties) => ({ properties, geometry: { type: 'Polygon', coordinates: [square(0, 1000)] } });
const line = (properties, coordinates) => ({ properties, geometry: { type: 'LineString', coordinates } });

async function read(features, options = {}) {
  const collection = { type: 'FeatureCollection', features: features.map((each) => ({ type: 'Feature', ...each })) };
  writeFileSync(path('upload'), JSON.stringify(collection));
  const notes = [];
  const reading = {
    name: 'a.json',
    stationIds: ['hill', 'vale', '7'],
    overrideEpsg: 3794,
    onNote: (note) => notes.push(note),
  };
  return { ...(await readAreas(path('upload'), { ...reading, ...options })), notes };
}
const ringCounts = ({ features }) => features.map(({ polygons }) => polygons.map((rings) => rings.length));

it('finds the field of ids, and puts the features of a station together', async () => {
  const features = ['hill', 'vale', 'hill'].map((oznaka, i) =>
    polygon({ fid: 6 + i, oznaka, copy: oznaka, ST: ` ${i}/26` }),
  );
  expect(await read(features, { decisionField: 'st' })).toMatchObject({
    ...{ source: 'a.json', sourceEpsg: 3794, idField: 'oznaka', faults: [] },
    features: [
      { stationId: 'hill', decisionNumber: '0/26', place: 'a.json, feature 1' },
      { stationId: 'hill', decisionNumber: '2/26', place: 'a.json, feature 3' },
      { stationId: 'vale', decisionNumber: '1/26' },
    ],
  });
});

it.each([
  [[polygon({ own: 'hill', rival: 'vale' })], {}, 'a.json: several fields hold ids of stations: "own", "rival".'],
  [[polygon({ ime: 'Hrib' })], {}, 'a.json: no field holds the id of a station in the register.'],
  [[polygon({ id: 'hill' })], { idField: 'oznaka' }, 'a.json: it has no field "oznaka". Its fields are: "id".'],
  [[{ properties: {}, geometry: null }], {}, 'a.json: it has no polygons and no closed lines.'],
  [[{ properties: {}, geometry: { type: 'Circle' } }], {}, 'a.json, feature 1: "Circle" is not a type'],
  [[polygon({ id: 'hill' })], { overrideEpsg: undefined }, 'the file names no coordinate system'],
])('refuses a file that it could only guess at: %#', async (features, options, fault) => {
  await expect(read(features, options)).rejects.toThrow(fault);
});

it('takes a line within another of its station as a hole, and joins those that cross', async () => {
  const outer = square(0, 1000);
  const pieces = [outer.slice(0, 3), outer.slice(2).reverse(), square(200, 100)].map((each) =>
    line({ id: 'hill' }, each),
  );
  const areas = await read([...pieces, line({ id: 'vale' }, outer), line({ id: 'vale' }, square(500, 1000))]);
  expect(ringCounts(areas)).toEqual([[2], [1], [1]]);
  expect(areas.notes).toContainEqual(expect.stringContaining('the outlines of vale cross'));
});

it('lists the faults of single features, and goes on', async () => {
  const point = { properties: {}, geometry: { type: 'Point', coordinates: [500_000, 100_000] } };
  const areas = await read([polygon({}), line({ id: 'hill' }, square(0, 10).slice(1)), point, polygon({ id: 7 })]);
  expect(areas).toMatchObject({
    faults: [
      'a.json, feature 1: it names no station in the field "id".',
      expect.stringContaining('a.json, feature 2: the lines do not close: one ends at 500010, 100000'),
    ],
    features: [{ stationId: '7' }],
  });
  expect(areas.notes).toContain('a.json: features with no polygon and no line were passed over: 3.');
});
