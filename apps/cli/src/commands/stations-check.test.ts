import { existsSync, writeFileSync } from 'node:fs';
import { doseg, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';

const scratch = scratchFolder();
const HEADINGS = 'Oznaka;Ime;Frekvenca;Širina;Dolžina;Višina antene;P\n';
const HOW = ['--column', 'erp=P', '--power-unit', 'W', '--decimal-mark', 'comma'];

function saved(name, rows) {
  writeFileSync(scratch(name), `\uFEFF${HEADINGS}${rows}\n`, 'utf16le');
  return scratch(name);
}

it('prints a register as JSON, and the same again after converting it', async () => {
  const path = saved('good.csv', 'a;=Boč;98,9;46,1;14,5;40;1.500');
  const checked = await doseg(['stations', 'check', path, '--json', ...HOW]);
  expect(JSON.parse(checked.stdout)).toMatchObject([
    { id: 'a', name: '=Boč', frequencyMhz: 98.9, latitude: 46.1, erpKw: 1.5 },
  ]);
  await doseg(['stations', 'convert', path, '--to', 'csv', '--out', scratch('own.csv'), ...HOW]);
  expect(await doseg(['stations', 'check', scratch('own.csv'), '--json'])).toEqual(checked);
});

it('lists the faults of every file, exits with 2 and writes nothing', async () => {
  const paths = [saved('bad.csv', 'a;Boč;108,9;46,1;14,5;40;NaN'), scratch('absent.csv')];
  const { status, stderr } = await doseg([
    'stations',
    'convert',
    ...paths,
    '--to',
    't01',
    '--out',
    scratch('n.txt'),
    ...HOW,
  ]);
  expect(stderr.trim().split('\n')).toEqual([
    `${paths[0]}, row 2, "Frekvenca": 108,9 is outside 87.5–108 MHz.`,
    `${paths[0]}, row 2, "P": "NaN" is not a number.`,
    `${paths[1]}: cannot read it: there is no such file.`,
  ]);
  expect([status, existsSync(scratch('n.txt'))]).toEqual([2, false]);
});
