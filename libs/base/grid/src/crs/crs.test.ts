import { execFileSync } from 'node:child_process';
import { GDAL, describeWith } from '@doseg/testing';
import { describe, expect, it } from 'vitest';
import { toGridPoint } from '../projection';
import { axisOrderOf } from './axis-order';
import { converterTo3794, convertersOf } from './converters';
import { ED_50 } from './datums';
import { SYSTEMS } from './definitions';
import { supportedEpsg } from './systems';
import { epsgOfWkt } from './wkt';

const SUPPORTED = SYSTEMS.map(({ codes }) => codes[0]);
/** Otherwise GDAL puts a code's successor in its place. */
const env = { ...process.env, OSR_USE_NON_DEPRECATED: 'NO' };
const run = (tool, args, input?) => execFileSync(tool, args, { input, env, encoding: 'utf8', stdio: 'pipe' });

describe('converters', () => {
  it.each(SUPPORTED)('go to EPSG:%i and back within 2 cm', async (epsg) => {
    const { toGrid, fromGrid } = await convertersOf(epsg);
    const back = toGrid(...fromGrid({ eastingM: 464_300, northingM: 128_500 }));
    expect(Math.hypot(back.eastingM - 464_300, back.northingM - 128_500)).toBeLessThan(0.02);
  });

  it('give NaN, not an exception, for a place off the Earth', async () => {
    const toGrid = await converterTo3794(3035);
    expect([toGrid(NaN, 0).eastingM, toGrid(1e9, 1e9).eastingM]).toEqual([NaN, NaN]);
  });

  it.each([8686, 3911, 2170])('read EPSG:%i as D48/GK, with or without the 5,000 km of its northings', async (epsg) => {
    const [toGrid, right] = [await converterTo3794(epsg), (await converterTo3794(3912))(462_000, 101_000)];
    expect(toGrid(462_000, 101_000)).toEqual(right);
    expect(toGrid(462_000, 5_101_000).northingM).toBeCloseTo(right.northingM, 3);
  });

  it('refuse another system by its code', async () => {
    await expect(converterTo3794(2056)).rejects.toThrow(/EPSG:2056, is not supported/);
  });
});

it.each([
  [23700, 480_000, 170_000, 'as-given'],
  [23700, 170_000, 480_000, 'swapped'],
  [3765, 5_075_000, 459_000, 'swapped'],
  [31287, 475_000, 305_000, 'either'],
  [32633, 462_000, 101_000, 'neither'],
])('tells the axes of EPSG:%i at %i, %i: %s', async (epsg, first, second, order) => {
  expect(axisOrderOf(epsg, await converterTo3794(epsg), first, second)).toBe(order);
});

it('refuses well-known text that is nested too deep', () => {
  expect(() => epsgOfWkt('PROJCS['.repeat(1e6), 'a.prj')).toThrow('nested deeper than the limit of 32 levels');
});

describeWith([GDAL], 'against GDAL', () => {
  const SLOVENIA = ['14.5 46.05', '15.65 46.55', '13.75 45.55'];
  const AUSTRIA = ['14.3 46.65', '13.05 47.8', '16.37 48.2'];
  const ITALY = ['13.2 46.07', '11.35 46.5', '11.9 45.4'];
  const placesOf = (epsg) => {
    if ([8677, 8678].includes(epsg)) return ['16 45.8', '18.7 45.55', '14.45 45.33'];
    if (epsg === 23700) return ['16.85 46.84', '19.05 47.5', '18.2 46.1'];
    if (epsg > 31_000 && epsg < 32_000) return AUSTRIA;
    return [3003, 3004, 23032, 23033, 23034].includes(epsg) ? ITALY : SLOVENIA;
  };
  // PROJ picks a datum shift by the place. For ED50 in the Alps it takes one that is 2 m from the mean.
  const toleranceOf = (datum) => (datum === ED_50 ? 2.1 : datum.proj.includes('towgs84') ? 0.5 : 0.01);

  it.each(SYSTEMS)('places points of EPSG:$codes.0 where it does', async ({ codes: [epsg], datum }) => {
    const places = placesOf(epsg);
    const lines = run('gdaltransform', ['-s_srs', 'EPSG:4326', '-t_srs', `EPSG:${epsg}`], places.join('\n'));
    const toGrid = await converterTo3794(epsg);
    const errorsM = places.map((place, i) => {
      const [longitude, latitude] = place.split(' ').map(Number);
      const [x, y] = lines.split('\n')[i].split(' ').map(Number);
      const [ours, right] = [toGrid(x, y), toGridPoint({ latitude, longitude })];
      return Math.hypot(ours.eastingM - right.eastingM, ours.northingM - right.northingM);
    });
    expect(Math.max(...errorsM)).toBeLessThan(toleranceOf(datum));
  });

  // This also shows that each further code has the ellipsoid and the projection of the one that it is read as.
  it.each(SYSTEMS.flatMap(({ codes }) => codes))('knows EPSG:%i in each dialect of well-known text', (code) => {
    const texts = run('gdalsrsinfo', ['-o', 'all', '--single-line', `EPSG:${code}`]).match(
      /^\w*(PROJ|GEO[GD])CR?S\[.*/gm,
    );
    expect(texts.length).toBeGreaterThan(1);
    for (const text of texts) expect(epsgOfWkt(text, 'a.prj'), text).toBe(supportedEpsg(code));
  });

  // World Mercator, Germany's zone 5, Switzerland, Croatia's conic grid, degrees on ED50, and UTM 33N on Libya's datum.
  it.each([3395, 31469, 2056, 3766, 4230, 2078])('refuses the text of EPSG:%i, naming the file', (epsg) => {
    const wkt = run('gdalsrsinfo', ['-o', 'wkt_esri', `EPSG:${epsg}`]);
    expect(() => epsgOfWkt(wkt, 'a.prj')).toThrow(/^a\.prj: .*"[\w+]+", is not supported/);
  });
});
