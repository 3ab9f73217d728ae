import { execFileSync } from 'node:child_process';
import { describeWith, program } from '@doseg/testing';
import { parseAngle } from '@doseg/text';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inspectRegister } from '../read-register';
import { FM, faultOf, stationOf, table } from '../register.fixture';

const UNPLACED = { ...FM, latitude: undefined, longitude: undefined };
const near = (latitude, longitude, digits = 6) => ({
  latitude: expect.closeTo(latitude, digits),
  longitude: expect.closeTo(longitude, digits),
});

it('reads any angle in each way of writing it', () => {
  const two = (value) => String(value).padStart(2, '0');
  const spellings = [
    (d, m, s) => `${d}°${m}'${s}"E`,
    (d, m, s) => `${d}° ${two(m)}′ ${s},0″ e`,
    (d, m, s) => `${d}º${m}´${s}''`,
    (d, m, s) => `E ${d} ${m} ${s}`,
    (d, m, s) => `${d}:${two(m)}:${two(s)}`,
    (d, m, s) => `${d}-${m}-${s}E`,
    (d, m, s) => `${d}d${m}m${s}s`,
    (d, m, s) => `${String(d).padStart(3, '0')}E${two(m)}${two(s)}`,
    (d, m, s) => `${d}E${two(m)} ${two(s)}`,
    (d, m, s) => `${two(d)}${two(m)}${two(s)}E`,
    (d, m, s) => `+${String(d).padStart(3, '0')}${two(m)}${two(s)}`,
    (d, m, s) => `${d}° ${(m + s / 60).toFixed(8)}'`,
  ];
  fc.assert(
    fc.property(fc.nat(179), fc.nat(59), fc.nat(59), fc.constantFrom(...spellings), (d, m, s, spell) => {
      expect(parseAngle(spell(d, m, s))?.degrees).toBeCloseTo(d + m / 60 + s / 3600, 8);
    }),
    { numRuns: 1000 },
  );
});

it.each([
  { lat: '46,125', lon: '14,51°' },
  { Širina: `46°07'30"S`, Dolžina: `14°30'36"V` },
  { latitude_dms: '460730', longitude_dms: '143036' },
  { lat_deg: '46', lat_min: '7', lat_sec: '30', lon_deg: '14', lon_min: '30', lon_sec: '36' },
  { Koordinate: '46.125, 14.51' },
  { Koordinate: '46,125 14,51' },
  { Koordinate: '014E3036 46N0730' },
  { Coordinates: `46° 7' 30" N, 14° 30' 36" E` },
  { 'Lon/Lat': '14.51/46.125' },
  { X: '14.51', Y: '46.125' },
])('finds the site from %o', async (columns) => {
  expect(await stationOf({ ...UNPLACED, ...columns })).toMatchObject(near(46.125, 14.51));
});

it('reads south and west', async () => {
  expect(await stationOf({ ...FM, latitude: '33 30 S', longitude: '70 45 W' })).toMatchObject(near(-33.5, -70.75));
  expect(await stationOf({ ...FM, latitude: '-003000', longitude: '-0004500' })).toMatchObject(near(-0.5, -0.75));
});

it.each([
  [{ latitude: `46°61'00"`, longitude: '14' }, 'is not a latitude'],
  [{ latitude: '14E3036', longitude: '46N0730' }, 'Are the coordinates swapped?'],
  [{ latitude: '123015', longitude: '462015' }, 'Name a column of metres easting or northing'],
  [{ latitude: '46 07 30 S', longitude: '14 30 36' }, 'S may be south or sever'],
  [{ latitude_dms: '46.0730', longitude_dms: '14.3036' }, 'is not a latitude'],
  [{ latitude: '0', longitude: '0' }, 'no real site'],
  [{ X: '109000', Y: '462000' }, '--station-crs d96 or --station-crs d48'],
  [{ easting: '109000', northing: '462000' }, 'Are easting and northing swapped?'],
])('refuses %o', async (columns, cause) => {
  expect(await faultOf({ ...UNPLACED, ...columns })).toContain(cause);
});

it('notes degrees that look swapped', async () => {
  const { notes } = await inspectRegister(Buffer.from(table({ ...FM, latitude: '14.5', longitude: '46.1' })), 'r.csv');
  expect(notes).toEqual([expect.stringContaining('Are its coordinates swapped?')]);
});

describeWith([program('gdaltransform')], 'metres on a national grid', () => {
  const byGdal = (epsg) => {
    const args = ['-s_srs', `EPSG:${epsg}`, '-t_srs', 'EPSG:4326', '-output_xy'];
    const [longitude, latitude] = execFileSync('gdaltransform', args, {
      input: '462000 109000',
      encoding: 'utf8',
    }).split(' ');
    // Published shifts from D48 differ by a metre or two.
    return near(Number(latitude), Number(longitude), epsg === 3912 ? 4 : 7);
  };
  const places = { 3794: byGdal(3794), 3912: byGdal(3912) };

  it.each([
    [{ E: '462000', N: '109000' }, {}, 3794],
    [{ 'E (D96/TM)': '462.000', 'N (D96/TM)': '109.000,00' }, {}, 3794],
    [{ x: '462000', y: '109000' }, { grid: 'd96' }, 3794],
    [{ X: '109000', Y: '462000' }, { grid: 'd48' }, 3912],
    [{ 'Y (D48/GK)': '5462000', 'X (D48/GK)': '5109000' }, {}, 3912],
    [{ GKY: '462000', GKX: '109000' }, {}, 3912],
    [{ easting: '462000', northing: '109000', crs: 'EPSG:3912' }, {}, 3912],
  ])('agree with GDAL for %o', async (columns, options, epsg) => {
    expect(await stationOf({ ...UNPLACED, ...columns }, options)).toMatchObject(places[epsg]);
  });

  it.each([
    ['EPSG:31287', 31287, 46.65, 14.3],
    ['31258', 31258, 46.65, 14.3],
    ['EPSG:31256', 31256, 47.07, 15.44],
    ['HTRS96/TM', 3765, 45.9, 15.95],
    ['EPSG:3908', 8678, 45.55, 18.7],
    ['EOV', 23700, 46.84, 16.85],
    ['EPSG:3004', 3004, 46.07, 13.2],
    ['UTM 32N', 32632, 46.5, 11.35],
    ['EPSG:3857', 3857, 46.05, 14.5],
    ['EPSG:3911', 8686, 46.05, 14.5],
  ])('agree with GDAL for a crs of %s, and never guess the axes', async (crs, epsg, latitude, longitude) => {
    const args = ['-s_srs', 'EPSG:4326', '-t_srs', `EPSG:${epsg}`, '-output_xy'];
    const metres = execFileSync('gdaltransform', args, { input: `${longitude} ${latitude}`, encoding: 'utf8' });
    const [easting, northing] = metres.split(' ').map((value) => Number(value).toFixed(1));
    expect(await stationOf({ ...UNPLACED, crs, easting, northing })).toMatchObject(near(latitude, longitude, 4));
    const headed = { ...UNPLACED, [`E (EPSG:${epsg})`]: easting, [`N (EPSG:${epsg})`]: northing };
    expect(await stationOf(headed)).toMatchObject(near(latitude, longitude, 4));
    const byLetters = { ...UNPLACED, crs, X: northing, Y: easting };
    if (epsg === 31287) expect(await faultOf(byLetters)).toContain('may be the easting');
    else {
      expect(await stationOf(byLetters)).toMatchObject(near(latitude, longitude, 4));
      expect(await faultOf({ ...UNPLACED, crs, easting: northing, northing: easting })).toContain('swapped?');
    }
  });
});
