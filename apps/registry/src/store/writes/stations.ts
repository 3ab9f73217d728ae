import { type Replacement, type Station, replaced } from '@doseg/act';
import { Fault } from '@doseg/fault';
import { fieldChanges } from '../field-changes';
import type { Ledger } from '../ledger';
import { noSuchStation } from '../reads/stations';
import type { Receipt, StationRecord } from '../records';
import { type Held, type Transition, applyTransitions, recordOf, selectHeld } from '../transitions';
import { validityOn } from '../validity';

export interface StationWrite {
  readonly record: StationRecord;
  readonly receipt: Receipt;
}

export async function createStation(ledger: Ledger, station: Station): Promise<StationWrite> {
  refuseIfTaken(station.id, await findHeld(ledger, station.id));
  return applyOne(ledger, revising(ledger, undefined, station));
}

export async function updateStation(ledger: Ledger, replacement: Replacement, etag: string): Promise<StationWrite> {
  const before = await heldAt(ledger, replacement.station.id, etag);
  const station = replaced(before.station, replacement);
  if (isUnchanged(before, station)) return { record: recordOf(before), receipt: ledger.receipt(0) };
  return applyOne(ledger, revising(ledger, before, station));
}

export async function revokeStation(ledger: Ledger, stationId: string, etag: string): Promise<StationWrite> {
  return applyOne(ledger, revoking(await heldAt(ledger, stationId, etag)));
}

function findHeld({ db }: Ledger, stationId: string): Promise<Held | undefined> {
  return selectHeld(db).where('stations.id', '=', stationId).executeTakeFirst();
}

/** The station, if it is still what the writer read. */
async function heldAt(ledger: Ledger, stationId: string, etag: string): Promise<Held> {
  const held = await findHeld(ledger, stationId);
  if (!held) throw await noSuchStation(ledger.db, stationId);
  refuseIfChanged(stationId, held, etag);
  return held;
}

export function refuseIfChanged(stationId: string, held: Held, etag: string): void {
  if (held.etag !== etag) {
    throw new Fault(
      'conflict',
      `${stationId} has changed since it was read, and is at revision ${held.revision}. Read it again.`,
    );
  }
  if (held.validity === 'revoked')
    throw new Fault('precondition', `${stationId} is revoked. An import brings it back.`);
}

export function refuseIfTaken(stationId: string, held: Held | undefined): void {
  if (!held) return;
  const remedy =
    held.validity === 'revoked' ? 'It is revoked; an import brings it back' : 'Update it, or take another id';
  throw new Fault('already-exists', `There is already a station ${stationId}. ${remedy}.`);
}

export function isUnchanged(before: Held | undefined, station: Station): boolean {
  return before !== undefined && before.validity !== 'revoked' && fieldChanges(before.station, station).length === 0;
}

export function revising(ledger: Ledger, before: Held | undefined, station: Station): Transition {
  const action = !before ? 'created' : before.validity === 'revoked' ? 'reinstated' : 'updated';
  return { before, station, validity: validityOn(ledger.head.today, station), action, revises: true };
}

export function revoking(before: Held): Transition {
  return { before, station: before.station, validity: 'revoked', action: 'revoked', revises: true };
}

async function applyOne(ledger: Ledger, transition: Transition): Promise<StationWrite> {
  const { records, receipt } = await applyTransitions(ledger, [transition]);
  return { record: records[0], receipt };
}
