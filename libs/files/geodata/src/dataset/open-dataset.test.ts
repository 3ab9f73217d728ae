import { copyFileSync, readFileSync } from 'node:fs';
import { cellAt, cellCentre, toGridPoint } from '@doseg/grid';
import { SHARED, describeWith, sharedPath } from '@doseg/testing';
import { expect, it, vi } from 'vitest';
import { seaCells } from '../coastline/coastline';
import { openDataset } from './open-dataset';
import { GRID, at, box, point, rowOf, smallWorld, totalOf } from './small-world.fixture';

vi.mock('../coastline/coastline', { spy: true });

const { path, file, raster, vectors, census } = smallWorld();
const terrain = [await raster('slope.tif', (column, row) => (column === 50 ? NaN : column + 10 * row))];
const seaAt = async (dataset, latitude, longitude) => {
  const { column, row } = cellAt(dataset.grid, toGridPoint({ latitude, longitude }));
  return (await rowOf(dataset, 'sea', column, row))[0];
};

it('tells the territory with terrain from that without', async () => {
  const territory = vectors('territory.geojson', [box(-1, 0, 52, 10)]);
  const [bounded, unbounded] = [await openDataset({ terrain, territory }), await openDataset({ terrain })];
  expect(await rowOf(bounded, 'territory', -2, 5, 3)).toEqual([0, 2, 1]);
  expect(await rowOf(bounded, 'territory', 49, 5, 4)).toEqual([1, 2, 1, 0]);
  expect(await rowOf(unbounded, 'territory', 49, 5, 4)).toEqual([1, 0, 1, 1]);
});

it('follows a sea mask, and turns to the coastline only beyond it', async () => {
  const sea = await raster('sea.tif', (column) => Number(column < 2), { ...GRID, rows: 256 });
  const dataset = await openDataset({ terrain: [await raster('tall.tif', () => 5, { ...GRID, rows: 256 })], sea });
  vi.mocked(seaCells).mockClear();
  expect(await rowOf(dataset, 'sea', 0, 5, 3)).toEqual([1, 1, 0]);
  expect(seaCells).not.toHaveBeenCalled();
  expect([await seaAt(dataset, 45.62, 13.55), await seaAt(dataset, 39, 12), await seaAt(dataset, 52, 15)]).toEqual([
    1, 1, 0,
  ]);
});

it('follows sea polygons within their extent, and the coastline beyond', async () => {
  const corners = [
    [13.2, 45.3],
    [13.5, 45.3],
    [13.2, 45.6],
  ];
  const sea = file('sea.geojson', JSON.stringify({ type: 'Polygon', coordinates: [corners] }));
  const dataset = await openDataset({ terrain, sea });
  expect(await seaAt(dataset, 45.35, 13.25)).toBe(1);
  expect(await seaAt(dataset, 45.55, 13.45)).toBe(0);
  expect(await seaAt(dataset, 45.298, 13.3)).toBe(1);
});

const municipalities = vectors(
  'municipalities.geojson',
  [box(0, 0, 2, 4), { OB_ID: 61, OB_UIME: 'Šmarje', population: 10 }],
  [box(2, 0, 100, 100), { OB_ID: 7, OB_UIME: 'Brod', population: 900 }],
  [box(100, 0, 101, 1), { OB_ID: 61, OB_UIME: 'Šmarje' }],
);

it('numbers municipalities, joins their parts, and names them on the map', async () => {
  const dataset = await openDataset({ terrain, municipalities });
  expect(dataset.municipalities).toEqual([
    { id: '61', name: 'Šmarje' },
    { id: '7', name: 'Brod' },
  ]);
  expect(await rowOf(dataset, 'municipality', 99, 0, 3)).toEqual([2, 1, 0]);
  expect((await dataset.outlines()).places).toEqual([
    { name: 'Brod', ...cellCentre(GRID, { column: 51, row: 50 }) },
    { name: 'Šmarje', ...cellCentre(GRID, { column: 1, row: 2 }) },
  ]);
});

it('ranks places by their people, then as seats of municipalities, then by their neighbours and their area', async () => {
  const places = vectors(
    'places.geojson',
    [point(200, 10), { name: 'Brod' }],
    [point(220, 20), { name: 'Wide', area_km2: 30 }],
    [point(150, 150), { name: 'Crowded' }],
    [point(50, 160), {}],
    [point(10, 90), { name: 'Brod' }],
    [point(10, 190), { name: 'Counted', population: 5 }],
  );
  const dataset = await openDataset({ terrain, municipalities, places, population: census([150, 150, 50]) });
  const names = (await dataset.outlines()).places.map(({ name }) => name);
  expect(names).toEqual(['Counted', 'Brod', 'Crowded', 'Wide', 'Brod']);
});

