import { writeFileSync } from 'node:fs';
import { cellAt, toGridPoint, windowAround } from '@doseg/grid';
import { scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { Footprint } from './footprint';
import { readFeatures } from './read-features';

const path = scratchFolder();
const GRID = { westM: 0, northM: 0, columns: 1, rows: 1 };

function read(content) {
  writeFileSync(path('a.geojson'), content.type ? JSON.stringify(content) : content);
  return readFeatures(path('a.geojson'));
}
const point = (coordinates, more = {}) => ({ type: 'Point', coordinates, ...more });
const polygon = (...corners) => ({ type: 'Polygon', coordinates: [corners] });
const crs = (name) => ({ crs: { type: 'name', properties: { name } } });
const holds = ({ areas }, latitude, longitude) =>
  new Footprint(GRID, areas).mask(windowAround(cellAt(GRID, toGridPoint({ latitude, longitude })), 0))[0] === 1;

it('puts a feature on the grid, whatever its encoding, and ignores heights', async () => {
  const text = JSON.stringify({ type: 'Feature', id: 7, properties: { name: 'Črna' }, geometry: point([15, 46, 300]) });
  const inWindows1250 = Buffer.from(text.replace('Č', '\xc8'), 'latin1');
  for (const bytes of [text, `\uFEFF${text}`, Buffer.from(`\uFEFF${text}`, 'utf16le'), inWindows1250]) {
    expect(await read(bytes)).toMatchObject([
      { properties: { id: 7, name: 'Črna' }, points: [toGridPoint({ latitude: 46, longitude: 15 })] },
    ]);
  }
});

it('obeys a named coordinate system', async () => {
  const [{ points }] = await read(point([462_000, 101_000], crs('urn:ogc:def:crs:EPSG::3794')));
  expect(points).toEqual([{ eastingM: 462_000, northingM: 101_000 }]);
});

it('keeps a long edge on its parallel, and closes an open ring', async () => {
  const [box] = await read(polygon([13, 46], [17, 46], [17, 47], [13, 47]));
  expect([holds(box, 46.002, 15), holds(box, 45.998, 15)]).toEqual([true, false]);
});

it('takes the nearby part of a polygon as large as the world', async () => {
  const [north] = await read(polygon([-180, 46], [180, 46], [180, 90], [-180, 90], [-180, 46]));
  expect([holds(north, 46.1, 15), holds(north, 55, 0), holds(north, 45.9, 15)]).toEqual([true, true, false]);
});

const nested = (depth) => (depth ? { type: 'GeometryCollection', geometries: [nested(depth - 1)] } : point([15, 46]));

it.each([
  ['', 'it is empty'],
  ['<gml>', 'it is not GeoJSON, a Shapefile, a GeoPackage or KML'],
  ['{"type":"Poly', 'it is not valid JSON'],
  [{ type: 'Topology' }, 'feature 1: "Topology" is not a type of GeoJSON'],
  [{ type: 'FeatureCollection' }, 'features: GeoJSON has a list here'],
  [point(['15', '46']), 'feature 1: position 1 is not a pair of numbers'],
  [point([462_000, 101_000]), 'is not a longitude and a latitude, and the file names no coordinate system'],
  [point([1, 2], crs('EPSG:2056')), 'EPSG:2056, is not supported'],
  [polygon([15, 46], [15, 47]), 'fewer than three points'],
  [nested(9), 'nested more than 8 deep'],
  ['['.repeat(65), 'nested deeper than the limit of 64 levels'],
])('refuses %j', async (content, cause) => {
  await expect(read(content)).rejects.toMatchObject({ code: 'invalid-input', message: expect.stringContaining(cause) });
});
