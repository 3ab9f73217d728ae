import { levelOf } from '@doseg/act';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GRID, GROUNDS, settingFor, sourceAt } from '../point/ground.fixture';
import { sortedIndices } from './bucket-sort';
import { SWEEP_TOLERANCE_DB, addToSum, emptySum, exactPowers, finishSum, sweptPowers } from './field-sum';

const within = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const windows = fc.record({
  column: fc.nat(GRID.columns - 100),
  row: fc.nat(GRID.rows - 100),
  columns: fc.integer({ min: 1, max: 100 }),
  rows: fc.integer({ min: 1, max: 100 }),
});
const stations = fc.record({
  frequencyHz: fc.constantFrom(531_000, 999_000, 1_602_000),
  attenuationDb: fc.array(within(0, 30), { maxLength: 8 }),
});
/** From the window's corner: within it, across the grid, and from outside along the geodesic. */
const reaches = [100, 1500, 8000].map((cells) => fc.tuple(within(-cells / 2, cells), within(-cells / 2, cells)));

it.each(Object.keys(GROUNDS))('sweeps to the field of the point calculation over ground: %s', (ground) => {
  fc.assert(
    fc.property(
      windows,
      fc.oneof(...reaches),
      stations,
      fc.constantFrom(1, 1, 7, 401),
      fc.boolean(),
      (window, [east, south], changes, stride, skyWave) => {
        const source = { ...sourceAt(window.column + east, window.row + south, changes), skyWave, offsetDb: 30 };
        const setting = settingFor(ground, source, window);
        const offsets = new Uint32Array(Math.ceil((window.columns * window.rows) / stride)).map((_, i) => i * stride);
        const { powers } = sweptPowers(setting, source, { window, offsets });

        const every = Math.ceil(offsets.length / 60);
        const exact = exactPowers(setting, source, { window, offsets: offsets.filter((_, i) => i % every === 0) });
        const errorsDb = exact.powers.map((power, i) => Math.abs(levelOf(powers[i * every] / power)));
        expect(Math.max(...errorsDb)).toBeLessThan(SWEEP_TOLERANCE_DB);
      },
    ),
    { numRuns: 8 },
  );
});

it('sweeps every cell around a mast that stands on a cell centre', () => {
  const [source, window] = [sourceAt(120.5, 120.5), { column: 100, row: 100, columns: 41, rows: 41 }];
  const cells = { window, offsets: new Uint32Array(41 * 41).map((_, i) => i) };
  const [swept, exact] = [sweptPowers, exactPowers].map((compute) =>
    compute(settingFor('noise', source, window), source, cells),
  );
  expect(Math.max(...swept.powers.map((power, i) => Math.abs(levelOf(power / exact.powers[i]))))).toBeLessThan(
    SWEEP_TOLERANCE_DB,
  );
});

it('reports assumed land only when a path crosses it, not when it lies beyond the cell', () => {
  const source = sourceAt(100.5, 100.5);
  const window = { column: 100, row: 0, columns: 200, rows: 200 };
  const crosses = (...cells) => {
    const offsets = Uint32Array.from(cells, ([column, row]) => row * 200 + column);
    return sweptPowers(settingFor('straits', source, window), source, { window, offsets }).crossesAssumedLand;
  };
  expect(crosses([199, 0], [0, 125])).toBe(false);
  expect(crosses([199, 0], [0, 135])).toBe(true);
});

it('sums powers and names the first of the strongest', () => {
  const sum = emptySum(2);
  [
    [50, 10],
    [50, 990],
  ].forEach((powers, index) => addToSum(sum, Float64Array.from(powers), index));
  finishSum(sum);
  expect([...sum.values]).toEqual([expect.closeTo(20, 9), expect.closeTo(30, 9)]);
  expect([...sum.strongest]).toEqual([0, 1]);
});

it('orders keys as a plain sort does', () => {
  fc.assert(
    fc.property(fc.array(within(-2, 2), { minLength: 1, maxLength: 300 }), (keys) => {
      expect([...sortedIndices(Float64Array.from(keys))]).toEqual([...keys.keys()].sort((a, b) => keys[a] - keys[b]));
    }),
  );
});
