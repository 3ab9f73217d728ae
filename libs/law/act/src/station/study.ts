import type { Station } from './station';

/** A new station, or a change to one of the register. */
export interface StudyStation {
  readonly station: Station;
  /** For a change: the etag of the register's station from which it was made. */
  readonly etag?: string;
}

/** One of the alternatives that a study compares. Its stations are on the air together. */
export interface StudyOption {
  readonly label: string;
  readonly stations: readonly StudyStation[];
}

export const STUDY_LIMITS = { studies: 500, options: 12, stations: 20, nameLength: 100, kibibytes: 256 } as const;
