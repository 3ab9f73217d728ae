import { MOST_COUNTED, NOT_COUNTED } from '@doseg/act';
import { subgrid } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coveredCells, onLattice, unionOf } from '../areas/cell-set';
import { addToCounts, closeCounts } from './cell-counts';
import { measureChange, measureNetLoss, measureTerritory, measureUnion } from './measure';

const GRID = { westM: 400_000, northM: 100_000, columns: 12, rows: 8 };
const NAMES = [
  { id: '1', name: 'West' },
  { id: '2', name: 'East' },
];
const cellsOf = (Type, valueAt) => Type.from({ length: 96 }, (_, cell) => valueAt(cell % 12, Math.floor(cell / 12)));
const LAYERS = {
  grid: GRID,
  territory: cellsOf(Uint8Array, (column, row) => (row === 0 ? 0 : column === 11 ? 2 : 1)),
  people: cellsOf(Float32Array, (column, row) => (row === 0 ? 0 : column + 20 * row)),
  municipalities: cellsOf(Uint16Array, (column) => (column < 5 ? 1 : 2)),
};

/** Verdicts that may reach beyond the layers and lie off their lattice: as a set, and as a plain list of cells. */
const area = fc
  .record({
    ...{ column: fc.integer({ min: -4, max: 12 }), row: fc.integer({ min: -3, max: 8 }) },
    ...{ columns: fc.integer({ min: 1, max: 10 }), rows: fc.integer({ min: 1, max: 7 }) },
    shiftM: fc.constantFrom(0, 0, 30, -45),
    drawn: fc.array(fc.constantFrom(3, 3, 3, 2, 1, 0), { minLength: 70, maxLength: 70 }),
  })
  .map(({ shiftM, drawn, ...window }) => {
    const verdicts = Uint8Array.from(drawn.slice(0, window.columns * window.rows));
    const grid = subgrid({ ...GRID, westM: GRID.westM + shiftM }, window);
    const placeOf = (i) => `${window.column + (i % window.columns)} ${window.row + Math.floor(i / window.columns)}`;
    const cells = [...verdicts.keys()].filter((i) => verdicts[i] === 3).map(placeOf);
    return { set: onLattice(GRID, coveredCells({ grid, verdicts })), cells };
  });
const areas = fc.array(area, { maxLength: 5 });

const setsOf = (some) => some.map(({ set }) => set);
const united = (some) => [...new Set(some.flatMap(({ cells }) => cells))];
const less = (cells, others) => cells.filter((cell) => !others.includes(cell));
function valueAt(layer, cell) {
  const [column, row] = cell.split(' ').map(Number);
  return column >= 0 && column < 12 && row >= 0 && row < 8 ? layer[12 * row + column] : 0;
}
const extentOf = (cells) => ({
  areaKm2: cells.length / 100,
  population: cells.reduce((sum, cell) => sum + valueAt(LAYERS.people, cell), 0),
});

it('gives the figures of the plain union, of what only each area has, and of each municipality', () => {
  fc.assert(
    fc.property(areas, (some) => {
      const shares = NAMES.map((names, i) => ({
        ...names,
        ...extentOf(united(some).filter((cell) => valueAt(LAYERS.municipalities, cell) === i + 1)),
      }));
      expect(measureUnion(LAYERS, setsOf(some), NAMES)).toMatchObject({
        ...extentOf(united(some)),
        contributions: some.map(({ cells }, i) => ({
          whole: extentOf(cells),
          own: extentOf(less(cells, united(some.toSpliced(i, 1)))),
        })),
        municipalities: shares.filter(({ areaKm2 }) => areaKm2 > 0),
      });
    }),
  );
});

it('loses only what no area has afterwards', () => {
  fc.assert(
    fc.property(areas, areas, (before, after) => {
      expect(measureChange(LAYERS, setsOf(before), setsOf(after))).toEqual({
        covered: extentOf(united(before)),
        lost: extentOf(less(united(before), united(after))),
        gained: extentOf(less(united(after), united(before))),
      });
    }),
  );
});

it('loses of an adopted area only what its baseline covered', () => {
  fc.assert(
    fc.property(area, fc.option(area), area, areas, (legal, baseline, evaluated, others) => {
      const departed = { area: legal.set, atAdoption: baseline?.set, evaluated: evaluated.set };
      const held = legal.cells.filter((cell) => !baseline || baseline.cells.includes(cell));
      expect(measureNetLoss(LAYERS, [departed], setsOf([evaluated, ...others]))).toEqual({
        lostByStations: extentOf(less(held, evaluated.cells)),
        lost: extentOf(less(held, united([evaluated, ...others]))),
      });
    }),
  );
});

it('counts a programme once in a cell, and calls no cell unserved that was not judged', () => {
  fc.assert(
    fc.property(fc.array(areas, { maxLength: 4 }), (programmes) => {
      const values = new Uint8Array(96);
      for (const some of programmes) addToCounts({ grid: GRID, values }, unionOf(setsOf(some), GRID));
      const { byCount, notJudged } = closeCounts(LAYERS, values, NAMES);

      const places = cellsOf(Array, (column, row) => `${column} ${row}`);
      const plain = places.map((cell, i) => {
        const count = programmes.filter((some) => united(some).includes(cell)).length;
        return LAYERS.territory[i] === 1 || (LAYERS.territory[i] === 2 && count > 0) ? count : NOT_COUNTED;
      });
      expect([...values]).toEqual(plain);
      expect(byCount).toEqual(byCount.map((_, count) => extentOf(places.filter((_, i) => plain[i] === count))));
      const everybody = [...byCount, notJudged].reduce((sum, { population }) => sum + population, 0);
      expect(everybody).toBe(measureTerritory(LAYERS).population);
    }),
  );
});

it('counts no people without a census, and stops at the greatest count', () => {
  const set = coveredCells({ grid: { ...GRID, columns: 1, rows: 1 }, verdicts: Uint8Array.of(3) });
  expect(measureUnion({ ...LAYERS, people: undefined }, [set], []).population).toBeUndefined();
  const values = Uint8Array.of(MOST_COUNTED);
  addToCounts({ grid: set.grid, values }, set);
  expect(values[0]).toBe(MOST_COUNTED);
});
