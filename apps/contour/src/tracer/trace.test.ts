import { cellAt, cellCentre, hasCell } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { INSIDE, OUTSIDE, geometryOf, invalidity, locateCentres, randomRasters, verdicts } from './masks.fixture';
import { traceCoverage, traceDifference } from './trace';

const moved = ({ grid, values }, eastM, northM) => ({
  grid: { ...grid, westM: grid.westM + eastM, northM: grid.northM + northM },
  values,
});

function isCovered({ grid, values }, point) {
  const cell = cellAt(grid, point);
  return hasCell(grid, cell) && values[cell.row * grid.columns + cell.column] === 3;
}

function expectOnlyIn(region, raster, other) {
  const { columns } = raster.grid;
  const expected = Array.from(raster.values, (verdict, i) => {
    const centre = cellCentre(raster.grid, { column: i % columns, row: Math.floor(i / columns) });
    return verdict === 3 && !isCovered(other, centre) ? INSIDE : OUTSIDE;
  });
  const geometry = geometryOf(region.polygons);
  expect(invalidity(geometry)).toBeUndefined();
  expect(locateCentres(geometry, raster.grid)).toEqual(expected);
  expect(region.areaKm2).toBe(expected.filter((place) => place === INSIDE).length / 100);
}

it('finds no difference where only the reason for no coverage changes', () => {
  const { lost, gained } = traceDifference(verdicts`##x.`, verdicts`##._`);
  expect([lost.polygons, gained.polygons]).toEqual([[], []]);
});

it('loses and gains cell for cell, between any two windows and lattices', () => {
  const offset = fc
    .tuple(fc.integer({ min: -20, max: 20 }), fc.constantFrom(0, 0, 20, -49, 35.5))
    .map(([cells, metres]) => 100 * cells + metres);
  fc.assert(
    fc.property(randomRasters(20), randomRasters(20), offset, offset, (before, other, eastM, northM) => {
      const after = moved(other, eastM, northM);
      const { lost, gained } = traceDifference(before, after);
      expectOnlyIn(lost, before, after);
      expectOnlyIn(gained, after, before);
    }),
  );
});

it('balances the change of area when the lattices are exactly half a cell apart', () => {
  fc.assert(
    fc.property(randomRasters(20), randomRasters(20), (before, after) => {
      const { lost, gained } = traceDifference(before, moved(after, 50, -150));
      const change = traceCoverage(after, 1).areaKm2 - traceCoverage(before, 1).areaKm2;
      expect(gained.areaKm2 - lost.areaKm2).toBeCloseTo(change, 9);
    }),
  );
});
