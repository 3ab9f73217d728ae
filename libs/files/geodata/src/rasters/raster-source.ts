import type { Grid, Window } from '@doseg/grid';
import type { ReadStored } from './layer';

/** Values on 100 m cells of D96/TM, read from the user's files as they are asked for. */
export interface RasterSource {
  readonly grid: Grid;
  /** Whether a file behind it is marked as made up. */
  readonly synthetic: boolean;
  /** Row by row; NaN where a value is missing or the window leaves the grid. */
  read(window: Window): Promise<Float32Array>;
  readonly readStored: ReadStored;
  close(): Promise<void>;
}
