import { type AreaDifference, type Station, isDomestic } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import {
  type Evaluation,
  type Scenario,
  type VerdictRaster,
  compareAreas,
  evaluate,
  inputsHash,
  judge,
  verdictsHash,
} from '@doseg/evaluation';
import { type CellSet, coveredCells, rasterOf } from '../areas/cell-set';
import type { Baseline, Entry } from './baseline';
import { type Extent, extentOf, sumOf } from './extent';
import { type OnProgress, splitProgress } from './progress';

export const STATIONS_AT_ONCE = 3;

export interface ProposedOutcome {
  readonly evaluation: Evaluation;
  readonly after: CellSet;
  /** The cells of the station whose place it takes, if there is one, and the difference from them. */
  readonly before?: CellSet;
  readonly difference?: AreaDifference;
}

export interface AffectedOutcome {
  readonly entry: Entry;
  readonly covered: Extent;
  readonly before: CellSet;
  readonly after: CellSet;
  readonly difference: AreaDifference;
  /** With the proposal. */
  readonly inputsHash: string;
  readonly verdictsHash: string;
}

/** Outcomes are handed over as they are ready, and not kept: each holds rasters or polygons. */
export interface WhatIfListener {
  readonly onProgress: OnProgress;
  readonly onProposed: (outcome: ProposedOutcome) => Promise<void> | void;
  readonly onAffected: (outcome: AffectedOutcome) => Promise<void> | void;
}

export interface WhatIfTotals {
  readonly examined: number;
  readonly lost: Extent;
  readonly gained: Extent;
}

/** What would be evaluated if the stations were added to the register today, against what is evaluated without them. */
export async function whatIf(
  baseline: Baseline,
  proposed: readonly Station[],
  listener: WhatIfListener,
): Promise<WhatIfTotals> {
  const isReplaced = ({ id }: Station): boolean => proposed.some((station) => station.id === id);
  const onAir = [...baseline.onAir.filter((station) => !isReplaced(station)), ...proposed];
  const exposed = baseline
    .near([...proposed, ...baseline.onAir.filter(isReplaced)])
    .filter(({ station, evaluated }) => evaluated && !isReplaced(station));

  const losses: Extent[] = [];
  const gains: Extent[] = [];
  const ownTasks = proposed.filter(isDomestic).map((station) => async (onProgress: OnProgress) => {
    await listener.onProposed(await evaluateProposed(baseline, baseline.scenarioOf(station, onAir), onProgress));
  });
  const otherTasks = exposed.map((entry) => async (onProgress: OnProgress) => {
    const outcome = await examine(baseline, entry, baseline.scenarioOf(entry.station, onAir), onProgress);
    if (!outcome) return;
    losses.push(extentOf(outcome.difference.lost));
    gains.push(extentOf(outcome.difference.gained));
    await listener.onAffected(outcome);
  });

  const tasks = [...ownTasks, ...otherTasks];
  const progressOf = splitProgress(tasks.length, listener.onProgress);
  await mapAsDone([...tasks.entries()], STATIONS_AT_ONCE, async ([i, task]) => {
    await task(progressOf(i));
    progressOf(i)(1);
  });
  const { countsPeople } = baseline;
  return { examined: exposed.length, lost: sumOf(losses, countsPeople), gained: sumOf(gains, countsPeople) };
}

async function evaluateProposed(
  baseline: Baseline,
  scenario: Scenario,
  onProgress: OnProgress,
): Promise<ProposedOutcome> {
  const { calculators, call } = baseline.sources;
  const evaluation = await evaluate(calculators, scenario, { ...call, onProgress, withoutField: true });
  const replaced = baseline.entryOf(scenario.wanted.id);
  const before = replaced?.evaluated ? await (await baseline.coverageOf(replaced))?.cells() : undefined;
  const difference = before && (await differenceOf(baseline, before, evaluation.judgement));
  return { evaluation, after: coveredCells(evaluation.judgement), before, difference };
}

/** Undefined when the station would neither lose nor gain a cell. */
async function examine(
  baseline: Baseline,
  entry: Entry,
  scenario: Scenario,
  onProgress: OnProgress,
): Promise<AffectedOutcome | undefined> {
  const inputs = inputsHash(scenario);
  if (inputs === inputsHash(baseline.scenarioOf(entry.station))) return undefined;
  const coverage = await baseline.coverageOf(entry);
  if (!coverage) return undefined;
  const { calculators, call } = baseline.sources;
  const after = await judge(calculators, scenario, { ...call, onProgress, withoutField: true });
  const hashes = { inputsHash: inputs, verdictsHash: verdictsHash(after) };
  if (hashes.verdictsHash === coverage.verdictsHash) return undefined;
  const before = await coverage.cells();
  const difference = await differenceOf(baseline, before, after);
  const covered = extentOf(await coverage.extent());
  return { entry, covered, before, after: coveredCells(after), difference, ...hashes };
}

async function differenceOf(baseline: Baseline, before: CellSet, after: VerdictRaster): Promise<AreaDifference> {
  const { calculators, call } = baseline.sources;
  const rasters = { datasetId: baseline.dataset.id, before: rasterOf(before), after };
  return compareAreas(calculators.contour, rasters, call);
}
