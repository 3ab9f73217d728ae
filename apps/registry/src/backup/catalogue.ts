// The register's tables as the database describes them, so that a migration needs no change here.
// All SQL of a backup or a restore is built from these names, and none from a name in a file.
import type { Session } from '../store/database/engine';

interface Column {
  readonly name: string;
  /** Its name, quoted for SQL. */
  readonly sql: string;
  readonly type: string;
}

export interface Table {
  readonly name: string;
  readonly sql: string;
  readonly columns: readonly Column[];
  /** The indexes in `columns` of its primary key. */
  readonly key: readonly number[];
  /** A trigger keeps its rows from ever changing. */
  readonly immutable: boolean;
}

/** What another role or an extension keeps beside the register is left alone. So is a table that has no key to page by. */
const TABLES_SQL = `
  select relname::text as name, t.oid::regclass::text as sql,
    (select json_agg(json_build_object('name', attname, 'sql', quote_ident(attname), 'type', format_type(atttypid, atttypmod))
        order by attnum)
      from pg_attribute where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '') as columns,
    (select json_agg(attname order by array_position(conkey, attnum))
      from pg_attribute where attrelid = t.oid and attnum = any(conkey)) as key,
    exists (select from pg_trigger where tgrelid = t.oid and tgname = 'immutable' and tgenabled <> 'D') as immutable
  from pg_class t join pg_constraint on conrelid = t.oid and contype = 'p'
  where relkind = 'r' and relname <> 'migrations'
    and (relnamespace, relowner) = (select relnamespace, relowner from pg_class where oid = to_regclass('migrations'))
    and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = t.oid and deptype = 'e')
  order by relname`;

export async function readTables(session: Session): Promise<Table[]> {
  const tables = await select<Omit<Table, 'key'> & { key: string[] }>(session, TABLES_SQL);
  return tables.map((table) => ({
    ...table,
    key: table.key.map((name) => table.columns.findIndex((column) => column.name === name)),
  }));
}

export async function select<Row>(session: Session, sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
  return (await session.query(sql, parameters)).rows as Row[];
}
