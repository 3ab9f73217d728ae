import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { GDAL, describeWith } from '@doseg/testing';
import { expect, it } from 'vitest';
import { openDatasets } from './datasets';
import { openDataset } from './open-dataset';
import { box, rowOf, smallWorld, totalOf } from './small-world.fixture';

const { path, file, raster, vectors, census } = smallWorld();
const terrain = [await raster('flat.tif', () => 300)];

function overwrite(archived, content) {
  chmodSync(archived, 0o644);
  writeFileSync(archived, content);
}

it('serves a dataset by its id after its files are replaced', async () => {
  const archiveFolder = path('replaced');
  const files = { terrain: [await raster('t.tif', () => 1)], population: census([5, 5, 40]), censusSquareM: 200 };
  const conductivity = vectors('ground.json', [box(0, 0, 9, 9), { gnd_cond: 3 }]);
  const ground = readFileSync(conductivity, 'utf8');
  const first = await openDatasets({ files: { ...files, conductivity }, archiveFolder });
  await raster('t.tif', () => 2);
  rmSync(path('ground.json'));
  expect(await rowOf(first.current, 'elevation', 0, 0)).toEqual([1]);
  await first.close();

  const second = await openDatasets({ files: { terrain: files.terrain }, archiveFolder });
  const earlier = await second.get(first.current.id);
  expect(await rowOf(await second.get(''), 'elevation', 0, 0)).toEqual([2]);
  expect(await rowOf(earlier, 'elevation', 0, 0)).toEqual([1]);
  expect(await rowOf(earlier, 'population', 3, 5, 4)).toEqual([0, 10, 10, 0]);
  expect(earlier.sources).toEqual(first.current.sources);
  expect(readFileSync(earlier.files.conductivity, 'utf8')).toBe(ground);
  await second.close();
});

it('keeps one whole copy when replicas start together, under the id that it has without an archive', async () => {
  const replicas = await Promise.all(
    [1, 2, 3, 4].map(() => openDatasets({ files: { terrain }, archiveFolder: path('race') })),
  );
  const { id } = await openDataset({ terrain });
  expect(replicas.map(({ current }) => current.id)).toEqual([id, id, id, id]);
  expect(readdirSync(path('race'))).toEqual([id]);
});

it('finds what another replica archives later', async () => {
  const files = { terrain, censusSquareM: 5 };
  const { id } = await openDataset(files);
  const replica = await openDatasets({ files: { terrain }, archiveFolder: path('later') });
  await expect(replica.get(id)).rejects.toMatchObject({ code: 'not-found' });
  await openDatasets({ files, archiveFolder: path('later') });
  expect((await replica.get(id)).censusSquareM).toBe(5);
  await expect(replica.get(`../later/${id}`)).rejects.toMatchObject({ code: 'not-found' });
});

it('writes nothing to an archive that has the dataset, so it may be read-only', async () => {
  const options = { files: { terrain }, archiveFolder: path('frozen') };
  const { id } = (await openDatasets(options)).current;
  chmodSync(path('frozen'), 0o555);
  const { mtimeMs } = statSync(path('frozen'));
  const again = await openDatasets(options).finally(() => chmodSync(path('frozen'), 0o755));
  expect(again.current.id).toBe(id);
  expect(statSync(path('frozen')).mtimeMs).toBe(mtimeMs);
});

it('refuses to serve what it cannot keep, and keeps no bad files', async () => {
  await expect(openDatasets({ files: { terrain }, archiveFolder: file('a-file', '') })).rejects.toThrow('not a folder');
  const files = { terrain, territory: file('bad.geojson', '{') };
  await expect(openDatasets({ files, archiveFolder: path('bad') })).rejects.toThrow(
    `${files.territory}, line 1: it is not valid`,
  );
  expect(existsSync(path('bad'))).toBe(false);
});

it('never serves a copy that has changed, or that needs another release', async () => {
  const archiveFolder = path('damaged');
  const { id } = (await openDatasets({ files: { terrain, population: census([5, 5, 40]) }, archiveFolder })).current;
  const later = await openDatasets({ files: { terrain }, archiveFolder });
  overwrite(path('damaged', id, '2-population', 'people.csv'), readFileSync(census([5, 5, 41])));
  await expect(later.get(id)).rejects.toThrow('is damaged: its files have changed');
  overwrite(path('damaged', id, 'manifest.json'), '{"version": 3}');
  await expect(later.get(id)).rejects.toThrow('needs the release of Doseg that archived it');
});

describeWith([GDAL], 'sources of several files', () => {
  it('keeps a folder of tiles, a Shapefile with its parts, and the layer of a GeoPackage', async () => {
    mkdirSync(path('sources', 'tiles'), { recursive: true });
    await raster('sources/tiles/a.tif', () => 7);
    const boxes = vectors(
      'boxes.geojson',
      [box(0, 0, 10, 10), { name: 'Brod' }],
      [box(10, 0, 20, 10), { name: 'Dol' }],
    );
    const convert = (name, ...options) => execFileSync('ogr2ogr', [path('sources', name), boxes, ...options]);
    convert('m.shp');
    convert('a.gpkg', '-nln', 'both');
    convert('a.gpkg', '-update', '-nln', 'one', '-limit', '1');
    const files = {
      terrain: [path('sources', 'tiles')],
      territory: path('sources', 'a.gpkg#one'),
      municipalities: path('sources', 'm.shp'),
    };
    const { id } = (await openDatasets({ files, archiveFolder: path('several') })).current;
    writeFileSync(path('sources', 'm.cpg'), 'UTF-8');
    expect((await openDataset(files)).id).not.toBe(id);
    rmSync(path('sources'), { recursive: true });

    const kept = await (await openDatasets({ files: { terrain }, archiveFolder: path('several') })).get(id);
    expect(await rowOf(kept, 'elevation', 0, 0)).toEqual([7]);
    expect(await totalOf(kept, 'territory')).toBe(100);
    expect(kept.municipalities.map(({ name }) => name)).toEqual(['Brod', 'Dol']);
  });
});
