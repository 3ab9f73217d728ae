import { execFileSync } from 'node:child_process';
import { GDAL, describeWith } from '@doseg/testing';
import { describe, expect, it } from 'vitest';
import { openDataset } from '../dataset/open-dataset';
import { box, point, smallWorld, totalOf, valuesOf } from '../dataset/small-world.fixture';

const { path, file, raster, vectors } = smallWorld();
const terrain = [await raster('flat.tif', () => 300)];
let made = 0;

/** Each row is its properties, with `at` for the square that it lies in. */
const asGeoJson = (rows, shapeAt = (at) => box(20 * at, 0, 20 * at + 10, 10)) =>
  vectors(`${++made}.geojson`, ...rows.map(({ at = 0, ...properties }) => [shapeAt(at), properties]));
const asTable = (rows) => {
  const names = Object.keys(rows[0]).filter((name) => name !== 'at');
  const lines = rows.map((row) => [...point(20 * (row.at ?? 0) + 5, 5).coordinates, ...names.map((name) => row[name])]);
  return file(`${++made}.csv`, [['easting', 'northing', ...names], ...lines].join('\n'));
};
const converted = (extension) => (rows) => {
  const source = asGeoJson(rows);
  execFileSync('ogr2ogr', [path(`${made}.${extension}`), source]);
  return path(`${made}.${extension}`);
};

async function read(population, choices = {}) {
  const dataset = await openDataset({ terrain, population, ...choices });
  const people = Math.round(await totalOf(dataset, 'population'));
  return { people, notes: dataset.notes.join('\n'), version: dataset.manifest.version };
}

const YEARS = [2021, 2022].flatMap((leto, i) =>
  [0, 1].map((at) => ({ at, leto, preb: 100 + 10 * i, moski: 40 + i + at })),
);

function censusRules(write) {
  it.each([
    [[{ POP: 500, households: 200 }], {}, 'POP', 1],
    [[{ count: 500, cell_id: 7 }], {}, 'count', 1],
    [[{ T: 500, M: 240, F: 260, COUNT: 1 }], {}, 'T', 2],
    [[{ TOT_P_2021: 500, COUNT: 1 }], {}, 'TOT_P_2021', 2],
    [[{ einwohner: 500, pop: 3 }], { populationField: 'Einwohner' }, 'einwohner', 2],
    [[{ einwohner: 3, count: 500 }], { populationField: 'count' }, 'count', 1],
  ])('reads %j with %j, and says from where', async (rows, choices, name, version) => {
    const notes = expect.stringContaining(`people are read from "${name}".`);
    expect(await read(write(rows), choices)).toEqual({ people: 500, notes, version });
  });

  it.each([
    [[{ einwohner: 500, COUNT: 1 }], {}, /may be in "COUNT" or in "einwohner".*--population-field/],
    [[{ TOT_P_2011: 400, TOT_P_2021: 500 }], {}, /any of "TOT_P_2011", "TOT_P_2021".*--population-field/],
    [[{ einwohner: 500 }], {}, /for people.*"einwohner".*--population-field/],
    [[{ pop: 500 }], { populationField: 'T' }, /names "T", but it has no such property/],
    [[{ pop: 500 }, { at: 1, pop: -37 }], {}, /"pop": "-37" is not a number of people/],
    [[{ pop: -1_000_000 }], {}, /it holds no people in "pop"/],
    [YEARS, {}, /2 shapes are given more than once.*"leto" tells them apart.*--population-where leto=2022/],
    [YEARS, { populationWhere: ['leto=2020'] }, /"leto" is nowhere "2020". It is "2021", "2022"/],
    [['M', 'F', 'T'].map((sex) => ({ sex, pop: sex === 'T' ? 10 : 5 })), {}, /"sex" tells them apart/],
    [[{ pop: 5 }, { pop: 5 }], {}, /No property tells them apart.*--add-repeated-shapes/],
  ])('does not guess at %j with %j', (rows, choices, cause) =>
    expect(read(write(rows), choices)).rejects.toThrow(cause),
  );

  it.each([
    [YEARS, { populationWhere: ['LETO=2021'] }, 200, 'where "LETO=2021"', 2],
    [YEARS, { addRepeatedShapes: true }, 420, 'the people are added up', 1],
    [['SI', 'AT'].map((CNTR_CODE) => ({ CNTR_CODE, pop: 5 })), {}, 10, 'the people are added up', 1],
    [[0, 1].map((at) => ({ at, year: 2010 + at, pop: 5 })), {}, 10, '"year" is "2010", "2011", and all are counted', 1],
    ...[-1_000_000, -9999, -1, null, 'z', ':'].map((hidden) => [
      [120, hidden].map((tot_p, at) => ({ at, tot_p: typeof hidden === 'string' ? String(tot_p) : tot_p })),
      ...[{}, 120, '1 cell has no count', 2],
    ]),
  ])('counts %j with %j, with a note', async (rows, choices, people, note, version) => {
    expect(await read(write(rows), choices)).toEqual({ people, notes: expect.stringContaining(note), version });
  });
}

