import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@doseg/testing';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { openTerrain } from './open-terrain';
import { readAll, readTerrain, refusal, write } from './rasters.fixture';

const scratch = scratchFolder();
const points = Array.from({ length: 400 }, (_, i) => [
  462_000 + 20 * (i % 20),
  101_000 + 20 * Math.floor(i / 20),
  300 + i,
]);
const sheet = (delimiter, heading = '') => heading + points.map((point) => point.join(delimiter)).join('\r\n');
const alone = await readTerrain(write(scratch('aloneD96.xyz'), sheet(' ')));

it.each([
  ['TM1_462_101.txt', sheet(';')],
  ['aD96.TXT', Buffer.from(`\uFEFF${sheet('\t')}`, 'utf16le')],
  ['aD96.csv', sheet(',', 'X,Y,Z\n')],
  ['aD96.dat', sheet(' ', 'List 462 101\n')],
  ['aD96.txt.gz', gzipSync(sheet(' '))],
])('reads %s in a folder and in a zip as it does alone', async (name, content) => {
  const inFolder = write(scratch(`${name}-folder`, 'below', name), content);
  const zip = write(scratch(`${name}.zip`), zipSync({ [name]: Buffer.from(content) }));
  for (const path of [inFolder, scratch(`${name}-folder`), zip]) expect(await readTerrain(path), path).toEqual(alone);
});

it('reads a lidar sheet named for D48/GK in that system', async () => {
  expect(await readTerrain(write(scratch('GK1_462_101.txt'), sheet(';')))).toEqual(
    await readTerrain(write(scratch('aloneD48.xyz'), sheet(' '))),
  );
});

it('passes over other texts, and says so', async () => {
  write(scratch('mixed', 'read-me.txt'), 'Lidar, 2015\n1 2 3\n');
  write(scratch('mixed', 'people.csv'), sheet(',', 'easting,northing,population\n'));
  await expect(openTerrain([scratch('mixed')])).rejects.toMatchObject(refusal(/no raster.*people.csv, read-me.txt/));
  write(scratch('mixed', 'TM1_462_101.txt'), sheet(';'));
  const notes = [];
  expect(await readAll(openTerrain([scratch('mixed')], [{ onNote: (note) => notes.push(note) }]))).toEqual(alone);
  expect(notes).toEqual([expect.stringMatching(/Passed over.*people.csv, read-me.txt/)]);
});

it('refuses zips nested past the limit', async () => {
  const nested = (depth) =>
    zipSync(depth > 1 ? { 'a.zip': nested(depth - 1) } : { 'aD96.xyz': Buffer.from(sheet(' ')) });
  expect(await readTerrain(write(scratch('two.zip'), nested(2)))).toEqual(alone);
  await expect(readTerrain(write(scratch('three.zip'), nested(3)))).rejects.toMatchObject(refusal(/limit of 2/));
});
