export const WARNING_CODES = [
  /** A transmitter's side of its paths lacks terrain. */
  'missing-terrain',
  /** Cells of the territory within reach have no terrain and were not judged. */
  'cells-without-terrain',
  /** A stated site altitude differs from the terrain by over 100 m. */
  'site-altitude',
  /** The minimum field is reached at the edge of the terrain, so the area may go on beyond it. */
  'terrain-edge',
  /** A place is in line of sight, and still loses over 3 dB to the clearance angle. */
  'loss-in-line-of-sight',
  'nothing-covered',
  'assumed-ground',
  'unverified-figure',
  'assumed-values',
  /** The register gives a value that the act does not let apply. */
  'ignored-value',
  'synthetic-terrain',
  /** The area's polygons come from elsewhere, and Doseg did not compute them. */
  'adopted',
  // The rest are about a proposal as a whole.
  'not-compared',
  'upcoming-stations',
  /** Medium wave is not coordinated. */
  'abroad-not-examined',
  /** The usable field strength before the change stands in for GE84's reference. */
  'reference-not-given',
  'unused-test-points',
  'countries-without-stations',
  /** The territory is too large to count their net loss. */
  'programmes-not-examined',
  // These are about a fitted pattern.
  'nothing-useful',
  'abroad-ignored',
  /** No cut makes it acceptable to a foreign station. */
  'unsatisfied-abroad',
  'only-legal-areas',
  'without-legal-area',
  'only-inhabited',
  /** The requested pattern has a deeper null than is allowed. */
  'requested-null',
  /** The requested pattern has points between the fitted one's. */
  'finer-pattern',
  // These are about the report of a register.
  'not-current',
  /** CSV has no types, so a spreadsheet may change some text. */
  'untyped-text',
  'no-shares',
  'no-population',
] as const;
export type WarningCode = (typeof WARNING_CODES)[number];

/** Something that a reader of a result must know. */
export interface Warning {
  readonly code: WarningCode;
  /** A whole sentence in English, which names the subjects. */
  readonly message: string;
  /** What it is about, for programs and translations: ids of stations, or keys of planning figures. */
  readonly subjects: readonly string[];
}
