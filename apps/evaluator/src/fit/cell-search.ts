// Finds the protected cells that may bind the pattern. Estimates raise the bounds, which prune the cells that come
// later; those that are left at the end are computed exactly.
import { type FmStation, fmMinimumDbuvm } from '@doseg/act';
import { BLOCKS_PER_CALL, FieldClient } from '@doseg/api';
import { inBatches, mapAsDone } from '@doseg/concurrency';
import type { BlockCells } from '@doseg/fm';
import { BLOCK_AREA, BLOCK_CELLS, type Cell, cellCentre, toPosition } from '@doseg/grid';
import type { Baseline, Entry } from '../proposals/baseline';
import { type OnProgress, splitProgress } from '../proposals/progress';
import { STATIONS_AT_ONCE } from '../proposals/what-if';
import { Bearings, cellOf } from './bearings';
import { type BlockCuts, type Signals, cellCuts, signalsOf } from './cell-cuts';
import type { CutBounds } from './cut-bounds';
import type { Constraint } from './cuts';
import { type ProtectedCells, type Protection, protectedCells } from './protected-cells';

/** An estimated cut is the difference of two fields that are each within 0.05 dB. This allows twice their sum. */
const TOLERANCE_DB = 0.2;
/** Fewer than a call may hold, so that the bounds rise early. */
const BLOCKS_PER_STEP = 12;
const BLOCK_CENTRE = (BLOCK_AREA + BLOCK_CELLS) / 2;

interface Candidates {
  readonly wanted: FmStation;
  readonly signals: Signals;
  readonly blocks: readonly BlockCuts[];
}

export class CellSearch {
  readonly #fields: FieldClient;
  readonly #bearings: Bearings;

  constructor(
    private readonly baseline: Baseline,
    private readonly proposal: FmStation,
    private readonly bounds: CutBounds,
    private readonly protection: Protection,
  ) {
    const { sources, dataset, method } = baseline;
    this.#fields = new FieldClient(sources.calculators.propagation, dataset.id, method.choices, sources.call);
    this.#bearings = new Bearings(dataset.grid, proposal);
  }

  /** Every cell of these FM stations that binds an azimuth is among the constraints, with its exact cut. */
  async constraints(entries: readonly Entry[], onProgress: OnProgress): Promise<Constraint[]> {
    const spacingHz = ({ station }: Entry): number => Math.abs(station.frequencyHz - this.proposal.frequencyHz);
    const likeliestFirst = entries.toSorted((a, b) => spacingHz(a) - spacingHz(b));
    const progressOf = splitProgress(entries.length, onProgress);
    const candidates = await mapAsDone([...likeliestFirst.entries()], STATIONS_AT_ONCE, async ([i, entry]) => {
      const found = await this.#estimate(entry);
      progressOf(i)(1);
      return found;
    });
    return (await mapAsDone(candidates, STATIONS_AT_ONCE, (found) => this.#computeExactly(found))).flat();
  }

  async #estimate(entry: Entry): Promise<Candidates> {
    const wanted = entry.station as FmStation;
    const signals = signalsOf(wanted, this.proposal, this.baseline.method);
    // A covered cell has at least the minimum field, so a nuisance field below this plus the bound cannot bind there.
    const weakestDbuvm = fmMinimumDbuvm(wanted) - TOLERANCE_DB;
    const reach = await this.#reach(signals, weakestDbuvm + this.bounds.everywhereDb());
    const cells = reach.length > 0 ? await protectedCells(this.baseline, entry, reach, this.protection) : [];

    const blocks: BlockCuts[] = [];
    for (const batch of inBatches(cells, BLOCKS_PER_STEP)) {
      const asked = batch.map((part) => this.#withThresholds(part, weakestDbuvm));
      const estimates = await cellCuts(this.#fields, signals, asked, false);
      for (const each of estimates) this.#raiseBounds(each);
      blocks.push(...estimates.map((each) => this.#thatMayBind(each)));
    }
    return { wanted, signals, blocks };
  }

  /** The nearest block first, since it is the likeliest to bind. */
  async #reach({ nuisance }: Signals, thresholdDbuvm: number): Promise<Cell[]> {
    const { territoryWindow } = this.baseline.dataset;
    const each = await Promise.all(
      nuisance.map((source) => this.#fields.reach(source, thresholdDbuvm, territoryWindow)),
    );
    const blocks = new Map(each.flat().map((block) => [`${block.column},${block.row}`, block]));
    const distanceKm = (block: Cell): number => this.#bearings.distanceKm(cellOf(block, BLOCK_CENTRE));
    return [...blocks.values()].sort((a, b) => distanceKm(a) - distanceKm(b));
  }

  #withThresholds({ block, offsets }: ProtectedCells, weakestDbuvm: number): BlockCells {
    const thresholdsDbuvm = new Float32Array(offsets.length);
    for (let i = 0; i < offsets.length; i++) thresholdsDbuvm[i] = weakestDbuvm + this.#boundDb(block, offsets[i]);
    return { block, offsets, thresholdsDbuvm };
  }

  #raiseBounds({ block, offsets, cutsDb }: BlockCuts): void {
    offsets.forEach((offset, i) => {
      this.bounds.raise(this.#bearings.azimuthDeg(cellOf(block, offset)), cutsDb[i] - TOLERANCE_DB);
    });
  }

  #thatMayBind({ block, offsets, cutsDb }: BlockCuts): BlockCuts {
    const kept = [...offsets.keys()].filter((i) => cutsDb[i] + TOLERANCE_DB >= this.#boundDb(block, offsets[i]));
    return {
      block,
      offsets: Uint16Array.from(kept, (i) => offsets[i]),
      cutsDb: Float64Array.from(kept, (i) => cutsDb[i]),
    };
  }

  #boundDb(block: Cell, offset: number): number {
    return this.bounds.towardsDb(this.#bearings.azimuthDeg(cellOf(block, offset)));
  }

  async #computeExactly({ wanted, signals, blocks }: Candidates): Promise<Constraint[]> {
    const left = blocks.map((each) => this.#thatMayBind(each)).filter(({ offsets }) => offsets.length > 0);
    const exact: BlockCuts[] = [];
    for (const batch of inBatches(left, BLOCKS_PER_CALL)) {
      const asked = batch.map(({ block, offsets }) => ({ block, offsets, thresholdsDbuvm: -Infinity }));
      exact.push(...(await cellCuts(this.#fields, signals, asked, true)));
    }
    return exact.flatMap(({ block, offsets, cutsDb }) =>
      Array.from(offsets, (offset, i) => this.#constraintAt(cellOf(block, offset), wanted, cutsDb[i])),
    );
  }

  #constraintAt(cell: Cell, station: FmStation, cutDb: number): Constraint {
    const place = toPosition(cellCentre(this.baseline.dataset.grid, cell));
    const [distanceKm, azimuthDeg] = [this.#bearings.distanceKm(cell), this.#bearings.azimuthDeg(cell)];
    return { kind: 'protected-cell', station, place, distanceKm, azimuthDeg, cutDb };
  }
}
