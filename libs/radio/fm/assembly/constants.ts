// The constants that the kernel shares with TypeScript. Both compilers import this file.
// To AssemblyScript, a number with a decimal point is a float and one without is an integer.

// AssemblyScript cannot compile the libraries that own these. src/area/constants.test.ts fails if one differs.
export const CELL_M = 100.0;
export const BLOCK_CELLS = 128;
export const TILE_CELLS = 256;
export const RADIANS_PER_DEGREE = Math.PI / 180;
export const MAX_PATTERN_POINTS = 720;
export const MAX_DISTANCE_KM = 1000;
export const MAX_H1_M = 3000.0;
export const TRANSMITTER_RANGE_KM = 15;
export const RECEIVER_RANGE_KM = 16;
export const LEAST_CLEARANCE_DEG = 0.55;
export const GREATEST_CLEARANCE_DEG = 40.0;
export const EFFECTIVE_EARTH_RADIUS_KM = (6370.0 * 4) / 3;
export const FREE_SPACE_AT_1_KM_DBUVM = 106.9;

/** A profile is sampled in steps of one cell's width. Slopes are in metres per step. */
export const STEP_M = CELL_M;
export const STEPS_PER_KM = 10;
/** The lengths of the profile at the receiver (P.1546-6 Annex 5 §11) and at the site (§3), and of the longest path. */
export const SCAN_STEPS = RECEIVER_RANGE_KM * STEPS_PER_KM;
export const SITE_STEPS = TRANSMITTER_RANGE_KM * STEPS_PER_KM;
export const MAX_STEPS = MAX_DISTANCE_KM * STEPS_PER_KM;

/** Peaks are computed one chunk at a time, from the heights of the chunk and of a margin around it. */
export const PEAK_CHUNK_CELLS = 64;
export const PEAK_MARGIN_CELLS = 8;

/** The sea is stored in chunks of 8 × 8 cells, so that a row of a chunk fits in a byte. */
export const SEA_CHUNK_SHIFT = 3;
export const SEA_CHUNK_CELLS = 1 << SEA_CHUNK_SHIFT;
export const SEA_CHUNK_MASK = SEA_CHUNK_CELLS - 1;
/**
 * The code of a chunk with both land and sea. In any other code, the lowest bit is 1 for sea and 0 for land. The bits
 * above it say how many times the tile's side must be halved to give a square around the chunk that has no coast.
 */
export const COAST = 255;

/** The memory that each thread has to itself. Pages that are never written cost nothing. */
export const WORKSPACE_BYTES = 32 << 20;

/** The indices into a signal's record. Questions about a site alone read only the first four. */
export enum Slot {
  /** The site's key in the radial caches. Never 0. */
  SiteId,
  X,
  Y,
  /** 0 if all the terrain that the site's radials can read exists, else 1. */
  MayLackTerrain,
  /** The key of the site and the antenna's altitude together. */
  AntennaId,
  /** Of the antenna. NaN if the ground at the site is unknown. */
  AltitudeM,
  AntennaHeightM,
  /** An upper bound on h1 for the paths to the current block, whichever rule gives h1. */
  H1BoundM,
  ReceiverHeightM,
  ConvergenceDeg,
  FrequencyMhz,
  /** The e.r.p. in dB above 1 kW, plus the source's offset. */
  GainDb,
  HeightGainDb,
  ScatterBaseDbuvm,
  /** The most that a path over sea may add to free space: §2, eq. (3). */
  MaxSeaEnhancementDb,
  /** The addresses of P.1546's figures for the signal's time; 0 for a time between the nominal ones. */
  LandFigures,
  SeaFigures,
  /** The weight of the 600 MHz figure against the 100 MHz one. */
  UpperFrequencyWeight,
  PatternPoints,
  /** The attenuation at each point of the pattern starts here. The first is repeated at the end. */
  Pattern,
}

export const SIGNAL_SLOTS = Slot.Pattern + MAX_PATTERN_POINTS + 1;
