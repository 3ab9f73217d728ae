import { type Station, Verdict, mayInterfere } from '@doseg/act';
import { FieldClient } from '@doseg/api';
import { mapAsDone } from '@doseg/concurrency';
import { type VerdictRaster, judge } from '@doseg/evaluation';
import { cellAt, cellCount, copyCells, toGridPoint, uniteWindows, windowOf } from '@doseg/grid';
import type { Baseline, Entry } from './baseline';
import type { Estimator } from './estimator';
import { FmEstimator } from './fm-estimator';
import { MfEstimator } from './mf-estimator';
import { type OnProgress, splitProgress } from './progress';
import type { Candidate, Loss } from './ranking';
import { type Sample, drawSample } from './sample';
import { STATIONS_AT_ONCE } from './what-if';

const SAMPLE_CELLS = 1500;

/** What one station would cover and cost on each of its frequencies, which rise, from samples of cells. */
export async function estimateCandidates(
  baseline: Baseline,
  variants: readonly Station[],
  onProgress: OnProgress,
): Promise<Candidate[]> {
  const estimator = estimatorFor(baseline, variants[0]);
  const ownSample = await sampleReach(baseline, variants);
  const exposed = baseline.near(variants).filter(({ evaluated }) => evaluated);
  const progressOf = splitProgress(variants.length + exposed.length, onProgress);

  const covered = await mapAsDone([...variants.entries()], STATIONS_AT_ONCE, async ([i, variant]) => {
    const extent = await estimator.covered(variant, baseline.scenarioOf(variant).interferers, ownSample);
    progressOf(i)(1);
    return extent;
  });
  const losses = await mapAsDone([...exposed.entries()], STATIONS_AT_ONCE, async ([i, entry]) => {
    const byVariant = await estimateLosses(baseline, estimator, entry, variants);
    progressOf(variants.length + i)(1);
    return byVariant;
  });
  return variants.map((variant, i) => ({
    frequencyHz: variant.frequencyHz,
    covered: covered[i],
    losses: losses.flatMap((byVariant) => byVariant.get(variant) ?? []).filter(({ lost }) => lost.areaKm2 > 0),
    exact: false,
  }));
}

function estimatorFor({ sources: { calculators, call }, dataset, method }: Baseline, { band }: Station): Estimator {
  return band === 'fm'
    ? new FmEstimator(new FieldClient(calculators.propagation, dataset.id, method.choices, call), method)
    : new MfEstimator(calculators, dataset, method, call);
}

/** The cells that the station reaches, free of interference, at either end of the range. */
async function sampleReach(baseline: Baseline, variants: readonly Station[]): Promise<Sample> {
  const { calculators, call } = baseline.sources;
  const ends = [variants[0], variants[variants.length - 1]];
  const rasters = await Promise.all(
    ends.map((end) => judge(calculators, baseline.scenarioOf(end, []), { ...call, withoutField: true })),
  );
  return sampleCovered(baseline, rasters, variants[0]);
}

async function estimateLosses(
  baseline: Baseline,
  estimator: Estimator,
  entry: Entry,
  variants: readonly Station[],
): Promise<Map<Station, Loss>> {
  const coverage = await baseline.coverageOf(entry);
  if (!coverage) return new Map();
  const { station } = entry;
  const newcomers = variants.filter((variant) => mayInterfere(station, variant, baseline.method.figures));
  const sample = await sampleCovered(baseline, [await coverage.raster()], newcomers[0]);
  const extents = await estimator.lost(station, baseline.scenarioOf(station).interferers, sample, newcomers);
  return new Map(newcomers.map((newcomer, i) => [newcomer, { station, lost: extents[i] }]));
}

/** A sample of the cells that any of some rasters covers. */
async function sampleCovered(baseline: Baseline, rasters: VerdictRaster[], proposed: Station): Promise<Sample> {
  const { id, grid } = baseline.dataset;
  const window = rasters.map((raster) => windowOf(grid, raster.grid)).reduce(uniteWindows);
  const members = new Uint8Array(cellCount(window));
  for (const raster of rasters) {
    const verdicts = new Uint8Array(members.length);
    copyCells(raster.verdicts, windowOf(grid, raster.grid), verdicts, window);
    for (let i = 0; i < members.length; i++) if (verdicts[i] === Verdict.Covered) members[i] = 1;
  }
  const { datasets } = baseline.sources.calculators;
  const people = baseline.countsPeople ? await datasets.read(id, 'population', window) : undefined;
  return drawSample({ window, members, people }, cellAt(grid, toGridPoint(proposed)), SAMPLE_CELLS);
}
