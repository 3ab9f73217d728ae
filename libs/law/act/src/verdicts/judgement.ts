import type { Grid } from '@doseg/grid';
import type { Warning } from './warning';

/** A station near enough in frequency and distance to count against the wanted one. */
export interface InterfererLoss {
  readonly id: string;
  /** Its frequency less the wanted station's. */
  readonly spacingKhz: number;
  readonly protectionRatioDb: number;
  readonly distanceKm: number;
  /** The interfered area in which it is the limiting interferer. These add up to the whole interfered area. */
  readonly lostKm2: number;
}

/** Articles 3 and 4 applied to every cell around one station. */
export interface Judgement {
  /** On the terrain's lattice, with every cell that reaches the minimum field. Never empty. */
  readonly grid: Grid;
  /** A `Verdict` a cell. */
  readonly verdicts: Uint8Array;
  /** The wanted field in each interfered or covered cell, NaN in the others. Empty where it was not asked for, or not stored. */
  readonly wantedDbuvm: Float32Array;
  /** In an interfered cell, the place of its limiting interferer in `interferers`, from 1. Elsewhere 0. */
  readonly limiters: Uint16Array;
  readonly minimumDbuvm: number;
  /** By lost area, largest first, and then by id. */
  readonly interferers: readonly InterfererLoss[];
  readonly warnings: readonly Warning[];
}

/** Some whole rows of a judgement. Fields are listed only for reached cells, and limiters only for interfered ones. */
export type VerdictStrip = Pick<Judgement, 'verdicts' | 'wantedDbuvm' | 'limiters'>;

/** A judgement whose cells come from north to south, so that its sender never holds them all. */
export interface StreamedJudgement extends Omit<Judgement, keyof VerdictStrip> {
  readonly strips: AsyncIterable<VerdictStrip> | Iterable<VerdictStrip>;
}
