/** The power sum of some sources, for each cell in the order asked. */
export interface WaveLevels {
  readonly levelsDbuvm: Float32Array | Float64Array;
  /** The source with the largest share. */
  readonly sourceIndices: Uint16Array;
  /** For each source, its greatest level in those cells; empty if there are none. */
  readonly greatestDbuvm: readonly number[];
  readonly crossesAssumedLand: boolean;
}
