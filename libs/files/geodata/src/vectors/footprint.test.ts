import { cellCentre } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Footprint } from './footprint';

const GRID = { westM: 0, northM: 0, columns: 6, rows: 4 };
const box = (west, north, east, south) =>
  Float64Array.from([west, north, east, north, east, south, west, south, west, north], (cells, i) =>
    i % 2 ? -100 * cells : 100 * cells,
  );
const drawn = (areas, window = { column: 0, row: 0, columns: 6, rows: 4 }) =>
  [...new Footprint(GRID, areas).mask(window)]
    .map((inside) => '.#'[inside])
    .join('')
    .match(new RegExp(`.{${window.columns}}`, 'g'));

it('takes the cells whose centres are inside, and leaves a hole', () => {
  expect(drawn([[box(0.6, 0.4, 5.4, 3.4), box(2, 1, 4, 2)]])).toEqual(['.####.', '.#..#.', '.####.', '......']);
});

it('unites areas that overlap', () => {
  expect(drawn([[box(0, 0, 3, 2)], [box(2, 1, 5, 3)]])).toEqual(['###...', '#####.', '..###.', '......']);
});

it('reaches beyond the grid', () => {
  expect(drawn([[box(-2, -1, 1, 1)]], { column: -3, row: -2, columns: 5, rows: 3 })).toEqual([
    '.....',
    '.###.',
    '.###.',
  ]);
});

it('gives a centre on a shared edge to just one of the neighbours', () => {
  const quarters = [box(0, 0, 2.5, 1.5), box(2.5, 0, 6, 1.5), box(0, 1.5, 2.5, 4), box(2.5, 1.5, 6, 4)];
  const cellsOf = (areas) => drawn(areas).join('').replaceAll('.', '').length;
  expect(quarters.reduce((sum, ring) => sum + cellsOf([[ring]]), 0)).toBe(24);
  expect(cellsOf(quarters.map((ring) => [ring]))).toBe(24);
});

it('agrees with a ray cast from every centre', () => {
  const metres = fc.integer({ min: -40_000, max: 40_000 }).map((whole) => whole + Math.SQRT1_2);
  const corner = fc.integer({ min: -150, max: 100 });
  const corners = fc.array(fc.tuple(metres, metres), { minLength: 3, maxLength: 12 });
  fc.assert(
    fc.property(corners, corner, corner, (points, column, row) => {
      const ring = Float64Array.from([...points, points[0]].flat());
      return new Footprint(GRID, [[ring]]).mask({ column, row, columns: 20, rows: 300 }).every((inside, i) => {
        const centre = cellCentre(GRID, { column: column + (i % 20), row: row + Math.floor(i / 20) });
        const { eastingM: x, northingM: y } = centre;
        const crossed = points.filter(([x1, y1], k) => {
          const [x2, y2] = points[(k + 1) % points.length];
          return y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1);
        });
        return inside === crossed.length % 2;
      });
    }),
    { numRuns: 50 },
  );
});
