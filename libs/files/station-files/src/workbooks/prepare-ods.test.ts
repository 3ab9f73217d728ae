import { expect, it } from 'vitest';
import { faultsIn, stationsIn } from '../register.fixture';
import { HEADINGS, ROW, archive, ods, odsRow } from './workbook.fixture';

const register = (...rows) => ods({ a: [odsRow(HEADINGS), ...rows] });
const repeated = (value, columns) => [
  `<table:table-cell table:number-columns-repeated="${columns}" office:value-type="float" office:value="${value}"/>`,
];

it('reads values that have no text, and repeated ones', async () => {
  expect(await stationsIn(register(odsRow([7, 98.9, 46.1, repeated(15, 3)])))).toMatchObject([
    { id: '7', longitude: 15, antennaHeightM: 15, erpKw: 0.015 },
  ]);
});

it('counts empty and repeated rows', async () => {
  const empty = '<table:table-row table:number-rows-repeated="3"/>';
  expect(await faultsIn(register(empty, odsRow(ROW, 'table:number-rows-repeated="2"')))).toEqual([
    'r.csv, row 6, "Oznaka": "7" is a duplicate of the id in row 5.',
  ]);
});

it('passes over empty cells repeated to the end of the sheet, but refuses a value repeated so', async () => {
  const toTheEnd = (cell) => register(odsRow(ROW), odsRow([cell], 'table:number-rows-repeated="1048574"'));
  expect(await stationsIn(toTheEnd(['<table:table-cell table:number-columns-repeated="16384"/>']))).toHaveLength(1);
  expect(await faultsIn(toTheEnd(repeated(1, 16_384)))).toEqual([expect.stringContaining('limit of 256 MiB')]);
});

it('stops at the limits of rows and columns', async () => {
  expect(await faultsIn(register(odsRow([repeated(1, 4097)])))).toEqual([expect.stringContaining('4096 columns')]);
  expect(await faultsIn(register(odsRow([1], 'table:number-rows-repeated="200000"')))).toEqual([
    expect.stringContaining('200000 rows'),
  ]);
});

it.each([
  ['<table:table-cell table:formula="of:=[.Z1]"/>', '#UNCALCULATED!'],
  [
    '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"><text:p>Err:502</text:p></table:table-cell>',
    '#ERROR!',
  ],
])('never takes a failed formula for a name', async (cell, error) => {
  expect(await faultsIn(register(odsRow([...ROW, [cell]])))).toEqual([
    expect.stringContaining(`${error} is the error of a formula`),
  ]);
});

it('names a password', async () => {
  const bytes = archive({ 'META-INF/manifest.xml': '<manifest:encryption-data/>', 'content.xml': '?' });
  expect(await faultsIn(bytes)).toEqual([expect.stringContaining('has a password')]);
});
