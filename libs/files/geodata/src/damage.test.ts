// Valid files of each format, cut and changed, go through all that a calculation asks of a dataset.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { GDAL, describeWith } from '@doseg/testing';
import { zipSync } from 'fflate';
import { it } from 'vitest';
import { expectToSurviveDamage } from './damage.fixture';
import { openDataset } from './dataset/open-dataset';
import { at, box, point, smallWorld } from './dataset/small-world.fixture';
import { gdal, writeAsciiGrid } from './rasters/rasters.fixture';

const { path, file, raster, vectors } = smallWorld();
const SMALL = { westM: 460_000, northM: 120_000, columns: 20, rows: 20 };
const terrain = [await raster('slope.tif', (column, row) => 300 + column * row, SMALL)];
const CORNER = { column: 0, row: 0 };

async function use(files) {
  const dataset = await openDataset(files);
  try {
    await dataset.tile('territory', CORNER);
    if (files.population) await dataset.tile('population', CORNER);
    if (files.municipalities) await dataset.outlines();
  } finally {
    await dataset.close();
  }
}

const asTerrain = (name) => (bytes) => use({ terrain: [file(name, bytes)] });
const asCensus = (name) => (bytes) => use({ terrain, population: file(name, bytes) });
const asDistricts =
  (name, main = name) =>
  (bytes) => {
    file(name, bytes);
    return use({ terrain, territory: path(main), population: path(main), municipalities: path(main) });
  };

const grid = { west: 460_000, south: 119_000, size: 50, columns: 6, rows: 5 };
const ascii = readFileSync(
  writeAsciiGrid(path('damaged.asc'), grid, (x) => x % 700),
  'latin1',
);
const xyz = Array.from({ length: 30 }, (_, i) => [...at(i % 6, Math.floor(i / 6)), 300 + i].join(' ')).join('\n');
const collection = { type: 'GeometryCollection', geometries: [box(10, 0, 15, 5), point(12, 2)] };
const districts = [box(0, 0, 9, 9), box(10, 10, 15, 15)].map((shape, id) => [
  shape,
  { id, name: `Kraj ${id}`, pop: 9 },
]);
const mixed = vectors('mixed.json', ...districts, [collection, { id: 2, name: 'c', pop: 1 }]);
const border = vectors('border.json', [{ type: 'LineString', coordinates: box(0, 0, 9, 9).coordinates[0] }]);

it.each([
  ['an ASCII grid', ascii, asTerrain('damaged.asc')],
  ['an XYZ sheet', xyz, asTerrain('damagedD96.xyz')],
  ['a GeoTIFF', readFileSync(terrain[0]), asTerrain('damaged.tif')],
  ['a gzip file', gzipSync(xyz), asTerrain('damagedD96.xyz.gz')],
  [
    'a zip in a zip',
    zipSync({ 'a.zip': zipSync({ 'aD96.txt': Buffer.from(xyz) }) }, { level: 0 }),
    asTerrain('damaged.zip'),
  ],
  ['GeoJSON', readFileSync(mixed, 'utf8'), asDistricts('damaged.json')],
  [
    'a border of lines',
    readFileSync(border, 'utf8'),
    (bytes) => use({ terrain, territory: file('damaged.json', bytes) }),
  ],
  [
    'a table in degrees',
    'lon,lat,pop,year\n14.49,46.21,5,2021\n14.48,46.215,"1,200",2021\n',
    asCensus('damaged-people.csv'),
  ],
  ['a table in metres', 'x;y;people;crs\n460500;119500;5;3912\n460900;119100;7;3912\n', asCensus('damaged-people.csv')],
  [
    'a table of cells',
    'GRD_ID,T\n1kmN2577E4667,5\nCRS3035RES100mN2577000E4667500,-9999\n',
    asCensus('damaged-people.csv'),
  ],
])('survives damage to %s', (_, content, read) => expectToSurviveDamage(content, read));

it('survives damage to an SRTM tile', () =>
  expectToSurviveDamage(Buffer.alloc(2 * 1201 ** 2, 1), asTerrain('damaged-N46E014.hgt'), { numRuns: 15 }));

describeWith([GDAL], 'files that GDAL writes', () => {
  const converted = (name, source) => {
    gdal('ogr2ogr', name.endsWith('gpkg') ? '-lco SPATIAL_INDEX=NO' : '', path(name), source);
    return readFileSync(path(name));
  };

  it.each([
    '-co COMPRESS=LZW -co PREDICTOR=2 -ot Int16',
    '-co BIGTIFF=YES -co ENDIANNESS=BIG -a_srs EPSG:3912',
    '-co COMPRESS=PACKBITS',
  ])('survives damage to a GeoTIFF with %s', (options) =>
    expectToSurviveDamage(
      readFileSync(gdal('gdal_translate', options, terrain[0], path('a.tif'))),
      asTerrain('damaged.tif'),
    ),
  );

  it('survives damage to a DTED tile', () => {
    const options =
      '-of DTED -ot Int16 -outsize 121 121 -a_srs EPSG:4326 -a_ullr 13.995833 47.004167 15.004167 45.995833';
    const tile = readFileSync(gdal('gdal_translate', options, terrain[0], path('a.dt0')));
    return expectToSurviveDamage(tile, asTerrain('damaged.dt0'));
  });

  it.each(['shp', 'dbf', 'prj'])('survives damage to the .%s file of a Shapefile', (part) => {
    converted('damaged-shapes.shp', vectors('districts.json', ...districts));
    const content = readFileSync(path(`damaged-shapes.${part}`), part === 'prj' ? 'latin1' : undefined);
    return expectToSurviveDamage(content, asDistricts(`damaged-shapes.${part}`, 'damaged-shapes.shp')).finally(() =>
      file(`damaged-shapes.${part}`, content),
    );
  });

  it('survives damage to a GeoPackage', () =>
    expectToSurviveDamage(converted('a.gpkg', mixed), asDistricts('damaged.gpkg')));

  it('survives damage to the well-known binary in a GeoPackage', () => {
    const whole = converted('b.gpkg', mixed);
    // A table's rows fill its page from the end.
    const start = whole.indexOf('GP\0');
    const end = whole.lastIndexOf('GP\0') + 130;
    return expectToSurviveDamage(whole.subarray(start, end), (bytes) => {
      const copy = Buffer.from(whole).fill(0, start, end);
      bytes.copy(copy, start);
      return asDistricts('damaged.gpkg')(copy);
    });
  });
});
