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
import type { FieldClient } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import type { Source } from '@doseg/fm';
import type { Estimator } from './estimator';
import type { Extent } from './extent';
import { type OnProgress, mapWithProgress } from './progress';
import type { Sample } from './sample';

/** The propagation service's limit. A sample has so few cells in each that the message stays small. */
const BLOCKS_PER_CALL = 256;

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
    await mapWithProgress(this.#byFrequency(variants, onAir), onProgress, async ({ stations, disturbed }) => {
      const tests = disturbed.map((variant) => fmProtections(variants[variant], stations[0], this.method));
      const [first, last] = [disturbed[0], disturbed[disturbed.length - 1]].map((variant) => wantedDbuvm[variant]);
      const weakestDbuvm = first.map((levelDbuvm, i) => Math.min(levelDbuvm, last[i]));
      const addedDbuvm = await this.#nuisance(stations, tests, sample, weakestDbuvm);
      disturbed.forEach((variant, k) => raise(nuisanceDbuvm[variant], addedDbuvm[k]));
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
    const minimumDbuvm = new Float32Array(sample.size).fill(fmMinimumDbuvm(wanted));
    const nuisanceDbuvm = await this.#nuisance([station], tests, sample, minimumDbuvm);
    // Most areas are far from the newcomer, and then the wanted field is not needed.
    const isExposed = nuisanceDbuvm.some((levelsDbuvm) => levelsDbuvm.some((levelDbuvm) => levelDbuvm > -Infinity));
    const wantedDbuvm = isExposed ? await this.#wanted(wanted, sample) : minimumDbuvm;
    return nuisanceDbuvm.map((levelsDbuvm) => sample.extentWhere((i) => levelsDbuvm[i] >= wantedDbuvm[i]));
  }

  /** The stations that may interfere, by frequency, each group with the indices of the variants that it may disturb. */
  #byFrequency(
    variants: readonly FmStation[],
    onAir: readonly Station[],
  ): { stations: FmStation[]; disturbed: number[] }[] {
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

  /** The nuisance field of some stations under each set of tests; −∞ where it cannot reach the wanted field. */
  async #nuisance(
    stations: readonly FmStation[],
    tests: readonly Protection[][],
    sample: Sample,
    wantedDbuvm: Float32Array,
  ): Promise<Float32Array[]> {
    const nuisanceDbuvm = tests.map(() => new Float32Array(sample.size).fill(-Infinity));
    for (const [test, { timePercent }] of tests[0].entries()) {
      const ratiosDb = tests.map((protections) => protections[test].ratioDb);
      const highestRatioDb = Math.max(...ratiosDb);
      const sources = stations.map((station) => ({ station, timePercent, offsetDb: 0 }));
      const fieldsDbuvm = await this.#levels(
        sources,
        sample,
        wantedDbuvm.map((levelDbuvm) => levelDbuvm - highestRatioDb),
      );
      ratiosDb.forEach((ratioDb, k) => raise(nuisanceDbuvm[k], fieldsDbuvm, ratioDb));
    }
    return nuisanceDbuvm;
  }

  /** The wanted field of each variant. It is close to linear in log f (P.1546-6 Annex 5 §6), so only the ends are computed. */
  async #acrossRange(variants: readonly FmStation[], sample: Sample): Promise<Float32Array[]> {
    const ends = [variants[0], variants[variants.length - 1]];
    const [lowDbuvm, highDbuvm] = await Promise.all(ends.map((end) => this.#wanted(end, sample)));
    const aboveLowest = ({ frequencyHz }: FmStation): number => Math.log(frequencyHz / ends[0].frequencyHz);
    return variants.map((variant) => {
      const share = variant === ends[0] ? 0 : aboveLowest(variant) / aboveLowest(ends[1]);
      return lowDbuvm.map((levelDbuvm, i) => levelDbuvm + share * (highDbuvm[i] - levelDbuvm));
    });
  }

  #wanted(station: FmStation, sample: Sample): Promise<Float32Array> {
    return this.#levels([{ station, timePercent: WANTED_TIME_PERCENT, offsetDb: 0 }], sample);
  }

  /** The strongest source in each cell of a sample, or −∞ below its threshold. */
  async #levels(sources: readonly Source[], sample: Sample, thresholdsDbuvm?: Float32Array): Promise<Float32Array> {
    const all = new Float32Array(sample.size).fill(-Infinity);
    for (const blocks of inBatches(sample.blocks, BLOCKS_PER_CALL)) {
      const asked = blocks.map(({ block, offsets, start }) => ({
        block,
        offsets,
        thresholdsDbuvm: thresholdsDbuvm?.subarray(start, start + offsets.length) ?? -Infinity,
      }));
      (await this.fields.levels(sources, asked)).forEach(({ offsets, levelsDbuvm }, b) => {
        for (let from = 0, to = 0; from < offsets.length; from++) {
          while (blocks[b].offsets[to] < offsets[from]) to++;
          all[blocks[b].start + to] = levelsDbuvm[from];
        }
      });
    }
    return all;
  }
}

function raise(levelsDbuvm: Float32Array, toDbuvm: Float32Array, offsetDb = 0): void {
  for (let i = 0; i < levelsDbuvm.length; i++) levelsDbuvm[i] = Math.max(levelsDbuvm[i], toDbuvm[i] + offsetDb);
}
