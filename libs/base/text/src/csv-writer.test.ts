import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvBytes, csvCell } from './csv-writer';

it.each([
  ['=1+1', "'=1+1"],
  ['+386', "'+386"],
  ['-x', "'-x"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['a;=1+1', `"a;'=1+1"`],
  ['Radio "Ena", Žiri', '"Radio ""Ena"", Žiri"'],
  ['si-kum-94100', 'si-kum-94100'],
  [-1.5, '-1.5'],
  [undefined, ''],
])('writes %j as %j', (value, cell) => {
  expect(csvCell(value)).toBe(cell);
});

it('reads back as it was written', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ačŠž ,;"\r\n\t<') });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (rows) => {
      expect(parse(Buffer.from(csvBytes(rows)), { bom: true })).toEqual(rows);
    }),
  );
});
