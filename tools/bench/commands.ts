// The one-off commands, in turns with the last release. A shared machine's speed can change by a third within seconds,
// so only the difference within a pair says anything.
import { FM_INPUTS, coverageOf } from './fm';
import { type Figure, costFigures, measureCommand, measureSplatSeconds, median } from './measure';
import { MF_COVERAGE } from './medium-wave';
import { builtRelease } from './released-copy';

/** What a one-off command may lose against the release, in S, where that buys a library or a plainer start. */
const ALLOWANCE = 0.06;

const COMMANDS = [
  {
    name: "Krvavec's field within 50 km",
    args: (out: string) => ['field', 'si-krvavec-98900', '--radius', '50', ...FM_INPUTS, '--out', `${out}/field.tif`],
    pairs: 7,
    allowance: ALLOWANCE,
  },
  { name: "Krvavec's coverage", args: coverageOf('si-krvavec-98900'), pairs: 7, allowance: ALLOWANCE },
  { name: 'A 50 kW MF station', args: (out: string) => [...MF_COVERAGE, '--out', out], pairs: 7, allowance: ALLOWANCE },
  { name: 'All 250 Slovenian stations', args: coverageOf('--country', 'SI'), pairs: 3, allowance: 0 },
];

export function* commands(): Generator<Figure> {
  const released = builtRelease();
  for (const { name, args, pairs, allowance } of COMMANDS) {
    const costs = Array.from({ length: pairs }, () => ({
      before: measureCommand(args, { runs: 1, script: released }),
      now: measureCommand(args, { runs: 1 }),
    }));
    yield* costFigures(`${name}, whole process`, {
      seconds: median(costs.map(({ now }) => now.seconds)),
      peakMb: Math.max(...costs.map(({ now }) => now.peakMb)),
    });
    const value = median(costs.map(({ before, now }) => now.seconds - before.seconds));
    yield { name: '  more than the release', value, unit: 's', target: allowance, splatSeconds: measureSplatSeconds() };
  }
}
