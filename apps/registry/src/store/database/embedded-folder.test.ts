import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { startInFolder } from './embedded-folder';

const scratch = scratchFolder();

it.each([
  ['older', { PG_VERSION: '17\n' }, /holds a database of PostgreSQL 17, and this release embeds PostgreSQL 19\. Back/],
  ['newer', { PG_VERSION: '20\n' }, /holds a database of PostgreSQL 20/],
  ['damaged', { PG_VERSION: '\0\0\0' }, /PG_VERSION is damaged/],
  ['unmarked', { 'postgresql.conf': '' }, /cannot open the register in it: .*PG_VERSION/],
  ['gutted', { PG_VERSION: '19\n' }, /cannot open the register in it: (?!\[object)/],
])('says what is wrong with a folder that is %s, and leaves it as it is', async (name, files, message) => {
  mkdirSync(scratch(name, 'postgres'), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(scratch(name, 'postgres', file), text);
  await expect(startInFolder(scratch(name))).rejects.toThrow(message);
  expect(readdirSync(scratch(name, 'postgres'))).toEqual(Object.keys(files));
});
