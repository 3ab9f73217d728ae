import { Verdict } from '@doseg/act';
import { cellAt, cellCentre, hasCell } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectedCoverage } from './expected-coverage';

const LATTICE = { westM: 0, northM: 0 };
const [side, shift] = [fc.integer({ min: 1, max: 6 }), fc.integer({ min: 0, max: 4 })];

const raster = (offsetM) =>
  fc.tuple(shift, shift, side, side).chain(([column, row, columns, rows]) =>
    fc.record({
      grid: fc.constant({ westM: 100 * column + offsetM, northM: -100 * row + offsetM, columns, rows }),
      verdicts: fc.uint8Array({ minLength: columns * rows, maxLength: columns * rows, min: 1, max: Verdict.Covered }),
    }),
  );

function covers({ grid, verdicts }, point) {
  const cell = cellAt(grid, point);
  return hasCell(grid, cell) && verdicts[cell.row * grid.columns + cell.column] === Verdict.Covered;
}

it('gives the lost and gained cells of the baseline rule, on the lattice of another dataset too', () => {
  const rasters = fc.record({ legal: raster(0), baseline: raster(0), latest: fc.oneof(raster(0), raster(30)) });
  fc.assert(
    fc.property(rasters, (all) => {
      const expected = expectedCoverage(all);
      for (let cell = 0; cell < 100; cell++) {
        const point = cellCentre(LATTICE, { column: cell % 10, row: Math.floor(cell / 10) });
        const [legal, baseline, latest, before] = [all.legal, all.baseline, all.latest, expected].map((each) =>
          covers(each, point),
        );
        expect([before && !latest, latest && !before]).toEqual([
          legal && baseline && !latest,
          latest && !legal && !baseline,
        ]);
      }
    }),
  );
});
