import { expect, it } from 'vitest';
import { FM, faultsIn, stationsIn, table } from '../register.fixture';

const rowsOf = (column, cells) => table(...cells.map((cell, id) => ({ ...FM, id, [column]: cell })));

it('knows by a leading zero that a column groups its decimals', async () => {
  const stations = await stationsIn(
    rowsOf('erp_kw', ['2.000,000', '0.040,000', '0.000,000', '0.012,5', '1.500,000 kW']),
  );
  expect(stations.map(({ erpKw }) => erpKw)).toEqual([2, 0.04, 0, 0.0125, 1.5]);
});

it.each([
  ['erp_kw', ['2.000,000', '1.500,000', '1.250,000'], { decimalMark: '.' }, '--decimal-mark'],
  ['effective_heights_m', ['1.200 5', '5 1.300', '1.100 7'], { decimalMark: ',' }, '--decimal-mark'],
  ['valid_from', ['01/02/2024', '03/04/2024', '05/06/2024'], { dateOrder: 'dmy' }, '--date-order'],
])('says a doubt about %s once', async (column, cells, options, flag) => {
  expect(await faultsIn(rowsOf(column, cells))).toEqual([
    expect.stringMatching(`row 2, .*${flag}.* Likewise rows 3, 4.$`),
  ]);
  expect(await faultsIn(rowsOf(column, cells), options)).toEqual([]);
});
