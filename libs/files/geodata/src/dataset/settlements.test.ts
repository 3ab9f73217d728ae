import { expect, it } from 'vitest';
import { settlementsOf } from './settlements';

const grid = { westM: 0, northM: 100_000, columns: 1000, rows: 1000 };
const box = (column, row, columns, rows) => {
  const [west, east, north, south] = [
    100 * column,
    100 * (column + columns),
    100 * (1000 - row),
    100 * (1000 - row - rows),
  ];
  return Float64Array.of(west, south, east, south, east, north, west, north, west, south);
};
const runsOf = (areas) => [...settlementsOf([{ name: 'a', eastingM: 0, northingM: 0, areas }], grid)][0].runs;

it('gives the cells of a polygon around its hole, and beyond the grid', () => {
  expect(runsOf([[box(-1, 4, 4, 3), box(0, 5, 1, 1)]])).toEqual([4, -1, 4, 5, -1, 1, 5, 1, 2, 6, -1, 4]);
});

it('counts overlapping parts once, over several bands of rows', () => {
  const expected = Array.from({ length: 300 }, (_, row) => [row, 0, 3]).flat();
  expect(runsOf([[box(0, 0, 2, 300)], [box(1, 0, 2, 300)]])).toEqual(expected);
});

it('has no cells for a point, or for a polygon between centres', () => {
  expect([runsOf(undefined), runsOf([[box(3.6, 3.6, 0.3, 0.3)]])]).toEqual([[], []]);
});
