import { type MixedAttenuation, millington } from '@doseg/p368';
import type { GroundCurves } from './ground-curves';
import { STEPS_PER_KM } from './path-plane';
import type { GroundRun } from './path-sections';

/**
 * A path of more sections reads its curves from tables, which moves its field by less than 0.01 dB.
 * Over a noisy map the formulas would be evaluated ten thousand times for one cell.
 */
const MOST_SECTIONS_BY_FORMULA = 64;

export function runLengthKm(runs: readonly GroundRun[], index: number, pathLength: number): number {
  return ((index + 1 < runs.length ? runs[index + 1].start : pathLength) - runs[index].start) / STEPS_PER_KM;
}

/** Millington's method along one path: the calculation that decides a verdict. */
export function pathAttenuation(
  curves: GroundCurves,
  runs: readonly GroundRun[],
  pathLength: number,
): MixedAttenuation {
  const byFormula = runs.length <= MOST_SECTIONS_BY_FORMULA;
  return millington(
    runs.map(({ code }, index) => ({
      lengthKm: runLengthKm(runs, index, pathLength),
      curve: byFormula ? curves.wave(code) : curves.table(code),
    })),
  );
}
