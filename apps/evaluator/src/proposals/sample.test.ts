import { Verdict } from '@doseg/act';
import { TILE_CELLS, cellCount, copyCells, runsOf, tileWindow, tilesOver } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawSample } from './sample';

const window = { column: 100, row: 50, columns: 384, rows: 300 };
const cellAt = (i) => ({
  column: window.column + (i % window.columns),
  row: window.row + Math.floor(i / window.columns),
});
const verdicts = new Uint8Array(cellCount(window)).map((_, i) => (i % 7 === 0 ? Verdict.Weak : Verdict.Covered));
/** Most people live in one town. */
const people = new Float32Array(verdicts.length).map((_, i) =>
  within(cellAt(i), { column: 300, row: 200 }, 25) ? 40 : 0.2,
);

const setOf = (window, values) => ({ window, runs: runsOf({ grid: window, values }, Verdict.Covered) });
const peopled = {
  ...setOf(window, verdicts),
  people: tilesOver(window).map((tile) => {
    const values = new Float32Array(TILE_CELLS ** 2);
    copyCells(people, window, values, tileWindow(tile));
    return values;
  }),
};

function within(cell, centre, radius) {
  return Math.hypot(cell.column - centre.column, cell.row - centre.row) <= radius;
}

const cellsOf = ({ cells, size }) =>
  Array.from({ length: size }, (_, i) => ({ column: cells[2 * i], row: cells[2 * i + 1] }));

it('estimates a disc of any size around the site as a count of every cell would', () => {
  const site = fc.record({ column: fc.integer({ min: 120, max: 460 }), row: fc.integer({ min: 70, max: 330 }) });
  fc.assert(
    fc.property(site, fc.integer({ min: 15, max: 300 }), (site, radius) => {
      const sample = drawSample(peopled, site, 1500);
      const cells = cellsOf(sample);
      const estimate = sample.extentWhere((i) => within(cells[i], site, radius));
      const inDisc = people.filter((_, i) => verdicts[i] === Verdict.Covered && within(cellAt(i), site, radius));
      expect(sample.size).toBeLessThanOrEqual(1501);
      expect(estimate.areaKm2 / (inDisc.length / 100)).toBeCloseTo(1, 0.5);
      expect(estimate.population / inDisc.reduce((sum, count) => sum + count)).toBeCloseTo(1, 0.5);
    }),
    { numRuns: 8 },
  );
});

it('takes every cell of a small set, block by block', () => {
  const across = { column: 127, row: 0, columns: 2, rows: 2 };
  const sample = drawSample(setOf(across, Uint8Array.of(3, 3, 3, 2)), { column: 0, row: 0 }, 10);
  expect([...sample.cells]).toEqual([127, 0, 127, 1, 128, 0]);
  expect(sample.extentWhere(() => true)).toEqual({ areaKm2: 0.03 });
});

it('estimates the whole of a window that is too large to read in full', () => {
  const large = { column: 7, row: 3, columns: 1500, rows: 1000 };
  const ragged = new Uint8Array(cellCount(large)).map((_, i) => (i % 7 === 0 ? Verdict.Weak : Verdict.Covered));
  const sample = drawSample(setOf(large, ragged), { column: 700, row: 500 }, 1500);
  expect(sample.extentWhere(() => true).areaKm2 / ((15_000 * 6) / 7)).toBeCloseTo(1, 1);
});
