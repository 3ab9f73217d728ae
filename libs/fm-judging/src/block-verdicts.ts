// Article 4(1) over the cells of one block, from the levels that the propagation service returns.
import type { BlockCells, BlockLevels } from '@doseg/fm-area';
import type { Cell } from '@doseg/grid';
import type { ReachedCells } from '@doseg/judging';
import { fmVerdict } from '@doseg/planning';
import { Verdict } from '@doseg/verdicts';

/** A cell whose estimated margin is within this of zero is calculated again, exactly. */
export const DOUBT_DB = 0.1;

/** The wanted field and the nuisance field in those cells of a block that may reach the minimum. */
export class BlockVerdicts {
  readonly #offsets: Uint16Array;
  readonly #wantedDbuvm: Float64Array;
  /** −∞ where it is known to be well below the wanted field. */
  readonly #nuisanceDbuvm: Float64Array;
  readonly #sources: Uint16Array;

  constructor(
    readonly block: Cell,
    wanted: BlockLevels,
    readonly minimumDbuvm: number,
  ) {
    this.#offsets = wanted.offsets;
    this.#wantedDbuvm = wanted.levelsDbuvm;
    this.#nuisanceDbuvm = new Float64Array(wanted.offsets.length).fill(-Infinity);
    this.#sources = new Uint16Array(wanted.offsets.length);
  }

  /** Every cell, with the level below which an interferer cannot matter there. */
  allCells(): BlockCells {
    const floorsDbuvm = new Float32Array(this.#offsets.length);
    for (let i = 0; i < floorsDbuvm.length; i++) floorsDbuvm[i] = this.#wantedDbuvm[i] - DOUBT_DB;
    return { block: this.block, offsets: this.#offsets, floorsDbuvm };
  }

  /** The cells whose verdict the estimates leave in doubt, for the wanted field and for the interferers. */
  doubtfulCells(): { wanted: BlockCells; nuisance: BlockCells } {
    const wanted: number[] = [];
    const nuisance: number[] = [];
    const floors: number[] = [];
    for (let i = 0; i < this.#offsets.length; i++) {
      const wantedDbuvm = this.#wantedDbuvm[i];
      const contested = Math.abs(wantedDbuvm - this.#nuisanceDbuvm[i]) <= DOUBT_DB;
      if (contested || wantedDbuvm - this.minimumDbuvm <= DOUBT_DB) wanted.push(this.#offsets[i]);
      if (contested) {
        nuisance.push(this.#offsets[i]);
        floors.push(wantedDbuvm - 1);
      }
    }
    return {
      wanted: { block: this.block, offsets: Uint16Array.from(wanted), floorsDbuvm: -Infinity },
      nuisance: { block: this.block, offsets: Uint16Array.from(nuisance), floorsDbuvm: Float32Array.from(floors) },
    };
  }

  setWanted({ offsets, levelsDbuvm }: BlockLevels): void {
    for (let from = 0, to = 0; from < offsets.length; from++) {
      while (this.#offsets[to] < offsets[from]) to++;
      this.#wantedDbuvm[to] = levelsDbuvm[from];
    }
  }

  setNuisance({ offsets, levelsDbuvm, sourceIndices }: BlockLevels): void {
    for (let from = 0, to = 0; from < offsets.length; from++) {
      while (this.#offsets[to] < offsets[from]) to++;
      this.#nuisanceDbuvm[to] = levelsDbuvm[from];
      this.#sources[to] = sourceIndices[from];
    }
  }

  /** `limiterOfSource` gives each source's interferer, counted from 1. */
  reached(limiterOfSource: Uint16Array): ReachedCells {
    const cells = this.#offsets.length;
    const [offsets, limiters, wantedDbuvm] = [new Uint16Array(cells), new Uint16Array(cells), new Float32Array(cells)];
    let count = 0;
    for (let i = 0; i < cells; i++) {
      const verdict = fmVerdict(this.#wantedDbuvm[i], this.minimumDbuvm, this.#nuisanceDbuvm[i]);
      if (verdict === Verdict.Weak) continue;
      offsets[count] = this.#offsets[i];
      wantedDbuvm[count] = this.#wantedDbuvm[i];
      limiters[count++] = verdict === Verdict.Interfered ? limiterOfSource[this.#sources[i]] : 0;
    }
    return {
      block: this.block,
      offsets: offsets.subarray(0, count),
      wantedDbuvm: wantedDbuvm.subarray(0, count),
      limiters: limiters.subarray(0, count),
    };
  }
}
