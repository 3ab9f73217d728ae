import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { openDatasets } from './datasets';
import { smallWorld } from './small-world.fixture';

const { path, raster, census } = smallWorld();
const files = { terrain: [await raster('flat.tif', () => 300)], population: census([5, 5, 40]) };

function edit(file, change) {
  chmodSync(file, 0o644);
  writeFileSync(file, change(readFileSync(file, 'latin1')), 'latin1');
}

it.each([
  ['its folder is deleted', (home) => rmSync(home, { recursive: true })],
  ['its manifest is deleted', (home) => rmSync(`${home}/manifest.json`)],
  ['its manifest is cut short', (home) => edit(`${home}/manifest.json`, (text) => text.slice(0, 40))],
  [
    'a hash in its manifest is changed',
    (home) => edit(`${home}/manifest.json`, (text) => text.replace(/"sha256": "/, '$&0')),
  ],
  ['a source is deleted', (home) => rmSync(`${home}/2-population`, { recursive: true })],
  ['a file is changed', (home) => edit(`${home}/1-terrain/flat.tif`, (bytes) => `${bytes} `)],
])('fails for an open dataset once %s', async (name, damage) => {
  const datasets = await openDatasets({ files, archiveFolder: path(name) });
  onTestFinished(() => datasets.close());
  const { id } = datasets.current;
  await datasets.checkArchive(id);
  damage(path(name, id));
  const fault = { code: 'precondition', message: expect.stringMatching(/Restore .* from a backup/) };
  await expect(datasets.checkArchive(id)).rejects.toMatchObject(fault);
});
