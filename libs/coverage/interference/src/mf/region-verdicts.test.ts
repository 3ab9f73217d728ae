import { Verdict, mfVerdict, usableDbuvm } from '@doseg/act';
import { decodeRuns } from '@doseg/grid';
import { SWEEP_TOLERANCE_DB } from '@doseg/mf';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judgeRegion } from './region-verdicts';

const within = (limit) => fc.integer({ min: -999, max: 999 }).map((value) => (limit * value) / 1000);
const error = within(SWEEP_TOLERANCE_DB);

/** A cell near the minimum field or near the usable one, and what the sweep gets wrong there. */
const cells = fc
  .tuple(within(30), fc.boolean(), within(0.1), error, error)
  .map(([nuisanceDb, nearMinimum, marginDb, ...errors]) => ({
    exact: { wanted: (nearMinimum ? 60 : usableDbuvm(60, 60 + nuisanceDb)) + marginDb, other: 60 + nuisanceDb },
    error: { wanted: errors[0], other: errors[1] },
  }));

it('gives every cell its exact verdict, however the sweep errs within its tolerance', () =>
  fc.assert(
    fc.asyncProperty(fc.array(cells, { minLength: 100, maxLength: 100 }), async (all) => {
      const blocks = [0, 1].map((column) => ({
        block: { column, row: 0 },
        offsets: new Uint16Array(50).map((_, i) => i),
      }));
      const cellsOf = (some) =>
        some.flatMap(({ block, offsets }) => [...offsets].map((offset) => all[50 * block.column + offset]));
      const waves = {
        async sum([source], asked, exact) {
          const levelsDbuvm = cellsOf(asked).map((cell) => cell.exact[source] + (exact ? 0 : cell.error[source]));
          return { levelsDbuvm, sourceIndices: new Uint16Array(levelsDbuvm.length), crossesAssumedLand: false };
        },
      };
      const { reached } = await judgeRegion(
        waves,
        { wanted: 'wanted', interferers: ['other'], minimumDbuvm: 60 },
        blocks,
      );

      const verdictOf = ({ exact }) => mfVerdict(exact.wanted, 60, usableDbuvm(60, exact.other));
      const expected = all.filter((cell) => verdictOf(cell) !== Verdict.Weak);
      const decoded = reached.map(({ block, limiters }) => ({ block, ...decodeRuns(limiters) }));
      expect(cellsOf(decoded)).toEqual(expected);
      expect(decoded.flatMap(({ values }) => [...values])).toEqual(
        expected.map((cell) => (verdictOf(cell) === Verdict.Interfered ? 1 : 0)),
      );
    }),
    { numRuns: 30 },
  ));
