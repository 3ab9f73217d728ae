import {
  type FmStation,
  type Method,
  type Protection,
  type Station,
  Verdict,
  WANTED_TIME_PERCENT,
  fmMinimumDbuvm,
  fmProtections,
  fmVerdict,
  mayInterfere,
} from '@doseg/act';
import type { FieldClient, SourceSet } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import type { Estimator } from './estimator';
import type { Extent } from './extent';
import { type OnProgress, mapWithProgress } from './progress';
import type { Sample } from './sample';

const FREQUENCIES_PER_CALL = 8;

/** The stations on one frequency, with the indices of the variants that they may disturb. */
interface Channel {
  readonly stations: readonly FmStation[];
  readonly disturbed: readonly number[];
}

export class FmEstimator implements Estimator<FmStation> {
  constructor(
    private readonly fields: FieldClient,
    private readonly method: Method,
  ) {}

  /** The stations on one frequency have the same ratios, so their strongest field is computed once for all the variants. */
  async covered(
    variants: readonly FmStation[],
    onAir: readonly Station[],
    sample: Sample,
    onProgress: OnProgress,
  ): Promise<Extent[]> {
    const minimumDbuvm = fmMinimumDbuvm(variants[0]);
    const wantedDbuvm = await this.#acrossRange(variants, sample);
    const nuisanceDbuvm = variants.map(() => new Float32Array(sample.size).fill(-Infinity));
    const batches = inBatches(this.#channels(variants, onAir), FREQUENCIES_PER_CALL);
    await mapWithProgress(batches, onProgress, async (channels) => {
      const sets = channels.flatMap(({ stations, disturbed }) => {
        const tests = disturbed.map((variant) => fmProtections(variants[variant], stations[0], this.method));
        const weakestDbuvm = lesserOf(wantedDbuvm[disturbed[0]], wantedDbuvm[disturbed[disturbed.length - 1]]);
        return nuisanceSets(stations, tests, weakestDbuvm).map((set) => ({ disturbed, ...set }));
      });
      const fieldsDbuvm = await this.fields.estimates(sets, sample.cells);
      sets.forEach(({ disturbed, ratiosDb }, set) => {
        disturbed.forEach((variant, k) => raise(nuisanceDbuvm[variant], fieldsDbuvm[set], ratiosDb[k]));
      });
    });
    return variants.map((_, variant) =>
      sample.extentWhere(
        (i) => fmVerdict(wantedDbuvm[variant][i], minimumDbuvm, nuisanceDbuvm[variant][i]) === Verdict.Covered,
      ),
    );
  }

  /**
   * Article 4 tests each interferer alone, so the others do not matter in a covered cell. A few channels away the
   * newcomer's field is the same to a few hundredths of a dB, so it is computed once and only the ratio varies.
   */
  async lost(wanted: FmStation, _: unknown, sample: Sample, newcomers: readonly FmStation[]): Promise<Extent[]> {
    const station = { ...newcomers[0], frequencyHz: wanted.frequencyHz };
    const tests = newcomers.map((newcomer) => fmProtections(wanted, newcomer, this.method));
    const sets = nuisanceSets([station], tests, new Float32Array(sample.size).fill(fmMinimumDbuvm(wanted)));
    const [wantedDbuvm, ...fieldsDbuvm] = await this.fields.estimates([wantedSet(wanted), ...sets], sample.cells);
    return newcomers.map((_, k) => {
      const nuisanceDbuvm = new Float32Array(sample.size).fill(-Infinity);
      sets.forEach(({ ratiosDb }, set) => raise(nuisanceDbuvm, fieldsDbuvm[set], ratiosDb[k]));
      return sample.extentWhere((i) => nuisanceDbuvm[i] >= wantedDbuvm[i]);
    });
  }

  #channels(variants: readonly FmStation[], onAir: readonly Station[]): Channel[] {
    const groups = new Map<number, FmStation[]>();
    for (const station of onAir) {
      if (station.band === 'fm') groups.set(station.frequencyHz, [...(groups.get(station.frequencyHz) ?? []), station]);
    }
    const disturbedBy = (station: Station): number[] =>
      [...variants.keys()].filter((variant) => mayInterfere(variants[variant], station, this.method.figures));
    return [...groups.values()]
      .map((stations) => ({ stations, disturbed: disturbedBy(stations[0]) }))
      .filter(({ disturbed }) => disturbed.length > 0);
  }

  /** The wanted field of each variant. It is close to linear in log f (P.1546-6 Annex 5 §6), so only the ends are computed. */
  async #acrossRange(variants: readonly FmStation[], sample: Sample): Promise<Float32Array[]> {
    const ends = [variants[0], variants[variants.length - 1]];
    const [lowDbuvm, highDbuvm] = await this.fields.estimates(ends.map(wantedSet), sample.cells);
    const aboveLowest = ({ frequencyHz }: FmStation): number => Math.log(frequencyHz / ends[0].frequencyHz);
    return variants.map((variant) => {
      const share = variant === ends[0] ? 0 : aboveLowest(variant) / aboveLowest(ends[1]);
      return lowDbuvm.map((levelDbuvm, i) => levelDbuvm + share * (highDbuvm[i] - levelDbuvm));
    });
  }
}

function wantedSet(station: FmStation): SourceSet {
  return { sources: [{ station, timePercent: WANTED_TIME_PERCENT, offsetDb: 0 }] };
}

/** A set for each share of time, with its ratio in each list of tests. A field is needed only where it can reach the wanted one. */
function nuisanceSets(
  stations: readonly FmStation[],
  tests: readonly Protection[][],
  wantedDbuvm: Float32Array,
): (SourceSet & { readonly ratiosDb: number[] })[] {
  return tests[0].map(({ timePercent }, test) => {
    const ratiosDb = tests.map((protections) => protections[test].ratioDb);
    const thresholdsDbuvm = new Float32Array(wantedDbuvm.length).fill(-Infinity);
    raise(thresholdsDbuvm, wantedDbuvm, -Math.max(...ratiosDb));
    return { ratiosDb, thresholdsDbuvm, sources: stations.map((station) => ({ station, timePercent, offsetDb: 0 })) };
  });
}

function lesserOf(a: Float32Array, b: Float32Array): Float32Array {
  return a.map((levelDbuvm, i) => Math.min(levelDbuvm, b[i]));
}

function raise(levelsDbuvm: Float32Array, toDbuvm: Float32Array, offsetDb: number): void {
  for (let i = 0; i < levelsDbuvm.length; i++) levelsDbuvm[i] = Math.max(levelsDbuvm[i], toDbuvm[i] + offsetDb);
}
