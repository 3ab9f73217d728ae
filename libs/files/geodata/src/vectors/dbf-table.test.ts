import { expect, it } from 'vitest';
import { parseTable } from './dbf-table';

/** Each field is a name and a type, and is 6 bytes wide. Each record is a flag and its values. */
function table(fields, ...records) {
  const header = Buffer.alloc(32);
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(33 + 32 * fields.length, 8);
  header.writeUInt16LE(1 + 6 * fields.length, 10);
  const descriptions = fields.map(([name, type]) => `${name.padEnd(11, '\0')}${type}\0\0\0\0\x06`.padEnd(32, '\0'));
  const rows = records.map(([flag, ...values]) => flag + values.map((value) => value.padEnd(6)).join(''));
  return Buffer.concat([header, Buffer.from(`${descriptions.join('')}\r${rows.join('')}`, 'latin1')]);
}
const recordsOf = async (bytes, cpg) => (await parseTable(bytes, 'a.dbf', cpg)).records;

it('marks a deleted record', async () => {
  expect(await recordsOf(table([['n', 'N']], ['*', '1'], [' ', '2']))).toEqual([undefined, { n: 2 }]);
});

it('ends a value at a zero byte, and reads a type that it does not know as text', async () => {
  const fields = [
    ['n', 'N'],
    ['name', 'C'],
    ['v', 'V'],
  ];
  expect(await recordsOf(table(fields, [' ', '12\0\0\0\0', 'Vir\0ab', 'x']))).toEqual([{ n: 12, name: 'Vir', v: 'x' }]);
});

it.each([
  ['852', '\xacrna'],
  ['ANSI 1250', '\xc8rna'],
  ['UTF-8', '\xc4\x8crna'],
])('reads names and values in %s', async (cpg, text) => {
  expect(await recordsOf(table([[text, 'C']], [' ', text]), cpg)).toEqual([{ Črna: 'Črna' }]);
});

it('refuses a table that ends before its last record', async () => {
  await expect(recordsOf(table([['n', 'N']], [' ', '1'], ['\x1a', '2']))).rejects.toThrow('a.dbf: it is cut short');
  await expect(recordsOf(table([['n', 'N']], [' ', '123456']).subarray(0, -2))).rejects.toThrow('it is cut short');
});
