import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { sha256 } from '@doseg/file-io';
import { encodeGeoTiff, openTerrain } from '@doseg/geodata';
import { wholeWindow, windowOf } from '@doseg/grid';
import { GDAL, SHARED, describeWith, doseg, scratchFolder, sharedPath } from '@doseg/testing';
import { describe, expect, it } from 'vitest';

const scratch = scratchFolder();
const build = (out, ...args) => doseg(['terrain', 'build', ...args, '--out', scratch(out)]);

async function heights(paths, within?) {
  const terrain = await openTerrain(paths);
  const values = await terrain.read(within ? windowOf(terrain.grid, within) : wholeWindow(terrain.grid));
  await terrain.close();
  return { grid: terrain.grid, values, synthetic: terrain.synthetic };
}

describe('doseg terrain build', async () => {
  const grid = { westM: 460_080, northM: 120_035, columns: 4, rows: 1 };
  const [home, abroad] = [scratch('home.tif'), scratch('abroad.asc')];
  writeFileSync(home, await encodeGeoTiff({ grid, values: Float32Array.of(-3.5, NaN, NaN, NaN) }, { synthetic: true }));
  writeFileSync(abroad, 'ncols 3\nnrows 1\nxllcorner 460080\nyllcorner 119935\ncellsize 100\n1 2 3\n');

  it('reports what each source filled and what is missing, and carries the synthetic mark', async () => {
    const { stdout } = await build('both.tif', home, abroad, '--source-crs', 'EPSG:3794', '--json');
    expect(JSON.parse(stdout)).toEqual({
      out: scratch('both.tif'),
      sha256: sha256(readFileSync(scratch('both.tif'))),
      grid,
      sources: [
        { source: home, files: 1, epsg: [3794], resampling: ['none'], filledCells: 1 },
        { source: abroad, files: 1, epsg: [3794], resampling: ['none'], filledCells: 2 },
      ],
      ...{ missingCells: 1, lowestM: -3.5, highestM: 3, synthetic: true },
    });
    expect(await heights([scratch('both.tif')])).toEqual({
      grid,
      values: Float32Array.of(-3.5, 2, 3, NaN),
      synthetic: true,
    });
  });

  it.each([
    [[home, abroad], /abroad\.asc: it names no coordinate system/],
    [[], /Name at least one source/],
    [[home, '--box', '15,46,14,47'], /is empty/],
    [[home, '--box', '16,46,16.1,46.1'], /no height within the box/],
    [[abroad, '--source-crs', '2056'], /must be the code of D96\/TM/],
  ])('exits with 2 and writes nothing for bad input (%#)', async (args, cause) => {
    expect(await build('never.tif', ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
    expect(existsSync(scratch('never.tif'))).toBe(false);
  });

  it('does not overwrite a source', async () => {
    expect(await build('home.tif', home)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/one of the sources/),
    });
  });
});

describeWith([SHARED], 'real elevation models', () => {
  const terrain = (name) => sharedPath(`slovenia/terrain/${name}`);
  const differences = (a, b) =>
    a.map((height, i) => (Number.isNaN(height) && Number.isNaN(b[i]) ? 0 : Math.abs(height - b[i])));
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

  it("GURS's sheets give the reference raster, which is rounded to metres", async () => {
    expect((await build('gurs.tif', terrain('DMV1000.zip'))).stdout).toMatch(/3,258 +EPSG:3794 +none +2,205,051/);
    const [built, reference] = [await heights([scratch('gurs.tif')]), await heights([terrain('slovenia-100m.tif')])];
    expect(built.grid).toEqual(reference.grid);
    expect(differences(built.values, reference.values).every((metres) => metres <= 0.5)).toBe(true);
  });

  it('DTED abroad gives the regional raster, built or read directly', async () => {
    await build('dted.tif', terrain('dted0.zip'), '--box', '13.8,46.9,14.2,47.1');
    const { grid, values } = await heights([scratch('dted.tif')]);
    expect(mean(differences(values, (await heights([terrain('region-100m.tif')], grid)).values))).toBeLessThan(0.5);
    expect(mean(differences(values, (await heights([terrain('dted0.zip')], grid)).values))).toBe(0);
  });

  describeWith([GDAL], 'zipped SRTM tiles', () => {
    it('give the average that gdalwarp gives, where four of them meet', async () => {
      const tiles = ['N45E013', 'N45E014', 'N46E013', 'N46E014'].map(
        (name) => `/vsizip/${sharedPath(`samples/srtm/${name}.hgt.zip`)}/${name}.hgt`,
      );
      execFileSync('gdalbuildvrt', ['-q', scratch('srtm.vrt'), ...tiles]);
      const options = '-q -r average -et 0 -ot Float32 -t_srs EPSG:3794 -tr 100 100 -te 415080 88035 430080 108035';
      execFileSync('gdalwarp', [...options.split(' '), scratch('srtm.vrt'), scratch('warped.tif')]);
      const { grid, values } = await heights([scratch('warped.tif')]);
      expect(mean(differences(values, (await heights([sharedPath('samples/srtm')], grid)).values))).toBeLessThan(0.2);
    });
  });
});
