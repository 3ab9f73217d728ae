import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalMarksOf, parseNumber, readNumber } from './numbers';

it('reads back any number as any locale formats it', () => {
  const formats = Object.entries({ en: '.', sl: ',', fr: ',', 'de-CH': '.' }).map(([locale, mark]) => ({
    mark,
    format: new Intl.NumberFormat(locale, { useGrouping: true }),
  }));
  fc.assert(
    fc.property(
      fc.integer(),
      fc.constantFrom(1, 10, 1000),
      fc.constantFrom(...formats),
      (whole, scale, { format, mark }) => {
        expect(parseNumber(format.format(whole / scale), mark)).toBe(whole / scale);
      },
    ),
    { numRuns: 1000 },
  );
});

it('gives both readings of a doubtful number, and no value without a mark', () => {
  expect(readNumber('1.500')).toEqual({ value: 1.5, mark: '.', ifThousands: 1500 });
  expect(parseNumber('1,500')).toBeNaN();
  expect(['0,500', '1,50', '1234.500', '2.000,000', '1,5E+03'].map((text) => parseNumber(text))).toEqual([
    0.5, 1.5, 1234.5, 2000, 1500,
  ]);
  expect([...decimalMarksOf(['1.500', '12', '0,5', '1.000.000'])]).toEqual([',']);
});

it.each(['', 'NaN', 'Infinity', '1e999', '0x10', '1.2.3', '1,23,456', '1.000.5', '12 34', '-', '.'])(
  'refuses "%s"',
  (text) => {
    expect(readNumber(text)).toBeUndefined();
  },
);
