import { sql } from 'kysely';
import { checkRecord } from './check-record';

export const TABLES =
  'register stations audit links revisions bases artifacts evaluations determinations adoptions annulments'.split(' ');

export const edit = (column, from, to) => `${column} = replace(${column}::text, '${from}', '${to}')::json`;

export const faultsOf = async (db, options) => (await checkRecord(db, options)).faults.map(({ message }) => message);

/** Looks at the register after some statements of its database's owner, and takes them back. */
export async function afterTampering(store, statements, look) {
  const rollback = new Error();
  const unguard = TABLES.map((table) => `alter table ${table} disable trigger all;`).join('');
  await store
    .snapshot(async (db) => {
      for (const statement of (unguard + statements).split(';')) await sql.raw(statement).execute(db);
      await look(db);
      throw rollback;
    })
    .catch((error) => (error === rollback ? undefined : Promise.reject(error)));
}
