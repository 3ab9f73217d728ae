import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { readAreas } from '@doseg/geodata';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import { beforeAll, expect, it } from 'vitest';
import { readUploadedAreas } from './read-uploaded-areas';

const SQUARE = [
  [14.5, 46],
  [14.6, 46],
  [14.6, 46.1],
  [14.5, 46.1],
  [14.5, 46],
];
const FEATURE = {
  type: 'Feature',
  properties: { postaja: 'a', odlocba: '381-1/2020' },
  geometry: { type: 'Polygon', coordinates: [SQUARE] },
};
const stationIds = ['a'];

describeWith([GDAL], 'uploaded areas', () => {
  const path = scratchFolder();
  const upload = (names, options = {}) =>
    readUploadedAreas({
      files: new Map(names.map((name) => [name, readFileSync(path(name))])),
      stationIds,
      ...options,
    });

  beforeAll(() => {
    writeFileSync(path('a.geojson'), JSON.stringify({ type: 'FeatureCollection', features: [FEATURE] }));
    for (const [name, ...options] of [
      ['a.shp', '-t_srs', 'EPSG:3912'],
      ['a.shp.zip'],
      ['a.kml'],
      ['a.gpkg', '-nln', 'old'],
      ['a.gpkg', '-nln', 'new', '-update'],
    ]) {
      execFileSync('ogr2ogr', [path(name), path('a.geojson'), ...options]);
    }
  });

  it.each([
    [['a.geojson']],
    [['a.dbf', 'a.prj', 'a.shp', 'a.shx'], 'a.shp'],
    [['a.shp.zip']],
    [['a.kml']],
    [['a.gpkg'], 'a.gpkg#new', { layer: 'new' }],
  ])('reads %j as it would from the disk', async (names, reference = names[0], options = {}) => {
    const { areas, fields } = await upload(names, options);
    const { idField, ...fromDisk } = await readAreas(path(reference), { stationIds, name: reference });
    expect(areas.features).toHaveLength(1);
    expect(areas).toEqual(fromDisk);
    expect(fields).toEqual(expect.arrayContaining([idField, 'odlocba']));
  });

  it("takes no part of a Shapefile from the server's disk", async () => {
    const files = new Map([[path('a.shp'), readFileSync(path('a.shp'))]]);
    const { fields, faults } = await readUploadedAreas({ files, stationIds });
    expect([fields, faults]).toEqual([[], [expect.stringContaining('no field holds the id')]]);
  });

  it.each([
    [['a.dbf', 'a.prj'], '.shp file is missing'],
    [['a.kml', 'a.geojson'], 'only one file'],
    [['a.gpkg'], 'several layers: '],
  ])('refuses %j', async (names, cause) => {
    expect((await upload(names)).faults).toEqual([expect.stringContaining(cause)]);
  });

  it('gives the fields of a file that is refused, to choose from', async () => {
    const { areas, fields } = await upload(['a.geojson'], { idField: 'oznaka' });
    expect([areas, fields]).toEqual([undefined, ['postaja', 'odlocba']]);
  });
});
