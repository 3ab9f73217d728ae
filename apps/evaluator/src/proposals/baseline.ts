import { type Method, type Station, mayInterfere } from '@doseg/act';
import { type DatasetInfo, hasSource, stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  type Calculators,
  type RegistryClient,
  type Scenario,
  type VerdictRaster,
  basisFromMessage,
  inputsHash,
  judge,
  scenarioOf,
  traceArea,
  verdictsHash,
} from '@doseg/evaluation';
import { Fault, toFault } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import {
  type ChainHead,
  type Determination,
  type Evaluation,
  EvaluationState,
  Validity,
} from '@doseg/proto/registry/v1/records';
import type { Extent } from './extent';
import { readRecordedArea } from './recorded-area';

/** A station of the register that is in force or upcoming. */
export interface Entry {
  readonly station: Station;
  readonly onAir: boolean;
  /** False for a foreign station, which only interferes. */
  readonly evaluated: boolean;
  readonly determined: boolean;
  readonly determination?: Determination;
  readonly evaluation?: Evaluation;
  /** Whether the evaluation takes in every change. */
  readonly current: boolean;
  /** Whether it departs from the legal area. */
  readonly departs: boolean;
}

/** What a station covers without the proposal. The cells and the size are fetched only if they are asked for. */
export interface Coverage {
  readonly verdictsHash: string;
  readonly raster: () => Promise<VerdictRaster>;
  readonly extent: () => Promise<Extent>;
}

interface Remark {
  readonly code: 'not-compared' | 'upcoming-stations';
  readonly message: string;
  readonly subjects: string[];
}

interface Sources {
  readonly calculators: Calculators;
  readonly registry: RegistryClient;
  readonly call: CallOptions;
}

/** The register at one moment, which a proposal is compared with. It serves one call. */
export class Baseline {
  readonly onAir: readonly Station[];
  readonly countsPeople: boolean;
  readonly #coverages = new Map<Entry, Promise<Coverage | undefined>>();
  readonly #unjudged = new Set<string>();

  private constructor(
    readonly sources: Sources,
    readonly dataset: DatasetInfo,
    readonly method: Method,
    readonly entries: readonly Entry[],
    readonly head?: ChainHead,
  ) {
    this.onAir = entries.filter(({ onAir }) => onAir).map(({ station }) => station);
    this.countsPeople = hasSource(dataset, 'population');
  }

  static async read(sources: Sources): Promise<Baseline> {
    const parts = await collect(sources.registry.streamSnapshot({}, sources.call));
    const basis = parts.at(0)?.basis;
    if (!basis) throw new Fault('unavailable', 'The register has no dataset and method yet. Try again in a moment.');
    const { datasetId, method } = basisFromMessage(basis);
    const entries = parts
      .flatMap(({ stations }) => stations)
      .map(({ record, state, determination, evaluation, current, difference }) => ({
        station: stationFromMessage(record?.station, 'record.station'),
        onAir: record?.validity === Validity.IN_FORCE,
        evaluated: state !== EvaluationState.EXEMPT,
        determined: determination !== undefined,
        determination,
        evaluation,
        current,
        departs: difference?.departs ?? false,
      }));
    const dataset = await sources.calculators.datasets.dataset(datasetId, sources.call);
    return new Baseline(sources, dataset, method, entries, parts[0].chainHead);
  }

  without(stationId: string): Baseline {
    const others = this.entries.filter(({ station }) => station.id !== stationId);
    return new Baseline(this.sources, this.dataset, this.method, others, this.head);
  }

  scenarioOf(wanted: Station, onAir = this.onAir): Scenario {
    return scenarioOf(wanted, onAir, this.dataset.id, this.method);
  }

  /** The entries with which any of some stations may interfere. */
  near(stations: readonly Station[]): Entry[] {
    const { figures } = this.method;
    return this.entries.filter(({ station }) => stations.some((other) => mayInterfere(station, other, figures)));
  }

  /** The recorded evaluation where it has these very inputs, else a new one. Undefined for a station that cannot be judged. */
  coverageOf(entry: Entry): Promise<Coverage | undefined> {
    const coverage = this.#coverages.get(entry) ?? this.#findCoverage(entry);
    this.#coverages.set(entry, coverage);
    return coverage;
  }

  /** What the comparisons so far have left out. */
  remarksOn(proposed: readonly Station[]): Remark[] {
    const upcoming = this.near(proposed).flatMap(({ station: { id }, onAir }) =>
      onAir || proposed.some((station) => station.id === id) ? [] : id,
    );
    const remark = (code: Remark['code'], subjects: string[], text: string): Remark[] =>
      subjects.length > 0 ? [{ code, subjects, message: `${text}: ${subjects.join(', ')}.` }] : [];
    return [
      ...remark('not-compared', [...this.#unjudged].sort(), 'These stations cannot be evaluated, and were left out'),
      ...remark('upcoming-stations', upcoming, 'These stations start later, and were not counted as interferers'),
    ];
  }

  async #findCoverage({ station, evaluation }: Entry): Promise<Coverage | undefined> {
    const scenario = this.scenarioOf(station);
    if (evaluation?.inputsHash === inputsHash(scenario)) {
      let raster: Promise<VerdictRaster> | undefined;
      return {
        verdictsHash: evaluation.verdictsHash,
        raster: () => (raster ??= readRecordedArea(this.sources, { $case: 'evaluationId', value: evaluation.id })),
        extent: () => Promise.resolve(evaluation),
      };
    }
    try {
      return await this.#judged(scenario);
    } catch (error) {
      if (toFault(error).code !== 'invalid-input') throw error;
      this.#unjudged.add(station.id);
      return undefined;
    }
  }

  async #judged(scenario: Scenario): Promise<Coverage> {
    const { calculators, call } = this.sources;
    const { grid, verdicts } = await judge(calculators, scenario, { ...call, withoutField: true });
    const request = { datasetId: scenario.datasetId, grid, verdicts, smallestPatchKm2: 0 };
    return {
      verdictsHash: verdictsHash({ grid, verdicts }),
      raster: () => Promise.resolve({ grid, verdicts }),
      extent: () => traceArea(calculators.contour, request, call),
    };
  }
}
