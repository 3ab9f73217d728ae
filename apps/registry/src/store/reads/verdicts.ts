import { Fault } from '@doseg/fault';
import type { Grid } from '@doseg/grid';
import { sql } from 'kysely';
import type { Db } from '../database/tables';

interface StoredVerdicts {
  readonly id: number;
  readonly grid: Grid;
  readonly deflated: Buffer;
}

const TABLES = {
  evaluation: { table: 'evaluations', key: 'id' },
  'adopted determination': { table: 'adoptions', key: 'determination_id' },
};

/** In the order of the ids. */
export async function readVerdicts(
  db: Db,
  kind: keyof typeof TABLES,
  ids: readonly number[],
): Promise<StoredVerdicts[]> {
  if (ids.length === 0) return [];
  const [table, key] = [sql.table(TABLES[kind].table), sql.ref(TABLES[kind].key)];
  const { rows } = await sql<StoredVerdicts>`
    select ${key} as id, grid, deflated
    from ${table} as area join artifacts on artifacts.hash = area.artifacts ->> 'verdicts'
    where ${key} = any(${`{${ids.join(',')}}`}::text::bigint[])`.execute(db);
  return ids.map((id) => {
    const row = rows.find((each) => each.id === id);
    if (!row) throw new Fault('not-found', `There is no ${kind} ${id}.`);
    return row;
  });
}
