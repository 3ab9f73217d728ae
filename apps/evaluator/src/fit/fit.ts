import { type FmStation, type Station, type TestPoint, type Warning, isDomestic } from '@doseg/act';
import { type Evaluation, evaluate } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import type { Baseline } from '../proposals/baseline';
import { type Extent, extentOf } from '../proposals/extent';
import { type OnProgress, stageOf } from '../proposals/progress';
import { CellSearch } from './cell-search';
import { CutBounds } from './cut-bounds';
import { type Cut, cutStation, leastCuts } from './cuts';
import { isUseless, patternWarnings, protectionWarnings, uselessWarning } from './fit-warnings';
import { ABROAD_IGNORED, foreignConstraints } from './foreign-constraints';
import type { Protection } from './protected-cells';

export interface FitOptions extends Protection {
  readonly deepestNullDb: number;
  readonly ignoreAbroad: boolean;
  readonly testPoints: readonly TestPoint[];
  readonly onProgress: OnProgress;
}

export interface Fit {
  readonly fitted: FmStation;
  readonly cuts: readonly Cut[];
  /** The foreign stations that no cut can satisfy. */
  readonly unsatisfied: readonly Station[];
  /** Both are undefined for a foreign station, which is not evaluated. */
  readonly covered: Extent | undefined;
  readonly coveredAsRequested: Extent | undefined;
  readonly nothingUseful: boolean;
  readonly examined: number;
  readonly warnings: readonly Warning[];
}

export function fittable(station: Station): FmStation {
  if (station.band !== 'fm') {
    throw invalidInput(
      `${station.id} is a medium-wave station, and only FM can be fitted: Article 3 sums the interferers. Try powers and patterns with what-if.`,
    );
  }
  if (station.erpKw === 0) throw invalidInput(`${station.id} asks for 0 kW, so there is nothing to fit.`);
  return station;
}

/** The greatest power in each direction, up to the requested one, that costs no other station a cell. */
export async function fitPattern(baseline: Baseline, requested: FmStation, options: FitOptions): Promise<Fit> {
  const { deepestNullDb, onProgress } = options;
  if (options.onlyInhabited && !baseline.countsPeople) {
    throw invalidInput("The register's dataset has no population, so inhabited cells cannot be told from others.");
  }
  const asRequested = await evaluateIfDomestic(baseline, requested, stageOf(onProgress, 0, 0.2));
  const abroad = options.ignoreAbroad
    ? ABROAD_IGNORED
    : await foreignConstraints(baseline, requested, options.testPoints);

  const bounds = new CutBounds(requested, deepestNullDb);
  for (const { azimuthDeg, cutDb } of abroad.constraints) bounds.raise(azimuthDeg, cutDb);
  // What is protected is covered now, with the signal that the request replaces still on the air, as what-if has it.
  const exposed = baseline.near([requested]).filter(({ evaluated }) => evaluated);
  const search = new CellSearch(baseline, requested, bounds, options);
  const cells = await search.constraints(exposed, stageOf(onProgress, 0.3, 0.9));

  const cuts = leastCuts(requested, [...abroad.constraints, ...cells], deepestNullDb);
  const fitted = cutStation(requested, cuts);
  const asFitted = await evaluateIfDomestic(baseline, fitted, stageOf(onProgress, 0.9, 1));
  const covered = asFitted && extentOf(asFitted.area);
  const nothingUseful = isUseless(fitted, cuts, covered);
  return {
    ...{ fitted, cuts, covered, nothingUseful },
    coveredAsRequested: asRequested && extentOf(asRequested.area),
    unsatisfied: abroad.unsatisfied,
    examined: exposed.length,
    warnings: [
      ...(nothingUseful ? [uselessWarning(fitted)] : []),
      ...abroad.warnings,
      ...protectionWarnings(exposed, options),
      ...patternWarnings(requested, fitted, deepestNullDb),
      ...baseline.remarksOn([requested]),
      ...(asFitted?.judgement.warnings ?? []),
    ],
  };
}

async function evaluateIfDomestic(
  baseline: Baseline,
  station: FmStation,
  onProgress: OnProgress,
): Promise<Evaluation | undefined> {
  if (!isDomestic(station)) return undefined;
  const { calculators, call } = baseline.sources;
  return evaluate(calculators, baseline.scenarioOf(station), { ...call, onProgress, withoutField: true });
}
