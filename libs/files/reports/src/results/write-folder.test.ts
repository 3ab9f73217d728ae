import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { writeFolder } from './write-folder';

const scratch = scratchFolder();
const result = (station, text, ...names) => [
  { name: 'summary.json', bytes: Buffer.from(JSON.stringify({ station })) },
  ...names.map((name) => ({ name, bytes: Buffer.from(text) })),
];
const contents = (folder) => readdirSync(folder, { recursive: true }).sort();

it('replaces an earlier result, its annex too, and keeps what the user put there', () => {
  const folder = writeFolder(scratch('again'), 'a', result('a', 'old', 'map.png', 'annex.pdf'));
  mkdirSync(`${folder}/letters`);
  writeFileSync(`${folder}/letters/reply.txt`, 'mine');
  writeFolder(scratch('again'), 'a', result('a', 'new', 'map.png'));
  expect(contents(scratch('again'))).toEqual(['a', 'a/letters', 'a/letters/reply.txt', 'a/map.png', 'a/summary.json']);
  expect(readFileSync(`${folder}/map.png`, 'utf8')).toBe('new');
});

it('removes nothing from a folder that held no result', () => {
  mkdirSync(scratch('own', 'a'), { recursive: true });
  writeFileSync(scratch('own', 'a', 'annex.pdf'), 'mine');
  expect(contents(writeFolder(scratch('own'), 'a', result('a', '')))).toEqual(['annex.pdf', 'summary.json']);
});

it('leaves nothing new when a file cannot be written', () => {
  const broken = result('a', 'new', 'map.png', 'no/such/folder');
  expect(() => writeFolder(scratch('broken'), 'a', broken)).toThrow('cannot write it');
  expect(contents(scratch('broken'))).toEqual([]);

  const folder = writeFolder(scratch('broken'), 'a', result('a', 'old', 'map.png'));
  expect(() => writeFolder(scratch('broken'), 'a', broken)).toThrow('cannot write it');
  expect(contents(folder)).toEqual(['map.png', 'summary.json']);
  expect(readFileSync(`${folder}/map.png`, 'utf8')).toBe('old');
});

it("refuses a folder with another station's result, as where a disk ignores case", () => {
  writeFolder(scratch('case'), 'a', result('A', 'old'));
  expect(() => writeFolder(scratch('case'), 'a', result('a', 'new'))).toThrow('holds the result of station "A"');
});

it('names what is in the way', () => {
  writeFileSync(scratch('file'), '');
  expect(() => writeFolder(scratch(), 'file', result('file', ''))).toThrow('a file is in the way');
  expect(() => writeFolder(scratch('file'), 'a', result('a', ''))).toThrow('is a file, not a folder');
  mkdirSync(scratch('odd', 'a', 'map.png'), { recursive: true });
  expect(() => writeFolder(scratch('odd'), 'a', result('a', '', 'map.png'))).toThrow('a folder is in the way');
});
