import { invalidInput } from '@doseg/fault';
import type { Db } from '../database/tables';
import { idIn } from '../marks';
import type { Artifacts } from '../records';

/** Stores those that the register does not have yet. `deflated` has their zlib streams by hash. */
export async function storeArtifacts(
  db: Db,
  artifacts: Artifacts,
  deflated: ReadonlyMap<string, Buffer>,
): Promise<void> {
  const missing = new Set(Object.values(artifacts).filter((hash) => hash !== ''));
  const stored = await db
    .selectFrom('artifacts')
    .select('hash')
    .where(idIn('hash', [...missing]))
    .execute();
  for (const { hash } of stored) missing.delete(hash);
  const rows = [...missing].map((hash) => {
    const bytes = deflated.get(hash);
    if (!bytes) throw invalidInput(`The artifact ${hash} was neither sent nor stored before.`);
    return { hash, deflated: bytes };
  });
  if (rows.length > 0) await db.insertInto('artifacts').values(rows).execute();
}
