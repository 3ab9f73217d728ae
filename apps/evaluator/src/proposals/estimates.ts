import { type Station, mayInterfere } from '@doseg/act';
import { FieldClient } from '@doseg/api';
import { judge } from '@doseg/evaluation';
import { cellAt, tilesOver, toGridPoint, windowOf } from '@doseg/grid';
import { type CellSet, coveredCells, unionOf } from '../areas/cell-set';
import type { Baseline, Entry } from './baseline';
import type { Estimator } from './estimator';
import { FmEstimator } from './fm-estimator';
import { MfEstimator } from './mf-estimator';
import { type OnProgress, mapWithProgress, stageOf } from './progress';
import type { Candidate, Loss } from './ranking';
import { type Sample, drawSample } from './sample';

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
  const ownShare = variants.length / (variants.length + exposed.length);
  const covered = await estimator.covered(variants, baseline.onAir, ownSample, stageOf(onProgress, 0, ownShare));
  const losses = await mapWithProgress(exposed, stageOf(onProgress, ownShare, 1), (entry) =>
    estimateLosses(baseline, estimator, entry, variants),
  );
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
  const ends = await Promise.all(
    [variants[0], variants[variants.length - 1]].map((end) =>
      judge(calculators, baseline.scenarioOf(end, []), { ...call, withoutField: true }),
    ),
  );
  return sampleCovered(baseline, unionOf(ends.map(coveredCells), baseline.dataset.grid), variants[0]);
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
  const sample = await sampleCovered(baseline, await coverage.cells(), newcomers[0]);
  const extents = await estimator.lost(station, baseline.onAir, sample, newcomers);
  return new Map(newcomers.map((newcomer, i) => [newcomer, { station, lost: extents[i] }]));
}

async function sampleCovered(baseline: Baseline, cells: CellSet, proposed: Station): Promise<Sample> {
  const { id, grid } = baseline.dataset;
  const window = windowOf(grid, cells.grid);
  const { datasets } = baseline.sources.calculators;
  const people = baseline.countsPeople ? await datasets.tiles(id, 'population', tilesOver(window)) : undefined;
  const site = cellAt(grid, toGridPoint(proposed));
  return drawSample({ window, runs: cells.runs, people }, site, SAMPLE_CELLS);
}
