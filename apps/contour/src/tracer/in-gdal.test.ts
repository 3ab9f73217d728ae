import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { geoJsonBytes, geoPackageBytes, kmlBytes, vertexCsvBytes } from '@doseg/reports';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { pointsOf, vertexCount, wavyRaster } from './masks.fixture';
import { traceCoverage } from './trace';

const raster = wavyRaster({ columns: 90, rows: 70, seed: 7, noise: 2, level: -0.5, wavelength: 30 });
const area = traceCoverage(raster, 0.1);
const TEXT = { station: 'Črešnjevec čšž', formula: '=1+1', markup: `<b>&"']]>`, path: '../x' };
const features = [{ polygons: area.polygons, properties: { ...TEXT, areaKm2: area.areaKm2 } }];
const layers = [
  { name: 'coverage', features },
  {
    name: 'odd"; DROP TABLE coverage; --',
    features: [{ polygons: area.generalised.polygons, properties: { 'a"b': true } }],
  },
  { name: 'nothing', features: [{ polygons: [], properties: TEXT }] },
];

/** A warning fails the test too. */
function gdal(program, ...args) {
  const { stdout, stderr, status } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 26 });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout;
}

const read = (...args) => JSON.parse(gdal('ogr2ogr', '-f', 'GeoJSON', '/vsistdout/', ...args)).features;

describeWith([GDAL], 'files as GDAL opens them', () => {
  const path = scratchFolder();
  const saved = (name, bytes) => (writeFileSync(path(name), bytes), path(name));

  it.each([
    ['geojson', () => geoJsonBytes(features)],
    ['gpkg', () => geoPackageBytes(layers)],
    ['kml', () => kmlBytes([{ ...features[0], name: '<b>\u0007' }], 'coverage')],
  ])('%s is valid, keeps its text, and burns back into the same cells', async (extension, write) => {
    const file = saved(`coverage.${extension}`, await write());
    const copy = path(`${extension}.geojson`);
    gdal('ogr2ogr', '-t_srs', 'EPSG:3794', copy, file, 'coverage');
    const [{ properties }] = read(
      copy,
      '-dialect',
      'SQLite',
      '-sql',
      'SELECT *, ST_IsValid(geometry) AS valid FROM coverage',
    );
    expect(properties).toMatchObject({ ...TEXT, valid: 1 });
    expect(Number(properties.areaKm2)).toBe(area.areaKm2);

    const { westM, northM, columns, rows } = raster.grid;
    const extent = [westM, northM - 100 * rows, westM + 100 * columns, northM].map(String);
    const burnt = path(`${extension}.bin`);
    gdal('gdal_rasterize', ...'-q -burn 1 -ot Byte -of ENVI -tr 100 100 -te'.split(' '), ...extent, copy, burnt);
    expect(new Uint8Array(readFileSync(burnt))).toEqual(raster.values.map((verdict) => Number(verdict === 3)));
  });

  it('a GeoPackage holds its layers in D96/TM, the same bytes each time', async () => {
    const bytes = await geoPackageBytes(layers);
    expect(Buffer.compare(bytes, await geoPackageBytes(layers))).toBe(0);
    const file = saved('layers.gpkg', bytes);
    const summary = gdal('ogrinfo', '-so', '-al', file);
    expect(summary.match(/Feature Count: \d+/g)).toEqual([1, 1, 0].map((count) => `Feature Count: ${count}`));
    expect(summary.match(/ID\["EPSG",3794\]/g)).toHaveLength(3);
    const [{ geometry, properties }] = read(file, layers[1].name);
    expect(properties).toEqual({ 'a"b': true });
    expect(geometry.coordinates).toEqual(area.generalised.polygons.map((rings) => rings.map(pointsOf)));
  });

  it('the two pairs of coordinates in a list of vertices are the same places', () => {
    const { polygons } = area.generalised;
    const file = saved('vertices.csv', vertexCsvBytes([{ polygons, properties: TEXT }]));
    const options = '-oo X_POSSIBLE_NAMES=longitude -oo Y_POSSIBLE_NAMES=latitude -s_srs EPSG:4326 -t_srs EPSG:3794';
    const points = read(file, ...options.split(' '));
    expect(points).toHaveLength(vertexCount(area.generalised));
    expect(points[0].properties).toMatchObject({ ...TEXT, formula: "'=1+1", polygon: '1', ring: '0', vertex: '1' });
    for (const { properties: row, geometry } of points) {
      const [eastingM, northingM] = pointsOf(polygons[row.polygon - 1][row.ring])[row.vertex - 1];
      expect([row.easting_m, row.northing_m].map(Number)).toEqual([eastingM, northingM]);
      expect(Math.hypot(geometry.coordinates[0] - eastingM, geometry.coordinates[1] - northingM)).toBeLessThan(0.01);
    }
  });
});
