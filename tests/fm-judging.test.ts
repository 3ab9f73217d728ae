import { DEFAULT_METHOD, VERDICT_NAMES, Verdict } from '@doseg/act';
import { collect } from '@doseg/concurrency';
import { writeDemoData } from '@doseg/demo';
import { explain, judge, scenarioOf } from '@doseg/evaluation';
import { cellCentre, toPosition } from '@doseg/grid';
import { readRegister } from '@doseg/station-files';
import { scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import { compareOverTerritory } from '../apps/propagation/src/fm/area-comparison';
import { changeBetween, createFindingsCache } from '../apps/propagation/src/fm/findings-cache';
import { FmEngine } from '../apps/propagation/src/fm/fm-engine';

const demo = await writeDemoData(scratchFolder()(), { scale: 0.05 });
const register = (await readRegister(demo.fmRegister)).entries.map(({ station }) => station);
const [wanted] = register;
const options = { ...demo.files, threads: 1 };

it('judges the same from cached findings as from scratch, after any changes to the interferers', () =>
  withCalculators(options, async ({ datasets }, pool) => {
    const engine = new FmEngine(datasets, pool);
    const setting = { datasetId: (await datasets.current()).id, choices: DEFAULT_METHOD.choices };
    async function limitersOf(interferers, cache) {
      const sources = [{ station: wanted, timePercent: 50, offsetDb: 0 }, ...interferers];
      const comparison = { ...setting, sources, minimumDbuvm: 66, withField: false };
      const parts = await collect(compareOverTerritory(engine, cache, comparison, {}));
      return JSON.stringify(parts.flatMap(({ blocks }) => blocks.map(({ block, limiters }) => [block, [...limiters]])));
    }
    const offset = fc.integer({ min: -400, max: 400 }).map((n) => n / 1000);
    const source = fc.tuple(offset, offset, fc.constantFrom(0.001, 0.1, 3), fc.constantFrom(37, 25, 7, -7));
    const change = fc.tuple(fc.constantFrom('a', 'b', 'c', 'd'), fc.option(source, { freq: 3 }));
    const cache = createFindingsCache();
    const others = new Map();
    const outcomes = new Set();
    for (const [id, to] of fc.sample(change, { numRuns: 24, unbiased: true })) {
      others.delete(id);
      if (to) {
        const [north, east, erpKw, offsetDb] = to;
        const place = { latitude: wanted.latitude + north, longitude: wanted.longitude + east };
        const station = { ...wanted, id, ...place, siteAltitudeM: undefined, erpKw };
        others.set(id, { station, timePercent: 1, offsetDb });
      }
      const interferers = [...others.keys()].sort().map((key) => others.get(key));
      const afresh = await limitersOf(interferers);
      expect((await limitersOf(interferers, cache)) === afresh, `after changing ${id}`).toBe(true);
      outcomes.add(afresh);
    }
    expect(outcomes.size).toBeGreaterThan(5);
    expect(cache.size).toBe(1);
  }));

it('updates findings only while the interferers that stay keep their order, which breaks ties', () => {
  expect(changeBetween(['a', 'b', 'd'], ['b', 'c', 'd'])).toEqual({
    limiters: Uint16Array.of(0, 0xffff, 1, 3),
    added: [1],
  });
  expect(changeBetween(['a', 'b'], ['b', 'a'])).toBeUndefined();
  expect(changeBetween(['a'], ['a', 'a'])).toBeUndefined();
});

it("has the plain calculation's verdict and limiter near the minimum, along the edge of interference, and at random", () =>
  withCalculators(options, async (calculators) => {
    const scenario = scenarioOf(wanted, register, (await calculators.datasets.current()).id, DEFAULT_METHOD);
    const { grid, verdicts, wantedDbuvm, limiters, interferers } = await judge(calculators, scenario);
    const judged = [...verdicts.keys()].filter((cell) => verdicts[cell] > 0);
    const nearest = judged.filter((cell) => verdicts[cell] > 1).sort((a, b) => wantedDbuvm[a] - wantedDbuvm[b]);
    const edge = judged.filter((cell) => verdicts[cell] + verdicts[cell + 1] === Verdict.Covered + Verdict.Interfered);
    const someOf = (cells) =>
      fc.sample(fc.nat(cells.length - 1), { numRuns: 150, unbiased: true }).map((i) => cells[i]);
    for (const cell of [...nearest.slice(0, 30), ...someOf(edge), ...someOf(judged)]) {
      const centre = cellCentre(grid, { column: cell % grid.columns, row: Math.floor(cell / grid.columns) });
      const plain = await explain(calculators, scenario, toPosition(centre));
      expect(VERDICT_NAMES[verdicts[cell]]).toBe(plain.verdict);
      if (plain.verdict === 'interfered') expect(interferers[limiters[cell] - 1].id).toBe(plain.interferers[0].id);
      if (plain.verdict !== 'weak' && Math.abs(plain.marginDb) < 0.03)
        expect(wantedDbuvm[cell]).toBe(Math.fround(plain.wantedDbuvm));
    }
  }));
