import {
  type FmStation,
  type Method,
  Verdict,
  WANTED_TIME_PERCENT,
  fmMinimumDbuvm,
  fmProtections,
  fmVerdict,
} from '@doseg/act';
import type { FieldClient } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import type { Source } from '@doseg/fm';
import type { Estimator } from './estimator';
import type { Extent } from './extent';
import type { Sample } from './sample';

/** The propagation service's limit. A sample has so few cells in each that the message stays small. */
const BLOCKS_PER_CALL = 256;
/** A threshold that no field reaches. */
const UNREACHABLE_DBUVM = 1000;

export class FmEstimator implements Estimator<FmStation> {
  constructor(
    private readonly fields: FieldClient,
    private readonly method: Method,
  ) {}

  async covered(wanted: FmStation, interferers: readonly FmStation[], sample: Sample): Promise<Extent> {
    const minimumDbuvm = fmMinimumDbuvm(wanted);
    const wantedDbuvm = await this.#wanted(wanted, sample);
    const sources = interferers.flatMap((station) =>
      fmProtections(wanted, station, this.method).map(({ timePercent, ratioDb }) => ({
        station,
        timePercent,
        offsetDb: ratioDb,
      })),
    );
    const thresholdsDbuvm = wantedDbuvm.map((levelDbuvm) =>
      levelDbuvm < minimumDbuvm ? UNREACHABLE_DBUVM : levelDbuvm,
    );
    const nuisanceDbuvm = await this.#levels(sources, sample, thresholdsDbuvm);
    return sample.extentWhere((i) => fmVerdict(wantedDbuvm[i], minimumDbuvm, nuisanceDbuvm[i]) === Verdict.Covered);
  }

  /**
   * Article 4 tests each interferer alone, so the others do not matter in a covered cell. A few channels away the
   * newcomer's field is the same to a few hundredths of a dB, so it is computed once and only the ratio varies.
   */
  async lost(wanted: FmStation, _: unknown, sample: Sample, newcomers: readonly FmStation[]): Promise<Extent[]> {
    const wantedDbuvm = await this.#wanted(wanted, sample);
    const station = { ...newcomers[0], frequencyHz: wanted.frequencyHz };
    const tests = newcomers.map((newcomer) => fmProtections(wanted, newcomer, this.method));
    const fieldsDbuvm = await Promise.all(
      tests[0].map(({ timePercent }, test) => {
        const highestRatioDb = Math.max(...tests.map((protections) => protections[test].ratioDb));
        const thresholdsDbuvm = wantedDbuvm.map((levelDbuvm) => levelDbuvm - highestRatioDb);
        return this.#levels([{ station, timePercent, offsetDb: 0 }], sample, thresholdsDbuvm);
      }),
    );
    return tests.map((protections) =>
      sample.extentWhere((i) =>
        protections.some(({ ratioDb }, test) => fieldsDbuvm[test][i] + ratioDb >= wantedDbuvm[i]),
      ),
    );
  }

  #wanted(station: FmStation, sample: Sample): Promise<Float32Array> {
    return this.#levels([{ station, timePercent: WANTED_TIME_PERCENT, offsetDb: 0 }], sample);
  }

  /** The strongest source in each cell of a sample, or −∞ below its threshold. Scattered cells are quickest path by path. */
  async #levels(sources: readonly Source[], sample: Sample, thresholdsDbuvm?: Float32Array): Promise<Float32Array> {
    const all = new Float32Array(sample.size).fill(-Infinity);
    for (const blocks of inBatches(sample.blocks, BLOCKS_PER_CALL)) {
      const asked = blocks.map(({ block, offsets, start }) => ({
        block,
        offsets,
        thresholdsDbuvm: thresholdsDbuvm?.subarray(start, start + offsets.length) ?? -Infinity,
      }));
      (await this.fields.levels(sources, asked, true)).forEach(({ offsets, levelsDbuvm }, b) => {
        for (let from = 0, to = 0; from < offsets.length; from++) {
          while (blocks[b].offsets[to] < offsets[from]) to++;
          all[blocks[b].start + to] = levelsDbuvm[from];
        }
      });
    }
    return all;
  }
}
