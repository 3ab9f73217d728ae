import { DEFAULT_METHOD, VERDICT_NAMES, possibleInterferers } from '@doseg/act';
import { judgementFromMessages, judgementToMessages } from '@doseg/api';
import { writeDemoData } from '@doseg/demo';
import { cellCentre, toPosition } from '@doseg/grid';
import { FindingsCache, explainFmPlace, judgeFmArea } from '@doseg/interference';
import { readRegister } from '@doseg/station-files';
import { scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';

const demo = await writeDemoData(scratchFolder()(), { scale: 0.05 });
const register = (await readRegister(demo.fmRegister)).entries.map(({ station }) => station);
const [wanted] = register;

/** Runs a test with `judge(others, cache)`, which also counts the blocks that it asks the propagation service for. */
function withJudge(test) {
  return withCalculators({ ...demo.files, threads: 1 }, async ({ datasets, propagation }) => {
    const dataset = await datasets.current();
    const caseOf = (others) => {
      const interferers = possibleInterferers(wanted, others, DEFAULT_METHOD.figures);
      return { datasets, dataset, wanted, interferers, method: DEFAULT_METHOD, call: {} };
    };
    async function judge(others, cache) {
      let blocks = 0;
      const computeField = (request) => ((blocks += request.blocks.length), propagation.computeField(request));
      const judging = judgeFmArea(caseOf(others), { ...propagation, computeField }, cache);
      for (;;) {
        const { done, value } = await judging.next();
        if (done) return { judgement: await judgementFromMessages(judgementToMessages(value)), blocks };
      }
    }
    await test(judge, (place) => explainFmPlace(caseOf(register), place, propagation));
  });
}

const bytesOf = ({ verdicts, wantedDbuvm, limiters, ...rest }) =>
  Buffer.concat([verdicts, wantedDbuvm, limiters].map(({ buffer }) => Buffer.from(buffer))).toString('base64') +
  JSON.stringify(rest);

it('judges the same from remembered findings as from scratch, after any changes to the interferers', () =>
  withJudge(async (judge) => {
    const offset = fc.integer({ min: -400, max: 400 }).map((n) => n / 1000);
    const placed = fc.record({
      north: offset,
      east: offset,
      erpKw: fc.constantFrom(0.001, 0.1, 3),
      spacing: fc.constantFrom(0, 1, -2, 3, 5),
    });
    const changes = fc.sample(fc.tuple(fc.constantFrom('a', 'b', 'c', 'd'), fc.option(placed, { freq: 3 })), {
      numRuns: 14,
      unbiased: true,
    });
    const cache = new FindingsCache(1 << 26);
    const others = new Map();
    const [outcomes, asked] = [new Set(), { again: 0, afresh: 0 }];
    for (const [id, to] of changes) {
      const place = to && {
        latitude: wanted.latitude + to.north,
        longitude: wanted.longitude + to.east,
        siteAltitudeM: undefined,
      };
      if (to)
        others.set(id, {
          ...wanted,
          id,
          ...place,
          erpKw: to.erpKw,
          frequencyHz: wanted.frequencyHz + 1e5 * to.spacing,
        });
      else others.delete(id);
      const [again, afresh] = [await judge([...others.values()], cache), await judge([...others.values()])];
      expect(bytesOf(again.judgement) === bytesOf(afresh.judgement), `after changing ${id}`).toBe(true);
      outcomes.add(bytesOf(afresh.judgement));
      asked.again += again.blocks;
      asked.afresh += afresh.blocks;
    }
    expect(outcomes.size).toBeGreaterThan(5);
    expect(asked.again).toBeLessThan(asked.afresh);
    expect((await judge([...others.values()], cache)).blocks).toBe(0);
  }));

it("has the plain calculation's verdict and limiter in the cells nearest the minimum, and in others at random", () =>
  withJudge(async (judge, explain) => {
    const { grid, verdicts, wantedDbuvm, limiters, interferers } = (await judge(register)).judgement;
    const judged = [...verdicts.keys()].filter((cell) => verdicts[cell] > 0);
    const nearest = judged.filter((cell) => verdicts[cell] > 1).sort((a, b) => wantedDbuvm[a] - wantedDbuvm[b]);
    for (const cell of [
      ...nearest.slice(0, 30),
      ...fc.sample(fc.nat(judged.length - 1), { numRuns: 150, unbiased: true }).map((i) => judged[i]),
    ]) {
      const plain = await explain(
        toPosition(cellCentre(grid, { column: cell % grid.columns, row: Math.floor(cell / grid.columns) })),
      );
      expect(VERDICT_NAMES[verdicts[cell]]).toBe(plain.verdict);
      if (plain.verdict === 'interfered') expect(interferers[limiters[cell] - 1].id).toBe(plain.interferers[0].id);
      if (plain.wantedDbuvm >= 66 && plain.wantedDbuvm < 66.03)
        expect(wantedDbuvm[cell]).toBe(Math.fround(plain.wantedDbuvm));
    }
  }));
