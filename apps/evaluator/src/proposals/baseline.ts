import { type Method, type Station, type Warning, mayInterfere } from '@doseg/act';
import { type DatasetInfo, hasSource, stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  CALCULATION_REVISION,
  type Calculators,
  type RegistryClient,
  type Scenario,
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
import { type AreaStore, type StoredArea, legalAreaOf } from '../areas/area-store';
import { type CellSet, coveredCells, onLattice } from '../areas/cell-set';
import { warningAbout } from '../warning-about';
import type { Extent } from './extent';

/** A station of the register that is in force or upcoming. */
export interface Entry {
  readonly station: Station;
  readonly onAir: boolean;
  /** False for a foreign station, which only interferes. */
  readonly evaluated: boolean;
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
  readonly cells: () => Promise<CellSet>;
  readonly extent: () => Promise<Extent>;
}

export interface LegalCells {
  readonly area: CellSet;
  /** For an adopted area: what its baseline covered. */
  readonly atAdoption?: CellSet;
}

export interface BaselineServices {
  readonly calculators: Calculators;
  readonly registry: RegistryClient;
  readonly areas: AreaStore;
}

type Sources = BaselineServices & { readonly call: CallOptions };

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
    /** No station is left out, and the register is evaluated with this release's calculation. */
    private readonly isAsRecorded: boolean,
    readonly head?: ChainHead,
  ) {
    this.onAir = entries.filter(({ onAir }) => onAir).map(({ station }) => station);
    this.countsPeople = hasSource(dataset, 'population');
  }

  static async read(sources: Sources): Promise<Baseline> {
    const parts = await collect(sources.registry.streamSnapshot({}, sources.call));
    const basis = parts.at(0)?.basis;
    if (!basis) throw new Fault('unavailable', 'The register has no dataset and method yet. Try again in a moment.');
    const { datasetId, method, calculationRevision } = basisFromMessage(basis);
    const entries = parts
      .flatMap(({ stations }) => stations)
      .map(({ record, state, determination, evaluation, current, difference }) => ({
        station: stationFromMessage(record?.station, 'record.station'),
        onAir: record?.validity === Validity.IN_FORCE,
        evaluated: state !== EvaluationState.EXEMPT,
        determination,
        evaluation,
        current,
        departs: difference?.departs ?? false,
      }));
    const dataset = await sources.calculators.datasets.dataset(datasetId, sources.call);
    return new Baseline(
      sources,
      dataset,
      method,
      entries,
      calculationRevision === CALCULATION_REVISION,
      parts[0].chainHead,
    );
  }

  without(stationId: string): Baseline {
    if (!this.entryOf(stationId)) return this;
    const others = this.entries.filter(({ station }) => station.id !== stationId);
    return new Baseline(this.sources, this.dataset, this.method, others, false, this.head);
  }

  entryOf(stationId: string): Entry | undefined {
    return this.entries.find(({ station }) => station.id === stationId);
  }

  scenarioOf(wanted: Station, onAir = this.onAir): Scenario {
    return scenarioOf(wanted, onAir, this.dataset.id, this.method);
  }

  /** The entries with which any of some stations may interfere. */
  near(stations: readonly Station[]): Entry[] {
    const { figures } = this.method;
    return this.entries.filter(({ station }) => stations.some((other) => mayInterfere(station, other, figures)));
  }

  /** On the lattice of today's dataset, whichever they were recorded with. */
  async cellsOf(areas: readonly StoredArea[]): Promise<CellSet[]> {
    const sets = await this.sources.areas.cellsOf(areas, this.sources.call);
    return sets.map((set) => onLattice(this.dataset.grid, set));
  }

  async legalCellsOf(determination: Determination): Promise<LegalCells> {
    const { baseline } = determination;
    const sets = await this.cellsOf([legalAreaOf(determination), ...(baseline ? [baseline] : [])]);
    return { area: sets[0], atAdoption: sets.at(1) };
  }

  /** Reads their recorded areas together, which is cheaper than one by one as each is asked for. */
  async prefetch(entries: readonly Entry[]): Promise<void> {
    const areas = entries.flatMap(({ current, evaluation }) => (current && evaluation) || []);
    if (areas.length > 0) await this.cellsOf(areas);
  }

  /** The recorded evaluation where it has these very inputs, else a new one. Undefined for a station that cannot be judged. */
  coverageOf(entry: Entry): Promise<Coverage | undefined> {
    const coverage = this.#coverages.get(entry) ?? this.#findCoverage(entry);
    this.#coverages.set(entry, coverage);
    return coverage;
  }

  /** What the comparisons so far have left out. */
  remarksOn(proposed: readonly Station[]): Warning[] {
    const upcoming = this.near(proposed).flatMap(({ station: { id }, onAir }) =>
      onAir || proposed.some((station) => station.id === id) ? [] : id,
    );
    return [
      ...warningAbout(
        [...this.#unjudged],
        'not-compared',
        (ids) => `These stations cannot be evaluated, and were left out: ${ids}.`,
        Infinity,
      ),
      ...warningAbout(
        upcoming,
        'upcoming-stations',
        (ids) => `These stations start later, and were not counted as interferers: ${ids}.`,
        Infinity,
      ),
    ];
  }

  async #findCoverage({ station, evaluation, current }: Entry): Promise<Coverage | undefined> {
    const scenario = this.scenarioOf(station);
    if (evaluation && ((current && this.isAsRecorded) || evaluation.inputsHash === inputsHash(scenario))) {
      const cells = async (): Promise<CellSet> => (await this.cellsOf([evaluation]))[0];
      return {
        verdictsHash: evaluation.verdictsHash,
        cells,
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
      cells: () => Promise.resolve(coveredCells({ grid, verdicts })),
      extent: () => traceArea(calculators.contour, request, call),
    };
  }
}
