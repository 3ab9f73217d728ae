import {
  type Replacement,
  type Station,
  type StationChanges,
  describesStation,
  replaced,
  validStation,
  withChanges,
} from '@doseg/act';
import { invalidInput, toFault } from '@doseg/fault';
import type { Ledger } from '../ledger';
import type { Action, Receipt } from '../records';
import { type Held, type Transition, applyTransitions, readHeld } from '../transitions';
import { type StationChange, describeChange } from './station-change';
import { isUnchanged, refuseIfChanged, refuseIfTaken, revising, revoking } from './stations';

/** `place` says where in a file it stands. `etag` is what the stored station must have: empty where there must be none. */
export type ImportEntry = { readonly id: string; readonly place: string; readonly etag?: string } & (
  | ({ readonly kind: 'replace'; readonly modifies: boolean } & Replacement)
  | { readonly kind: 'merge'; readonly changes: StationChanges; readonly modifies: boolean }
  | { readonly kind: 'revoke' }
);

export interface ImportResult {
  readonly created: number;
  readonly updated: number;
  readonly reinstated: number;
  readonly unchanged: number;
  readonly revoked: number;
  readonly receipt: Receipt;
  /** Absent from an answer that release 0.1.0 kept for an idempotency key. */
  readonly changes?: readonly StationChange[];
}

/** Adds, revises and revokes stations, whose ids must all differ. */
export async function importStations(
  ledger: Ledger,
  entries: readonly ImportEntry[],
  validateOnly: boolean,
): Promise<ImportResult> {
  const held = await readHeld(
    ledger.db,
    entries.map(({ id }) => id),
  );
  const faults: string[] = [];
  const transitions = entries.flatMap((entry) => {
    try {
      return transitionOf(ledger, entry, held.get(entry.id)) ?? [];
    } catch (error) {
      const { code, message } = toFault(error);
      if (code !== 'invalid-input') throw error;
      faults.push(message);
      return [];
    }
  });
  if (faults.length > 0) throw invalidInput(faults);

  const { receipt } = await applyTransitions(ledger, validateOnly ? [] : transitions);
  const count = (kind: Action): number => transitions.filter(({ action }) => action === kind).length;
  return {
    created: count('created'),
    updated: count('updated'),
    reinstated: count('reinstated'),
    unchanged: entries.length - transitions.length,
    revoked: count('revoked'),
    receipt,
    changes: transitions.map(describeChange),
  };
}

/** Undefined when the station is already so. */
function transitionOf(ledger: Ledger, entry: ImportEntry, before: Held | undefined): Transition | undefined {
  const { id, place, etag } = entry;
  if (etag === '') refuseIfTaken(id, before);
  else if (etag !== undefined && before) refuseIfChanged(id, before, etag);
  if (!before && (entry.kind === 'revoke' || entry.modifies || etag))
    throw invalidInput(`${place}: the register has no ${id}.`);
  if (entry.kind === 'revoke') return before && before.validity !== 'revoked' ? revoking(before) : undefined;
  const station = entry.kind === 'merge' ? merged(entry, before) : replaced(before?.station, entry);
  return isUnchanged(before, station) ? undefined : revising(ledger, before, station);
}

function merged({ id, place, changes }: ImportEntry & { kind: 'merge' }, before: Held | undefined): Station {
  // A list of holders must not put a station on the air, for the first time or again.
  if ((!before || before.validity === 'revoked') && !describesStation(changes)) {
    const standing = before ? `${id} is revoked` : `the register has no ${id}`;
    throw invalidInput(`${place}: ${standing}. To put it in force, give its frequency, position and power.`);
  }
  return validStation(withChanges(before?.station ?? { id }, changes), `${place} (${id})`);
}
