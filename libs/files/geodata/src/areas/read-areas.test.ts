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

const shaped = (id, ...coordinates) => ({ properties: { id }, geometry: { type: 'Polygon', coordinates } });

it('lists each impossible coordinate and each short ring, and still gives the other features', async () => {
  const [first, second] = square(0, 1000);
  const faulty = [
    shaped('hill', [first, [5e8, 1], second]),
    shaped('hill', [first, second]),
    line({ id: '7' }, square(3e7, 9)),
  ];
  expect(await read([...faulty, polygon({ id: 'vale' })])).toMatchObject({
    faults: [
      'a.json, feature 1: 500000000, 1 is not a place in EPSG:3794.',
      'a.json, feature 2: a ring of its polygon has fewer than three points.',
      'a.json, feature 3: 30500000, 30100000 is not a place in EPSG:3794.',
    ],
    features: [{ stationId: 'vale' }],
  });
});

it('does not silently leave out a station whose only line has no length', async () => {
  const [corner] = square(0, 1000);
  const { faults } = await read([line({ id: 'hill' }, [corner, corner]), polygon({ id: 'vale' })]);
  expect(faults).toEqual([expect.stringContaining('a.json, feature 1: its polygon is empty')]);
});

it('takes an id in another case, unless two stations differ only in that', async () => {
  const features = [' HILL ', 'hill', 'Vale', 'VALE'].map((oznaka) => polygon({ oznaka }));
  const areas = await read(features, { stationIds: ['hill', 'vale', 'VALE'] });
  expect(areas.features.map(({ stationId }) => stationId)).toEqual(['hill', 'hill', 'Vale', 'VALE']);
});

it('does not turn to another field of ids because one id is mistyped', async () => {
  const features = [polygon({ station: 'hill', parent: 'vale' }), polygon({ station: 'hlil', parent: 'vale' })];
  await expect(read(features)).rejects.toThrow('several fields hold ids of stations: "station", "parent"');
});

it.each([
  ['an outline that is there twice', square(0, 1000)],
  ['outlines that overlap between shared edges', square(0, 1000).map(([x, y]) => [x - 500, y])],
])('joins %s, and makes no hole', async (_, second) => {
  const areas = await read([square(0, 1000), second].map((each) => line({ id: 'hill' }, each)));
  expect(ringCounts(areas)).toEqual([[1], [1]]);
  expect(areas.notes).toContainEqual(expect.stringContaining('the outlines of hill cross'));
});

it('keeps the place of each outline, so that a stray one can be named', async () => {
  const areas = await read(
    [square(200, 100), square(0, 1000), square(90_000, 100)].map((each) => line({ id: 'hill' }, each)),
  );
  expect(ringCounts(areas)).toEqual([[2], [1]]);
  expect(areas.features.map(({ place }) => place)).toEqual(['a.json, feature 2', 'a.json, feature 3']);
});

it('reads the closed lines of a feature that also has a polygon, and says that they are no holes', async () => {
  const geometries = [polygon({}).geometry, line({}, square(5000, 100)).geometry];
  const areas = await read([{ properties: { id: 'hill' }, geometry: { type: 'GeometryCollection', geometries } }]);
  expect(ringCounts(areas)).toEqual([[1], [1]]);
  expect(areas.notes).toContainEqual(expect.stringContaining('hill has both polygons and lines'));
});
