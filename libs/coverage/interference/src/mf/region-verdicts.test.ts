import { Verdict, mfVerdict, powerSumDbuvm, usableDbuvm } from '@doseg/act';
import { decodeRuns } from '@doseg/grid';
import { SWEEP_TOLERANCE_DB } from '@doseg/mf';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BETWEEN_PROBES_DB } from './faint-interferers';
import { judgeRegion } from './region-verdicts';

const within = (limit) => fc.integer({ min: -999, max: 999 }).map((value) => (limit * value) / 1000);
const error = within(SWEEP_TOLERANCE_DB);
const INTERFERERS = [0, 1, 2, 3, 4, 5];
const BLOCKS = [0, 1].map((column) => ({
  block: { column, row: 0 },
  offsets: new Uint16Array(50).map((_, i) => i + 1),
}));

/** Interferers at some levels at the probes, and cells near the minimum field or the usable one, with the sweep's errors. */
const regions = fc.array(within(45), { minLength: 6, maxLength: 6 }).chain((levelsDb) => {
  const probe = { levels: levelsDb.map((levelDb) => 35 + levelDb) };
  const rises = fc.array(within(BETWEEN_PROBES_DB), { minLength: 6, maxLength: 6 });
  const cell = fc
    .tuple(rises, fc.boolean(), within(0.1), error, error)
    .map(([risesDb, nearMinimum, marginDb, ...errors]) => {
      const levels = probe.levels.map((level, i) => level + risesDb[i]);
      const usable = usableDbuvm(60, powerSumDbuvm(levels));
      return { levels, usable, wanted: (nearMinimum ? 60 : usable) + marginDb + 1e-7, errors };
    });
  return fc.array(cell, { minLength: 100, maxLength: 100 }).map((all) => ({ probe, all }));
});

/** Each interferer has no bound, or one that is above its level in every cell by up to 40 dB. */
const slacks = fc.array(fc.option(fc.nat(40), { nil: Infinity, freq: 3 }), { minLength: 6, maxLength: 6 });
const boundedRegions = fc.tuple(regions, slacks).map(([region, slacksDb]) => {
  const greatestOf = (i) => Math.max(...[region.probe, ...region.all].map(({ levels }) => levels[i]));
  return { ...region, bounds: slacksDb.map((slackDb, i) => ({ levelDbuvm: greatestOf(i) + slackDb })) };
});

const cellsOf = ({ probe, all }, blocks) =>
  blocks.flatMap(({ block, offsets }) =>
    [...offsets].map((offset) => (offset >= 1 && offset <= 50 ? all[50 * block.column + offset - 1] : probe)),
  );

function wavesIn(region, swept) {
  return {
    async sum(sources, asked, exact) {
      const cells = cellsOf(region, asked);
      const isWanted = sources[0] === 'wanted';
      const levelsOf = (cell) => (isWanted ? [cell.wanted] : sources.map((source) => cell.levels[source]));
      if (!exact && !isWanted) swept.push(sources.length);
      return {
        levelsDbuvm: cells.map((cell) => powerSumDbuvm(levelsOf(cell)) + (exact ? 0 : cell.errors[isWanted ? 0 : 1])),
        sourceIndices: cells.map(levelsOf).map((levels) => levels.indexOf(Math.max(...levels))),
        greatestDbuvm: sources.map((_, i) => Math.max(...cells.map((cell) => levelsOf(cell)[i]))),
        crossesAssumedLand: false,
      };
    },
  };
}

it('gives every cell its exact verdict and limiter, however the sweep errs and the faint fields rise within their allowances', async () => {
  const swept = [];
  await fc.assert(
    fc.asyncProperty(boundedRegions, async (region) => {
      const signals = { wanted: 'wanted', interferers: INTERFERERS, bounds: region.bounds, minimumDbuvm: 60 };
      const { reached } = await judgeRegion(wavesIn(region, swept), signals, BLOCKS);

      const verdictOf = ({ wanted, usable }) => mfVerdict(wanted, 60, usable);
      const strongestOf = ({ levels }) => 1 + levels.indexOf(Math.max(...levels));
      const expected = region.all.filter((cell) => verdictOf(cell) !== Verdict.Weak);
      const decoded = reached.map(({ block, limiters }) => ({ block, ...decodeRuns(limiters) }));
      expect(cellsOf(region, decoded)).toEqual(expected);
      expect(decoded.flatMap(({ values }) => [...values])).toEqual(
        expected.map((cell) => (verdictOf(cell) === Verdict.Interfered ? strongestOf(cell) : 0)),
      );
    }),
    { numRuns: 60 },
  );
  expect(Math.min(...swept)).toBeLessThan(INTERFERERS.length);
});
