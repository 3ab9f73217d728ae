import { readFileSync, readdirSync } from 'node:fs';
import { sha256 } from '@doseg/file-io';
import { openDataset } from '@doseg/geodata';
import { tilesOver, wholeWindow } from '@doseg/grid';
import { scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { writeDemoData } from './demo-data';

const path = scratchFolder();

async function total(dataset, layer) {
  let sum = 0;
  for (const tile of tilesOver(wholeWindow(dataset.grid))) {
    const values = await dataset.tile(layer, tile);
    sum += typeof values === 'number' ? values * 256 ** 2 : values.reduce((part, value) => part + value, 0);
  }
  return sum;
}

it('writes a dataset that is marked as synthetic, with as much land as the scale says', async () => {
  const { files } = await writeDemoData(path('tenth'), { scale: 0.1 });
  const dataset = await openDataset(files);
  expect(dataset.synthetic).toBe(true);
  expect(dataset.notes.filter((note) => !note.includes(' are read from '))).toEqual([]);
  const SLOVENIA_CELLS = 2_027_100;
  expect((await total(dataset, 'territory')) / SLOVENIA_CELLS).toBeCloseTo(0.1, 2);
  expect(await total(dataset, 'population')).toBeGreaterThan(400_000);
  expect((await dataset.outlines()).places[0].name).toBe('Vzorčno mesto');
  await dataset.close();
});

it('writes the same bytes every time, and calls every station made up', async () => {
  const hashesIn = (folder) => readdirSync(path(folder)).map((name) => sha256(readFileSync(path(folder, name))));
  const { fmRegister, mfRegister } = await writeDemoData(path('first'), { scale: 0.02 });
  await writeDemoData(path('second'), { scale: 0.02 });
  expect(hashesIn('second')).toEqual(hashesIn('first'));
  const rows = [fmRegister, mfRegister].flatMap((file) => readFileSync(file, 'utf8').trim().split('\n').slice(1));
  expect(rows).toHaveLength(9);
  for (const row of rows) expect(row).toMatch(/,Made-up .*,everything$/);
});

it('refuses a scale that it cannot make', async () => {
  await expect(writeDemoData(path('none'), { scale: 0 })).rejects.toThrow('scale: 0 is outside 0.01–25.');
});
