import type { BlockRuns, Cell } from '@doseg/grid';

/** The cells of one block that reach the minimum field. */
export interface ReachedCells {
  readonly block: Cell;
  /** 0 in a covered cell; else the index of the limiting interferer, plus 1. */
  readonly limiters: BlockRuns;
  /** One per cell of the runs; empty where it was not asked for. */
  readonly wantedDbuvm: Float32Array;
}
