import { execFileSync } from 'node:child_process';
import { SYSTEMS, cellAt } from '@doseg/grid';
import { GDAL, describeWith } from '@doseg/testing';
import { expect, it } from 'vitest';
import { gdal, readTerrain } from '../rasters/rasters.fixture';
import { readFeatures } from '../vectors/read-features';
import { openDataset } from './open-dataset';
import { at, box, point, rowOf, smallWorld, totalOf } from './small-world.fixture';

const { path, raster, vectors } = smallWorld();
const SMALL = { westM: 460_000, northM: 120_000, columns: 20, rows: 20 };
/** It rises 1 m for each metre east and for each two south, so a height shows how far a raster is misplaced. */
const slope = await raster('slope.tif', (column, row) => 100 * column + 50 * row, SMALL);
const site = vectors('site.json', [point(10, 10), { name: 'a' }]);
const [eastingM, northingM] = at(10, 10);
/** One of each projection and datum. Those of other countries' datums are compared in their own countries too. */
const KINDS = [8686, 32632, 6708, 3857, 3765, 8677, 3416, 31287, 31258, 31255, 23700, 3004, 23033];

async function misplacementM(file) {
  const { grid, values } = await readTerrain(file);
  const { column, row } = cellAt(grid, { eastingM, northingM });
  const rightM = grid.westM + 100 * column - SMALL.westM + (SMALL.northM - grid.northM + 100 * row) / 2;
  return Math.abs(values[row * grid.columns + column] - rightM);
}

/** GDAL would pick Slovenia's datum shift here, or none, so it is given the one for the system's own country. */
function spelledOut(epsg) {
  const shift = /\+towgs84=\S+/.exec(SYSTEMS.find(({ codes }) => codes.includes(epsg)).datum.proj)?.[0] ?? '';
  const text = execFileSync('gdalsrsinfo', ['-o', 'proj4', `EPSG:${epsg}`], { encoding: 'utf8' });
  return `${text.replace(/\+towgs84=\S+/, '').trim()} ${shift}`;
}

describeWith([GDAL], 'files that GDAL puts in another system', () => {
  it.each(KINDS)('are placed within a metre from EPSG:%i, however they state it', async (epsg) => {
    const system = spelledOut(epsg);
    const byKeys = gdal('gdalwarp', '-r bilinear -et 0 -dstnodata -9999', '-t_srs', system, slope, path(`${epsg}.tif`));
    const byCode = gdal('gdal_translate', `-a_srs EPSG:${epsg}`, byKeys, path(`${epsg}-code.tif`));
    const byPrj = gdal('gdal_translate', '-of AAIGrid', byCode, path(`${epsg}.asc`));
    // ED50 cannot be told from its ellipsoid alone.
    for (const file of [byCode, byPrj, ...(epsg === 23033 ? [] : [byKeys])]) {
      expect(await misplacementM(file), file).toBeLessThan(1);
    }

    execFileSync('ogr2ogr', ['-t_srs', system, path(`${epsg}-moved.shp`), site]);
    for (const file of ['shp', 'gpkg', 'geojson'].map((extension) => path(`${epsg}-site.${extension}`))) {
      execFileSync('ogr2ogr', ['-a_srs', `EPSG:${epsg}`, file, path(`${epsg}-moved.shp`)]);
      const [placed] = (await readFeatures(file))[0].points;
      expect(Math.hypot(placed.eastingM - eastingM, placed.northingM - northingM), file).toBeLessThan(1);
    }
  });

  it('are read in the overriding system, in every role', async () => {
    const mislabelled = (name, source) => gdal('gdal_translate', '-a_srs EPSG:2056', source, path(name));
    const zone = path('zone.gpkg');
    const properties = { name: 'a', pop: 100, gnd_cond: 3 };
    execFileSync('ogr2ogr', ['-a_srs', 'EPSG:3912', zone, vectors('zone.json', [box(0, 0, 10, 10), properties])]);
    const sea = mislabelled('sea.tif', await raster('mask.tif', (column) => Number(column === 0), SMALL));
    const files = { terrain: [mislabelled('wrong.tif', slope)], sea, territory: zone, population: zone };
    const overrideCrs = ['wrong.tif', 'sea.tif', 'zone.gpkg'].map((file) => ({ file, epsg: 3794 }));
    const dataset = await openDataset({
      ...files,
      municipalities: zone,
      places: zone,
      conductivity: zone,
      overrideCrs,
    });
    expect(dataset.grid).toEqual(SMALL);
    for (const layer of ['territory', 'population', 'municipality']) expect(await totalOf(dataset, layer)).toBe(100);
    expect(await rowOf(dataset, 'sea', 0, 0, 2)).toEqual([1, 0]);
    expect((await dataset.conductivity({ column: 0, row: 0 }))[9]).toBe(3);
    expect((await dataset.outlines()).places[0].eastingM).toBeCloseTo(460_500, -2.5);
  });
});

it('keeps a long edge in Web Mercator on its parallel', async () => {
  const [west, east, south, north] = [1_450_000, 1_850_000, 5_780_349, 5_900_000];
  const corners = [0, 1, 2, 3, 0].map((i) => [i % 3 > 0 ? east : west, i > 1 ? north : south]);
  const file = vectors('web.json', [{ type: 'Polygon', coordinates: [corners] }]);
  const [ring] = (await readFeatures(file, { overrideEpsg: 3857 }))[0].areas[0];
  // 46° N crosses the central meridian here.
  expect(Math.min(...ring.filter((_, i) => i % 2 === 1))).toBeCloseTo(95_576, -1);
});
