import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { backupFiles, linesOf } from './backup.fixture';

const { save, saveLines } = backupFiles();
const time = '2030-06-01T10:00:00.000Z';
const header = { format: 'doseg-backup', formatVersion: 1, version: '0.0.0', schemaVersion: 1, time };
const page = (value) => ({ kind: 'rows', table: 't', columns: ['a', 'b'], rows: [[value, null]] });
const lines = [header, page('Krvavec\n"č"\u2028'), page('')];
const sound = readFileSync(await saveLines(lines));
const text = gunzipSync(sound).toString();

const refusalOf = async (content) => linesOf(await save(content)).catch(({ code, message }) => `${code}: ${message}`);

it('reads what was written, also a line longer than its buffers', async () => {
  const long = [...lines, page('ž'.repeat(2 ** 20))];
  expect(await linesOf(await saveLines(long))).toEqual(long);
});

it('says that a file is cut, wherever that is', async () => {
  for (let length = 1; length < sound.length; length++) {
    expect(await refusalOf(sound.subarray(0, length)), `${length}`).toMatch(/^invalid-input: .*it is cut short/);
  }
});

it('refuses a changed bit, unless it is in a part of gzip that holds no content', async () => {
  for (let at = 0; at < sound.length; at++) {
    const outcome = await refusalOf(sound.map((byte, i) => (i === at ? byte ^ (1 << (at % 8)) : byte)));
    if (typeof outcome === 'string') expect(outcome, `${at}`).toMatch(/^(invalid-input|precondition): /);
    else expect(outcome, `${at}`).toEqual(lines);
  }
});

it.each([
  ['nothing', '', /it is empty/],
  ['a table', 'id,name\na,b\n', /not a file that `doseg backup` wrote/],
  ['a gzipped dump', gzipSync('-- PostgreSQL database dump\n'), /not a file that `doseg backup` wrote/],
  ['an edited value', gzipSync(text.replace('Krvavec', 'Nanos')), /its checksum does not match/],
  ['a lost line', gzipSync(text.split('\n').toSpliced(1, 1).join('\n')), /its checksum does not match/],
  ['a lost end', gzipSync(text.split('\n').toSpliced(3, 1).join('\n')), /it is cut short/],
  ['an unknown line', gzipSync(text.replace('"rows"', '"sql"')), /line 2 cannot be read/],
  ['two backups in one file', Buffer.concat([sound, sound]), /there is more after its end/],
  ['a newer format', gzipSync(text.replace(':1,', ':2,')), /^precondition: .*format 2.*newer release/],
])('refuses %s', async (_, content, cause) => {
  expect(await refusalOf(content)).toMatch(cause);
});
