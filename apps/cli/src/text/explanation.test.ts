import { expect, it } from 'vitest';
import { cellHeading, signedDb } from './explanation';

it('names a cell in both systems, to the metre', () => {
  const place = { latitude: 46.051437, longitude: 14.5, eastingM: 461_750, northingM: 101_250 };
  expect(cellHeading(place)).toBe('The cell at 46.05144, 14.50000 (D96/TM 461750, 101250)');
});

it('gives no sign to what rounds to zero', () => {
  expect([1, 0.004, -0.004, -1].map(signedDb)).toEqual(['+1.00', '0.00', '0.00', '-1.00']);
});
