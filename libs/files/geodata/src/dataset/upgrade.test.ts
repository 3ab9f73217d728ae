import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { write } from '../rasters/rasters.fixture';
import { Archive } from './archive';
import { openDatasets } from './datasets';
import { asVersion1, idOf, manifestOf } from './manifest';
import { box, smallWorld, totalOf } from './small-world.fixture';

const { path, file, raster, vectors } = smallWorld();
const terrain = [await raster('flat.tif', () => 300)];
const square = box(0, 0, 10, 10);
const peopleIn = async (dataset) => Math.round(await totalOf(await dataset, 'population'));
let made = 0;

/** An archive as version 1 left it, and a way to start on it. */
async function archivedInVersion1(files) {
  const archiveFolder = path(`archive-${++made}`);
  const manifest = asVersion1(await manifestOf(files));
  await new Archive(archiveFolder).keep(manifest, files);
  const start = (choices = {}) => openDatasets({ files: { ...files, ...choices }, archiveFolder });
  return { id: idOf(manifest), archiveFolder, start };
}

it('keeps the id of files that both versions read alike, whatever is said of them', async () => {
  const { id, archiveFolder, start } = await archivedInVersion1({
    terrain,
    population: vectors('a.json', [square, { pop: 5 }]),
  });
  expect((await start()).current).toMatchObject({ id, notes: [expect.stringContaining('read from "pop"')] });
  expect((await start({ populationField: 'pop' })).current.id).toBe(id);
  expect(readdirSync(archiveFolder)).toEqual([id]);
});

it.each([
  ['a column of counts', vectors('b.json', [square, { T: 500, M: 240, F: 260, COUNT: 1 }]), 1, 500],
  ['a column of systems', file('b.csv', 'e,n,pop,crs\n460000,115000,500,D48'), 250, 65],
])('gives a new id to a census with %s, and serves the old as it was', async (_, population, before, now) => {
  const { id, start } = await archivedInVersion1({ terrain, population });
  const datasets = await start();
  expect(datasets.current.id).not.toBe(id);
  expect([await peopleIn(datasets.get(id)), await peopleIn(datasets.current)]).toEqual([before, now]);
  expect((await start()).current.id).toBe(datasets.current.id);
});

it('goes on serving what it would now refuse, says so, and keeps a choice in the archive', async () => {
  const population = vectors('c.json', ...[2021, 2022].map((year) => [square, { year, pop: 100 }]));
  const { id, start } = await archivedInVersion1({ terrain, population });
  const { current } = await start();
  expect([current.id, await peopleIn(current)]).toEqual([id, 200]);
  expect(current.warning).toMatch(/would be refused: .*"year" tells them apart/);
  await expect(start({ populationWhere: ['year=1999'] })).rejects.toThrow('is nowhere "1999"');

  const chosen = (await start({ populationWhere: ['year=2022'] })).current.id;
  expect(await peopleIn((await start()).get(chosen))).toBe(100);
  await expect(openDatasets({ files: { terrain, population }, archiveFolder: path('new') })).rejects.toThrow('"year"');
});

it('leaves a .txt sheet unread in an archived folder', async () => {
  write(path('tiles', 'TM1_490_119.txt'), '490050 119950 1\n490150 119950 1\n490050 119850 1\n490150 119850 1\n');
  await raster('tiles/a.tif', () => 300);
  const { id, start } = await archivedInVersion1({ terrain: [path('tiles')] });
  const datasets = await start();
  expect([(await datasets.get(id)).grid.columns, datasets.current.grid.columns]).toEqual([300, 302]);
});

it('keeps an overriding system in the archive', async () => {
  const { start } = await archivedInVersion1({ terrain });
  const { id, grid } = (await start({ overrideCrs: [{ file: 'flat.tif', epsg: 3912 }] })).current;
  expect(Math.abs(grid.westM - (460_000 - 371))).toBeLessThan(100);
  expect((await (await start()).get(id)).grid).toEqual(grid);
});
