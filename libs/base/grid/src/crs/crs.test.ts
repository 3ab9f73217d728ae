import { execFileSync } from 'node:child_process';
import { GDAL, describeWith } from '@doseg/testing';
import { describe, expect, it } from 'vitest';
import { converterTo3794, convertersOf } from './converters';
import { epsgOfWkt } from './identify';

const SUPPORTED = [3794, 3912, 4326, 32633, 3035];
const wktOf = (epsg, dialect) => execFileSync('gdalsrsinfo', ['-o', dialect, `EPSG:${epsg}`], { encoding: 'utf8' });

describe('converters', () => {
  it.each(SUPPORTED)('go to EPSG:%i and back within a centimetre', async (epsg) => {
    const { toGrid, fromGrid } = await convertersOf(epsg);
    const back = toGrid(...fromGrid({ eastingM: 464_300, northingM: 128_500 }));
    expect(Math.hypot(back.eastingM - 464_300, back.northingM - 128_500)).toBeLessThan(0.01);
  });

  it('give NaN, not an exception, for a place off the Earth', async () => {
    const toGrid = await converterTo3794(3035);
    expect([toGrid(NaN, 0).eastingM, toGrid(1e9, 1e9).eastingM]).toEqual([NaN, NaN]);
  });

  it('refuse another system by its code', async () => {
    await expect(converterTo3794(3857)).rejects.toThrow(/EPSG:3857, is not supported/);
  });
});

describeWith([GDAL], 'against GDAL', () => {
  // For D48/GK, PROJ picks regional parameters, which differ from the national ones by up to a metre.
  it.each([
    [3912, 1],
    [4326, 0.01],
    [32633, 0.01],
    [3035, 0.01],
  ])('places a point of EPSG:%i within %f m', async (epsg, toleranceM) => {
    const input = '464300 128500';
    const args = ['-s_srs', 'EPSG:3794', '-t_srs', `EPSG:${epsg}`];
    const [x, y] = execFileSync('gdaltransform', args, { input, encoding: 'utf8' }).split(' ').map(Number);
    const { eastingM, northingM } = (await converterTo3794(epsg))(x, y);
    expect(Math.hypot(eastingM - 464_300, northingM - 128_500)).toBeLessThan(toleranceM);
  });

  it.each(['wkt1', 'wkt2', 'wkt_esri'])('knows each system in %s', (dialect) => {
    expect(SUPPORTED.map((epsg) => epsgOfWkt(wktOf(epsg, dialect), 'a.prj'))).toEqual(SUPPORTED);
  });

  it.each([3857, 32634, 3765, 4230])('refuses the text of EPSG:%i, naming the file', (epsg) => {
    expect(() => epsgOfWkt(wktOf(epsg, 'wkt_esri'), 'a.prj')).toThrow(/^a\.prj: .*"\w+", is not supported/);
  });
});
