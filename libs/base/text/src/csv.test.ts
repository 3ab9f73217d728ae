import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvRows } from './csv';
import { decodeText } from './decode';
import { csvTable } from './table';

it('splits any table as csv-parse does', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aš1,;\t|" \n'), maxLength: 6 });
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
  fc.assert(
    fc.property(table, fc.constantFrom(',', ';', '\t', '|'), fc.boolean(), (rows, delimiter, quoteAll) => {
      const write = (text) =>
        quoteAll || /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
      const text = rows.map((cells) => cells.map(write).join(delimiter)).join('\n');
      const expected = parse(text, { delimiter, relax_column_count: true, record_delimiter: '\n' })
        .map((cells, i) => ({ number: i + 1, cells: cells.map((one) => one.trim()) }))
        .filter(({ cells }) => cells.some(Boolean));
      expect([...csvRows(text, delimiter)]).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});

it('takes a quotation mark inside a cell as text', () => {
  expect([...csvRows(`a;46°07'38"N; "b;c" `, ';')][0].cells).toEqual(['a', `46°07'38"N`, 'b;c']);
});

it('marks a row whose quotation is never closed, and goes on with the next', () => {
  expect([...csvRows('a,"b\nc,d', ',')]).toMatchObject([{ unclosedQuote: true }, { number: 2, cells: ['c', 'd'] }]);
});

it('does not let a later quoted cell close a stray quotation mark', () => {
  expect([...csvRows('a,"Križ,1\nb,"Nanos",2', ',')]).toMatchObject([
    { number: 1, unclosedQuote: true },
    { number: 2, cells: ['b', 'Nanos', '2'] },
  ]);
});

it.each(['\n', '\r\n', '\r'])('numbers rows as a spreadsheet does when lines end in %j', (end) => {
  const { text } = decodeText(Buffer.from(['a,"b', 'c"', '', 'd,e'].join(end)), 'a.csv');
  expect([...csvRows(text, ',')]).toEqual([
    { number: 1, cells: ['a', 'b\nc'] },
    { number: 3, cells: ['d', 'e'] },
  ]);
});

it('finds the delimiter and the headings under a title that holds other delimiters', () => {
  const options = { isHeading: (cell) => ['x', 'y'].includes(cell), maxRows: 1 };
  expect(csvTable('sep=;\nPoints, all, of, them\n;;\nx;y\n1,5;2,5\n', 'a.csv', options)).toEqual({
    delimiter: ';',
    titles: expect.arrayContaining([{ number: 2, cells: ['Points, all, of, them'] }]),
    headings: { number: 4, cells: ['x', 'y'] },
    rows: [{ number: 5, cells: ['1,5', '2,5'] }],
  });
  expect(() => csvTable('x,y\n1,2\n3,4', 'a.csv', options)).toThrow('a.csv: it has more than the limit of 1 rows.');
  expect(() => csvTable('\n \n', 'a.csv', options)).toThrow('a.csv: it is empty.');
});
