// What the kernel and the TypeScript around it must agree on. Both compile this file.

/** The scan's reach from the receiver (P.1546-6 Annex 5 §11), and the site's (§3), in 100 m steps. */
export const SCAN_STEPS = 160;
export const SITE_STEPS = 150;
export const STEPS_PER_KM = 10;
export const MAX_STEPS = 1000 * STEPS_PER_KM;

/** Peaks are made a chunk at a time, from heights up to a margin beyond it. */
export const PEAK_CHUNK_CELLS = 64;
export const PEAK_MARGIN_CELLS = 8;

/** A thread's own memory. Only what is written takes room. */
export const WORKSPACE_BYTES = 20 << 20;

/** The places in a signal's record. A site alone has only the first four. */
export enum Field {
  /** Equal numbers mean the same place, so that radials are found again. Never 0. */
  SiteId,
  X,
  Y,
  /** 1 unless all the terrain that its radials can read is there. */
  MayLackTerrain,
  /** As `SiteId`, for a place and an altitude. */
  AntennaId,
  /** NaN without a ground at the site. */
  AltitudeM,
  AntennaHeightM,
  /** No path to the block in hand has a greater h1, whichever rule gives it. */
  RoughH1M,
  ReceiverHeightM,
  ConvergenceDeg,
  FrequencyMhz,
  /** The power over 1 kW, and the source's offset. */
  GainDb,
  HeightGainDb,
  ScatterBaseDbuvm,
  /** What a long path over sea may add to free space. */
  FarSeaDb,
  /** The addresses of the figures for the signal's time; 0 for a time between the nominal ones. */
  LandFigures,
  SeaFigures,
  /** The weight of the 600 MHz figure. */
  TowardsUpper,
  PatternPoints,
  /** The attenuation at each point follows, and then at the first again. */
  Pattern,
}
