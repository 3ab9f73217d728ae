import { hashOf } from '@doseg/file-io';
import { sql } from 'kysely';
import { fieldChanges } from '../field-changes';
import type { Ledger } from '../ledger';
import { mark } from '../marks';
import { readBasis } from '../reads/basis';
import type { Basis } from '../records';

/** Another dataset, method or calculation revision leaves no evaluation current. False when nothing differs. */
export async function setBasis(ledger: Ledger, basis: Basis): Promise<boolean> {
  const before = await readBasis(ledger.db);
  const hash = hashOf(basis);
  if (before?.hash === hash) return false;

  const fields = fieldChanges(before?.basis ?? { method: basis.method }, basis);
  const change = ledger.audit({ action: 'basis-changed', stationId: '', revision: 0, fields }, true);
  await ledger.db
    .insertInto('bases')
    .values({ id: change.sequence, hash, basis: JSON.stringify(basis) })
    .execute();
  ledger.head.basisId = change.sequence;
  ledger.emit('', { kind: 'basis.changed', change });
  await mark(ledger, sql`state <> 'exempt'`);
  return true;
}
