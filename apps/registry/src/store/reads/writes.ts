import type { Station } from '@doseg/act';
import { Fault } from '@doseg/fault';
import { type SqlBool, sql } from 'kysely';
import type { Db } from '../database/tables';
import type { AuditEntry } from '../records';

export interface Revision {
  readonly station: Station;
  readonly revoked: boolean;
}

/** One entry of a write. */
interface Step {
  readonly entry: AuditEntry;
  /** Whether it made a revision of a station. */
  readonly revises: boolean;
  /** The revision before that one. */
  readonly earlier?: Revision;
}

/** All the entries of the write to which one belongs, in order. */
export async function readWrite(db: Db, sequence: number): Promise<Step[]> {
  const found = await db.selectFrom('audit').select('entry').where('sequence', '=', sequence).executeTakeFirst();
  if (!found) throw new Fault('not-found', `The audit trail has no entry ${sequence}.`);
  const [before, after] = await Promise.all([
    nearestOfAnotherWrite(db, found.entry, '<'),
    nearestOfAnotherWrite(db, found.entry, '>'),
  ]);
  const rows = await db
    .selectFrom('audit')
    .leftJoin('revisions as made', 'made.id', 'audit.sequence')
    .leftJoin('revisions as earlier', (join) =>
      join
        .onRef('earlier.stationId', '=', 'made.stationId')
        .on('earlier.revision', '=', sql<number>`made.revision - 1`),
    )
    .select(['entry', 'made.id as revisionId', 'earlier.station', 'earlier.revoked'])
    .where('sequence', '>', before ?? 0)
    .where('sequence', '<', after ?? Number.MAX_SAFE_INTEGER)
    .orderBy('sequence')
    .execute();
  return rows.map(({ entry, revisionId, station, revoked }) => ({
    entry,
    revises: revisionId !== null,
    earlier: station ? { station, revoked: revoked === true } : undefined,
  }));
}

/** A write's entries are consecutive. Those of release 0.1.0 do not name their write, but share its instant, actor and reason. */
async function nearestOfAnotherWrite(db: Db, entry: AuditEntry, side: '<' | '>'): Promise<number | undefined> {
  const { sequence, write = 0, time, actor, reason } = entry;
  const row = await db
    .selectFrom('audit')
    .select('sequence')
    .where('sequence', side, sequence)
    .where(
      sql<SqlBool>`(coalesce(entry->>'write', '0'), entry->>'time', entry->>'actor', entry->>'reason')
        <> (${String(write)}, ${time}, ${actor}, ${reason})`,
    )
    .orderBy('sequence', side === '<' ? 'desc' : 'asc')
    .limit(1)
    .executeTakeFirst();
  return row?.sequence;
}
