import { evaluate } from '@doseg/evaluation';
import { type Figure, REFERENCE_DATA, costFigures, measureCommand } from './measure';
import { FM_REGISTER, withReferenceScenarios } from './reference-stations';

export const FM_INPUTS = ['--stations', FM_REGISTER, ...REFERENCE_DATA];

export const coverageOf =
  (...which: string[]) =>
  (out: string): string[] => ['coverage', ...which, ...FM_INPUTS, '--out', out];

export async function* fm(): AsyncGenerator<Figure> {
  const costs = await costOfEachStation();
  const slowest = costs.reduce((a, b) => (b.cpuSeconds > a.cpuSeconds ? b : a));
  const meanMs = (1000 * costs.reduce((sum, { cpuSeconds }) => sum + cpuSeconds, 0)) / costs.length;
  yield { name: 'One evaluation without files, mean processor time', value: meanMs, unit: 'ms' };
  yield* costFigures(
    `The slowest of them, ${slowest.id}, whole process, all files`,
    measureCommand(coverageOf(slowest.id)),
  );
}

function costOfEachStation(): Promise<{ id: string; cpuSeconds: number }[]> {
  return withReferenceScenarios(async (calculators, scenarios) => {
    // The first evaluation also pays for starting up.
    await evaluate(calculators, scenarios[scenarios.length - 1]);
    const costs = [];
    for (const scenario of scenarios) {
      const before = process.cpuUsage();
      await evaluate(calculators, scenario);
      const { user, system } = process.cpuUsage(before);
      costs.push({ id: scenario.wanted.id, cpuSeconds: (user + system) / 1e6 });
    }
    return costs;
  });
}
