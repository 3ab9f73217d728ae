import { Verdict } from '@doseg/act';
import { cellAt, cellCentre, hasCell } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coveredCells, inBoth, rasterOf, without } from './cell-set';

const [cornerM, side] = [fc.integer({ min: -400, max: 400 }), fc.integer({ min: 1, max: 8 })];
const raster = fc
  .record({
    grid: fc.record({ westM: cornerM, northM: cornerM, columns: side, rows: side }),
    cells: fc.array(fc.constantFrom(0, 1, 2, 3, 3, 3), { minLength: 64, maxLength: 64 }),
  })
  .map(({ grid, cells }) => ({ grid, verdicts: Uint8Array.from(cells.slice(0, grid.columns * grid.rows)) }));

it('looks each cell up by its centre, on any two grids', () => {
  const holds = (one, other) => {
    const inOther = (i) => {
      const centre = cellCentre(one.grid, { column: i % one.grid.columns, row: Math.floor(i / one.grid.columns) });
      const cell = cellAt(other.grid, centre);
      return (
        hasCell(other.grid, cell) && other.verdicts[cell.row * other.grid.columns + cell.column] === Verdict.Covered
      );
    };
    const coveredOf = ({ verdicts }) => [...verdicts.keys()].filter((i) => verdicts[i] === Verdict.Covered);
    const sets = [one, other].map(coveredCells);
    expect(coveredOf(rasterOf(inBoth(...sets)))).toEqual(coveredOf(one).filter(inOther));
    expect(coveredOf(rasterOf(without(...sets)))).toEqual(coveredOf(one).filter((i) => !inOther(i)));
  };
  fc.assert(fc.property(raster, raster, holds), { numRuns: 500 });
});
