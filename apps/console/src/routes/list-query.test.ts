import { expect, it } from 'vitest';
import { searchFor } from './list-query';

it.each([
  ['98.9', 98_900_000],
  [' 98,9 MHz', 98_900_000],
  ['918', 918_000],
])('finds the frequency %s', (text, hertz) => {
  expect(searchFor(text)).toEqual({ minFrequencyHz: hertz, maxFrequencyHz: hertz });
});

it.each(['Krvavec', '38100-1/2026', '202', ''])('finds the text "%s"', (query) => {
  expect(searchFor(query)).toEqual({ query });
});
