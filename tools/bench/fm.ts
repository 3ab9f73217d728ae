import { evaluate } from '@doseg/evaluation';
import { type Figure, REFERENCE_DATA, costFigures, measureBesideSplat, measureCommand } from './measure';
import { FM_REGISTER, withReferenceScenarios } from './reference-stations';

const INPUTS = ['--stations', FM_REGISTER, ...REFERENCE_DATA];

export const coverageOf =
  (...which: string[]) =>
  (out: string): string[] => ['coverage', ...which, ...INPUTS, '--out', out];

export async function* fm(): AsyncGenerator<Figure> {
  const field = measureBesideSplat((out) => [
    'field',
    'si-krvavec-98900',
    '--radius',
    '50',
    ...INPUTS,
    '--out',
    `${out}/field.tif`,
  ]);
  yield* costFigures("Krvavec's field within 50 km, whole process", field, { first: 1 / 3, tuned: 1 / 8 });
  const krvavec = measureBesideSplat(coverageOf('si-krvavec-98900'));
  yield* costFigures("Krvavec's coverage, whole process, all files", krvavec, { first: 1, tuned: 1 / 3 });
  const country = measureCommand(coverageOf('--country', 'SI'), 1);
  yield* costFigures('All 250 Slovenian stations, whole process, all files', country, { first: 15, tuned: 5 });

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
