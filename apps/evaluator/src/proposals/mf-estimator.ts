import {
  type Method,
  type MfStation,
  type Station,
  Verdict,
  mfMinimumDbuvm,
  mfVerdict,
  possibleInterferers,
  powerSumDbuvm,
  usableDbuvm,
} from '@doseg/act';
import { type DatasetInfo, WaveClient } from '@doseg/api';
import type { Calculators } from '@doseg/evaluation';
import { inBlockParts } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import { countedInterferers, isSilent, wantedSource } from '@doseg/interference';
import { type MfSource, inRegions } from '@doseg/mf';
import { MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import type { Estimator } from './estimator';
import type { Extent } from './extent';
import { type OnProgress, mapWithProgress } from './progress';
import type { Sample } from './sample';

export class MfEstimator implements Estimator<MfStation> {
  readonly #waves: WaveClient;

  constructor(
    private readonly calculators: Calculators,
    private readonly dataset: DatasetInfo,
    private readonly method: Method,
    private readonly call: CallOptions,
  ) {
    const service = calculators.connections.propagation.client(MediumWaveServiceService);
    this.#waves = new WaveClient(service, dataset.id, method, call);
  }

  covered(
    variants: readonly MfStation[],
    onAir: readonly Station[],
    sample: Sample,
    onProgress: OnProgress,
  ): Promise<Extent[]> {
    return mapWithProgress(variants, onProgress, async (wanted) => {
      const covers = await this.#judge(wanted, possibleInterferers(wanted, onAir, this.method.figures), sample);
      return sample.extentWhere((i) => covers(i, -Infinity));
    });
  }

  async lost(
    wanted: MfStation,
    onAir: readonly Station[],
    sample: Sample,
    newcomers: readonly MfStation[],
  ): Promise<Extent[]> {
    const covers = await this.#judge(wanted, possibleInterferers(wanted, onAir, this.method.figures), sample);
    const addedDbuvm = await Promise.all(newcomers.map((newcomer) => this.#nuisance(wanted, [newcomer], sample)));
    return addedDbuvm.map((added) => sample.extentWhere((i) => !covers(i, added[i])));
  }

  /** Whether a cell of the sample is covered, with one more nuisance field in the sum. */
  async #judge(
    wanted: MfStation,
    interferers: readonly MfStation[],
    sample: Sample,
  ): Promise<(cell: number, addedDbuvm: number) => boolean> {
    const minimumDbuvm = mfMinimumDbuvm(wanted, this.method);
    const wantedDbuvm = await this.#sum(isSilent(wanted) ? [] : [wantedSource(wanted)], sample);
    const nuisanceDbuvm = await this.#nuisance(wanted, interferers, sample);
    return (i, addedDbuvm) => {
      const usable = usableDbuvm(minimumDbuvm, powerSumDbuvm([nuisanceDbuvm[i], addedDbuvm]));
      return mfVerdict(wantedDbuvm[i], minimumDbuvm, usable) === Verdict.Covered;
    };
  }

  #nuisance(wanted: MfStation, interferers: readonly MfStation[], sample: Sample): Promise<Float64Array> {
    const { calculators, dataset, method, call } = this;
    const judged = { datasets: calculators.datasets, dataset, wanted, interferers, method, call };
    return this.#sum(countedInterferers(judged), sample);
  }

  async #sum(sources: readonly MfSource[], sample: Sample): Promise<Float64Array> {
    const all = new Float64Array(sample.size);
    for (const blocks of inRegions(inBlockParts(sample.cells))) {
      const { levelsDbuvm } = await this.#waves.sum(sources, blocks, true);
      let from = 0;
      for (const { offsets, start } of blocks) all.set(levelsDbuvm.subarray(from, (from += offsets.length)), start);
    }
    return all;
  }
}
