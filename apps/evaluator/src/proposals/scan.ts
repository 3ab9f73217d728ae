import { type Station, type TestPoint, type Warning, isDomestic } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { inputWarnings } from '@doseg/interference';
import { type Objection, scanAbroad } from '../coordination/objections';
import { exposureWarnings } from '../coordination/warnings';
import type { Baseline } from './baseline';
import { estimateCandidates } from './estimates';
import { type Extent, extentOf } from './extent';
import { type FrequencyRange, onEachFrequency } from './frequencies';
import { type OnProgress, stageOf } from './progress';
import { type Candidate, type Loss, type RankedCandidate, rank } from './ranking';
import { whatIf } from './what-if';

const DEFAULT_EXACT_COUNT = 5;
/** An exact figure can put a frequency behind others that are still estimates. So many times as many are computed at most. */
const MOST_ROUNDS = 2;
const SHARE_OF_ESTIMATES = 0.6;

export interface ScanOptions extends Partial<FrequencyRange> {
  /** How many of the best to compute exactly. */
  readonly exactCount?: number;
  readonly testPoints: readonly TestPoint[];
  readonly onProgress: OnProgress;
}

export interface Scan {
  /** Best first. */
  readonly candidates: RankedCandidate[];
  /** By frequency in hertz. Medium wave has no entry, since it is not coordinated. */
  readonly objections: ReadonlyMap<number, Objection[]>;
  readonly warnings: Warning[];
}

/** Estimates a proposed station on every frequency of a range, and computes the best exactly. */
export async function scanFrequencies(register: Baseline, station: Station, options: ScanOptions): Promise<Scan> {
  if (!isDomestic(station)) {
    throw invalidInput(`${station.id} has the country ${station.country}. Only a Slovenian station is evaluated.`);
  }
  const { exactCount = DEFAULT_EXACT_COUNT, testPoints, onProgress } = options;
  const variants = onEachFrequency(station, options);
  const baseline = register.without(station.id);
  const [estimates, { objections, exposures }] = await Promise.all([
    estimateCandidates(baseline, variants, stageOf(onProgress, 0, SHARE_OF_ESTIMATES)),
    // With the station as it is today, which counts in the usable field strength before the change.
    scanAbroad(register, variants, testPoints),
    baseline.prefetch(baseline.near(variants)),
  ]);

  let candidates = rank(estimates, baseline.countsPeople);
  const expected = Math.min(exactCount, variants.length);
  const shareAfter = (done: number): number => SHARE_OF_ESTIMATES + ((1 - SHARE_OF_ESTIMATES) * done) / (expected + 1);
  for (let done = 0; done < MOST_ROUNDS * exactCount; done++) {
    const next = candidates.slice(0, exactCount).find(({ exact }) => !exact);
    if (!next) break;
    const stage = stageOf(onProgress, shareAfter(Math.min(done, expected)), shareAfter(Math.min(done + 1, expected)));
    const exact = await exactCandidate(baseline, { ...station, frequencyHz: next.frequencyHz }, stage);
    candidates = rank([exact, ...candidates.filter((other) => other !== next)], baseline.countsPeople);
  }
  const abroad = exposureWarnings({ proposed: [station], testPoints }, exposures);
  const madeUp = inputWarnings({ dataset: baseline.dataset, wanted: station, interferers: [] });
  return { candidates, objections, warnings: [...madeUp, ...baseline.remarksOn(variants), ...abroad] };
}

async function exactCandidate(baseline: Baseline, station: Station, onProgress: OnProgress): Promise<Candidate> {
  let covered: Extent = { areaKm2: 0 };
  const losses: Loss[] = [];
  await whatIf(baseline, [station], {
    onProgress,
    onProposed: ({ evaluation }) => void (covered = extentOf(evaluation.area)),
    onAffected: ({ entry, difference }) =>
      void losses.push({ station: entry.station, lost: extentOf(difference.lost) }),
  });
  return { frequencyHz: station.frequencyHz, covered, losses, exact: true };
}