it('says when the letters of names are a guess, and keeps a name on one line', async () => {
  const text = readFileSync(vectors('places.geojson', [point(5, 5), { name: '@rni\nVrh\0' }]), 'latin1');
  const dataset = await openDataset({
    terrain,
    places: file('old.json', Buffer.from(text.replace('@', '\xc8'), 'latin1')),
  });
  expect((await dataset.outlines()).places[0].name).toBe('Črni Vrh');
  expect(dataset.notes).toEqual([
    expect.stringContaining('old.json: it is not UTF-8, and was read as windows-1250'),
    expect.stringContaining('names are read from'),
  ]);
});

it('gives a bilinear profile that is missing beside a gap', async () => {
  const place = ([eastingM, northingM]) => ({ eastingM, northingM });
  const dataset = await openDataset({ terrain });
  const { groundM } = await dataset.profile(place(at(48.5, 1)), place(at(51.75, 1)));
  expect(groundM).toEqual([53, 54, NaN, 56, 56.25]);
});

it('has an id that follows contents, order and options, but not names', async () => {
  const idOf = async (files) => (await openDataset({ terrain, ...files })).id;
  const other = await raster('other.tif', () => 1);
  copyFileSync(terrain[0], path('renamed.tif'));
  expect(await idOf({ terrain: [path('renamed.tif')], censusSquareM: 1000 })).toBe(await idOf({}));
  const changes = [
    {},
    { terrain: [other] },
    { terrain: [other, ...terrain] },
    { terrain: [...terrain, other] },
    { censusSquareM: 100 },
    { territory: municipalities },
    { municipalities },
    { conductivity: vectors('ground.geojson', [box(0, 0, 9, 9), { gnd_cond: 3 }]) },
  ];
  expect(new Set(await Promise.all(changes.map(idOf))).size).toBe(changes.length);
});

it('names every bad file at once', async () => {
  const opening = openDataset({
    terrain,
    sea: terrain[0],
    territory: vectors('lines.geojson', [{ type: 'LineString', coordinates: [at(0, 0), at(9, 9)] }]),
    population: file('swapped.csv', 'longitude,latitude,population\n46.1,14.6,5'),
    municipalities: vectors('nameless.geojson', [box(0, 0, 9, 9), { label: 'Brod' }]),
  });
  const fault = await opening.catch((error) => error);
  expect(fault.code).toBe('invalid-input');
  expect(fault.message.split('\n')).toEqual([
    expect.stringContaining('slope.tif: a sea mask has 1 for sea and 0 for land'),
    expect.stringContaining('lines.geojson, feature 1: the lines do not close'),
    expect.stringMatching(/swapped.csv: nothing in it lies on the terrain.*swapped/),
    expect.stringContaining('nameless.geojson, feature 1: it needs the property "name". It has "label"'),
  ]);
});

describeWith([SHARED], 'Slovenia', () => {
  const slovenia = (name) => sharedPath(`slovenia/${name}`);

  it('has all its cells, people and municipalities', async () => {
    const dataset = await openDataset({
      terrain: [slovenia('terrain/region-100m.tif')],
      territory: slovenia('areas/border.geojson'),
      population: slovenia('areas/population-1km.csv'),
      municipalities: slovenia('areas/municipalities.geojson'),
      places: slovenia('areas/settlements.geojson'),
    });
    const around = { column: 1024, row: 768, columns: 2816, rows: 1792 };
    expect(await totalOf(dataset, 'territory', around)).toBe(2_027_933);
    expect(await totalOf(dataset, 'population', around)).toBeCloseTo(2_096_645, 1);
    expect(dataset.notes).toEqual([
      expect.stringContaining('population-1km.csv: people are read from "population".'),
      expect.stringContaining('municipalities.geojson: names are read from "name".'),
      expect.stringContaining('settlements.geojson: names are read from "name".'),
    ]);
    expect(dataset.manifest.version).toBe(1);
    expect(dataset.municipalities).toHaveLength(212);
    const { places } = await dataset.outlines();
    expect(places.slice(0, 2).map(({ name }) => name)).toEqual(['Ljubljana', 'Maribor']);
  });
});
