// A client of release 0.1.0 writes whole stations, and must not wipe out the fields that it has never heard of.
import { type StationField, fieldsOfBand, valueOf, withChanges } from './revise';
import type { Station } from './station';
import { validStation } from './validate';

/** The fields added since then. A write that leaves one out keeps its value, and one that gives it empty clears it. */
export const LATER_FIELDS = ['decision.programme', 'referenceDbuvm'] as const satisfies readonly StationField[];
export type LaterField = (typeof LATER_FIELDS)[number];

/** A whole station, to stand in place of a stored one. */
export interface Replacement {
  readonly station: Station;
  /** The later fields that the write gives empty. */
  readonly emptied?: readonly LaterField[];
}

/** The new station, with the stored values of the later fields that it leaves out. */
export function replaced(before: Station | undefined, { station, emptied = [] }: Replacement): Station {
  const kept = LATER_FIELDS.filter(
    (field) =>
      fieldsOfBand(station.band).includes(field) && valueOf(station, field) === undefined && !emptied.includes(field),
  )
    .map((field) => [field, before && valueOf(before, field)] as const)
    .filter(([, value]) => value !== undefined);
  return kept.length === 0 ? station : validStation(withChanges(station, Object.fromEntries(kept)), station.id);
}

/** The later fields that are among `given` and have no value in the station. */
export function emptiedFields(station: Station, given: Iterable<StationField>): LaterField[] {
  const named = new Set(given);
  return LATER_FIELDS.filter((field) => named.has(field) && valueOf(station, field) === undefined);
}