describe('a table', () => censusRules(asTable));
describe('GeoJSON', () => censusRules(asGeoJson));
describeWith([GDAL], 'a Shapefile', () => censusRules(converted('shp')));
describeWith([GDAL], 'a GeoPackage', () => censusRules(converted('gpkg')));

it('knows a repeated polygon that starts elsewhere and runs the other way', async () => {
  const [a, b, c, d] = box(0, 0, 10, 10).coordinates[0];
  const turned = { type: 'Polygon', coordinates: [[c, b, a, d, c]] };
  const population = vectors('turned.json', [box(0, 0, 10, 10), { year: 1, pop: 5 }], [turned, { year: 2, pop: 5 }]);
  await expect(read(population)).rejects.toThrow('"year" tells them apart');
});

it('adds up the few addresses that share a point', async () => {
  const rows = [0, 0, 1, 2, 3].map((at, door) => ({ at, door, people: 2 }));
  expect(await read(asTable(rows))).toEqual({ people: 10, notes: expect.stringContaining('added up'), version: 1 });
});

it.each(['1kmN2569E4670', '1kmE4670N2569', 'CRS3035RES1000mN2569000E4670000', 'SI_CRS3035RES1000mN2569000E4670000'])(
  'puts the people of %s where its polygon would',
  async (GRD_ID) => {
    const corners = [0, 1, 2, 3, 0].map((i) => [4_670_000 + 1000 * (i % 3 > 0), 2_569_000 + 1000 * (i > 1)]);
    const polygon = vectors('cell.json', [{ type: 'Polygon', coordinates: [corners] }, { pop: 500 }]);
    const layerOf = async (population, more?) =>
      valuesOf(await openDataset({ terrain, population, ...more }), 'population');
    const right = await layerOf(polygon, { overrideCrs: [{ file: polygon, epsg: 3035 }] });
    expect(right.reduce((sum, people) => sum + people)).toBeCloseTo(500);
    expect(await layerOf(file('ids.csv', `GRD_ID;X;Y;T\n${GRD_ID};4670000;2569000;500`))).toEqual(right);
    expect(await layerOf(vectors('ids.json', [null, { GRD_ID, T: 500 }]))).toEqual(right);
  },
);

it('takes the system of a table from a .prj file beside it', async () => {
  const population = file('utm.csv', 'x,y,people\n470000,5108000,5');
  file('utm.prj', 'EPSG:32633');
  expect(await read(population)).toEqual({ people: 5, notes: expect.stringContaining('EPSG:32633'), version: 2 });
});

it('refuses a choice that nothing would follow', () =>
  expect(read(terrain[0], { populationField: 'T' })).rejects.toThrow('need a table or a vector file'));
