import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { beforeAll, expect, it } from 'vitest';
import { readFeatures, readLayer } from './read-features';

const square = (x, y, side) => [0, 1, 2, 3, 0].map((k) => [x + side * Number(k === 1 || k === 2), y + side * (k >> 1)]);
const FEATURES = [
  [
    { name: 'Črnuče', population: 1200 },
    [[square(14.5, 46.1, 0.04), square(14.51, 46.11, 0.01)], [square(15, 46, 0.01)]],
  ],
  [{ name: 'Šiška, Ježica', population: 34 }, [[square(14.4, 46, 0.02)]]],
].map(([properties, coordinates]) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'MultiPolygon', coordinates },
}));

describeWith([GDAL], 'files as GDAL writes them', () => {
  const path = scratchFolder();
  const convert = (name, ...options) => (
    execFileSync('ogr2ogr', [path(name), path('a.geojson'), ...options]),
    path(name)
  );
  const bytesOf = (name) => readFileSync(path(name));
  const extremes = ({ areas }) => areas.flat().flatMap((ring) => [Math.min(...ring), Math.max(...ring)]);
  let clean;

  beforeAll(async () => {
    writeFileSync(path('a.geojson'), JSON.stringify({ type: 'FeatureCollection', features: FEATURES }));
    clean = await readFeatures(path('a.geojson'));
    convert('b.shp', '-t_srs', 'EPSG:3794', '-lco', 'ENCODING=UTF-8');
    convert('b.gpkg', '-t_srs', 'EPSG:3794', '-nln', 'občine');
  });

  async function expectClean(reference, withinM = 0.01) {
    const features = await readFeatures(reference);
    expect(features).toMatchObject(FEATURES.map(({ properties }) => ({ properties })));
    const expected = clean.flatMap(extremes);
    const found = features.flatMap(extremes);
    expect(found).toHaveLength(expected.length);
    found.forEach((metres, i) => expect(Math.abs(metres - expected[i])).toBeLessThan(withinM));
  }

  it.each([
    ['utf8.shp', '-lco ENCODING=UTF-8 -dim XYZM'],
    ['windows.shp', '-lco ENCODING=CP1250 -t_srs EPSG:3035'],
    ['dos.shp', '-lco ENCODING=LDID/100 -t_srs EPSG:32633'],
    ['iso.shp.zip', '-lco ENCODING=ISO-8859-2 -t_srs EPSG:3794'],
    ['heights.gpkg', '-dim XYZ -t_srs EPSG:3035'],
    ['measures.gpkg', '-dim XYZM -nlt GEOMETRYCOLLECTION'],
    ['grid.geojson', '-t_srs EPSG:3794'],
  ])('reads %s', (name, options) => expectClean(convert(name, ...options.split(' '))));

  it('shifts the older D48/GK by its datum', () =>
    expectClean(convert('gk.shp', '-lco', 'ENCODING=UTF-8', '-t_srs', 'EPSG:3912'), 2));

  it.each(['shp', 'gpkg'])('reads points from .%s', async (extension) => {
    const sql = ['-dialect', 'sqlite', '-sql', 'SELECT MakePoint(15, 46, 4326) FROM a'];
    const [{ points }] = await readFeatures(convert(`points.${extension}`, ...sql));
    expect(points[0].eastingM).toBeCloseTo(500_000);
  });

  it.each(['shp', 'gpkg'])('reads lines with heights from .%s', async (extension) => {
    const { features } = await readLayer(convert(`lines.${extension}`, '-nlt', 'MULTILINESTRING', '-dim', 'XYZ'));
    const lines = features.map(({ shape }) => shape.lines.flatMap((read) => read()).map((line) => [...line]));
    expect(lines).toEqual(FEATURES.map(({ geometry }) => geometry.coordinates.flat().map((ring) => ring.flat())));
  });

  it('reads a zip from macOS, in capitals and with no .cpg file', async () => {
    convert('c.shp', '-lco', 'ENCODING=CP1250');
    const files = ['shp', 'dbf', 'prj'].map((part) => [`Meje/C.${part.toUpperCase()}`, bytesOf(`c.${part}`)]);
    writeFileSync(path('c.zip'), zipSync({ ...Object.fromEntries(files), '__MACOSX/Meje/._C.SHP': new Uint8Array(9) }));
    await expectClean(path('c.zip'));
  });

  it('asks which of several layers is meant', async () => {
    writeFileSync(path('two.gpkg'), bytesOf('b.gpkg'));
    convert('two.gpkg', '-update', '-nln', 'other', '-limit', '1');
    await expect(readFeatures(path('two.gpkg'))).rejects.toThrow('several layers: občine, other. Name one, as in');
    await expectClean(path('two.gpkg#občine'));
  });

  it('reads a GeoPackage that QGIS has closed, but not one that it is editing', async () => {
    writeFileSync(path('wal.gpkg'), bytesOf('b.gpkg').fill(2, 18, 20));
    await expectClean(path('wal.gpkg'));
    writeFileSync(path('wal.gpkg-wal'), 'changes');
    await expect(readFeatures(path('wal.gpkg'))).rejects.toThrow('Close it in the program that edits it');
  });

  it('does not guess the system of metres', async () => {
    convert('bare.shp', '-lco', 'ENCODING=UTF-8', '-t_srs', 'EPSG:3794');
    rmSync(path('bare.prj'));
    await expect(readFeatures(path('bare.shp'))).rejects.toThrow('Put its .prj file beside it');
  });

  it('refuses a zip that unpacks to too much, before it unpacks it', async () => {
    const zip = Buffer.from(zipSync({ 'a.shp': bytesOf('b.shp') }));
    zip.writeUInt32LE(2 ** 30, zip.indexOf('PK\x01\x02') + 24);
    writeFileSync(path('large.zip'), zip);
    await expect(readFeatures(path('large.zip'))).rejects.toThrow('more than the limit of 256 MiB');
  });

  it.each(['shp', 'dbf', 'gpkg'])('refuses a .%s file that is cut short, and never crashes on damage', async (part) => {
    const whole = bytesOf(`b.${part}`);
    const outcomeOf = (bytes) => {
      for (const other of ['shp', 'dbf', 'prj']) writeFileSync(path(`d.${other}`), bytesOf(`b.${other}`));
      writeFileSync(path(`d.${part}`), bytes);
      return readFeatures(path(part === 'gpkg' ? 'd.gpkg' : 'd.shp')).then(
        () => 'read',
        (fault) => fault.code,
      );
    };
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 2), fc.nat(255), async (at, byte) => {
        expect(await outcomeOf(whole.subarray(0, at))).toBe('invalid-input');
        expect(['read', 'invalid-input']).toContain(await outcomeOf(Buffer.from(whole).fill(byte, at, at + 1)));
      }),
      { numRuns: 25 },
    );
  });
});
