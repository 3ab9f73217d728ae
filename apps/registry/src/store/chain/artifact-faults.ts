import { inflateArtifact } from '@doseg/evaluation';
import { type SqlBool, sql } from 'kysely';
import type { Db } from '../database/tables';
import type { RecordFault } from './link-faults';

/** Unpacks, one at a time, the artifacts of determinations and of latest evaluations: one station's, or with '' all. */
export async function artifactFaults(db: Db, onlyStationId: string, signal?: AbortSignal): Promise<RecordFault[]> {
  const ofStation = sql<SqlBool>`${onlyStationId}::text in ('', station_id)`;
  const evaluations = await db
    .selectFrom('evaluations')
    .select([sql<string>`'Evaluation ' || id`.as('owner'), 'stationId', 'artifacts'])
    .where(sql<SqlBool>`id in (select evaluation_id from determinations union select evaluation_id from stations)`)
    .where(ofStation)
    .orderBy('id')
    .execute();
  const adoptions = await db
    .selectFrom('adoptions')
    .select([sql<string>`'Determination ' || determination_id`.as('owner'), 'stationId', 'artifacts'])
    .where(ofStation)
    .orderBy('determinationId')
    .execute();
  const causes = new Map<string, string | undefined>([['', undefined]]);
  const faults: RecordFault[] = [];
  for (const { owner, stationId, artifacts } of [...evaluations, ...adoptions]) {
    signal?.throwIfAborted();
    for (const [name, hash] of Object.entries({ ...artifacts })) {
      if (!causes.has(hash)) causes.set(hash, await damageOf(db, hash));
      const cause = causes.get(hash);
      if (cause)
        faults.push({
          stationId,
          message: `${owner} (${stationId}): its artifact "${name}" has been ${cause}.`,
        });
    }
  }
  return faults;
}

async function damageOf(db: Db, hash: string): Promise<string | undefined> {
  const row = await db.selectFrom('artifacts').select('deflated').where('hash', '=', hash).executeTakeFirst();
  if (!row) return 'deleted';
  return inflateArtifact(hash, row.deflated).then(
    () => undefined,
    () => 'changed',
  );
}
