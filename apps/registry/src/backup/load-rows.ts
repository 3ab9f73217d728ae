import { Fault, invalidInput, messageOf, toFault } from '@doseg/fault';
import type { Session } from '../store/database/engine';
import { type Table, select } from './catalogue';
import type { RowsEntry } from './format';
import { fromText } from './read-rows';

/** What keeps rows from being loaded as they come, with the statements that lift it and put it back. */
const GUARDS_SQL = `
  select format('alter table %s drop constraint %I', conrelid::regclass, conname) as lift,
    format('alter table %s add constraint %I %s not valid', conrelid::regclass, conname, pg_get_constraintdef(oid)) as back,
    format('alter table %s validate constraint %I', conrelid::regclass, conname) as check
  from pg_constraint where contype = 'f' and conrelid = any($1::text[]::regclass[])
  union all
  select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
    format('alter table %s enable %s trigger %I', tgrelid::regclass, case tgenabled when 'A' then 'always' end, tgname), null
  from pg_trigger where not tgisinternal and tgrelid = any($1::text[]::regclass[])`;

/** Classes of SQLSTATE: a bad value, and a broken constraint. */
const BAD_ROWS = /^2[23]/;

/**
 * Empties the tables and has `load` fill them in any order, as pg_restore does: references are checked at the end.
 * Gives those that lead nowhere. Their constraints then hold for new rows only.
 */
export async function refill(session: Session, tables: readonly Table[], load: () => Promise<void>): Promise<string[]> {
  const names = tables.map(({ sql }) => sql);
  const guards = await select<{ lift: string; back: string; check: string | null }>(session, GUARDS_SQL, [names]);
  await session.script([...guards.map(({ lift }) => lift), `truncate ${names.join()}`].join(';'));
  await load();
  await session.script(guards.map(({ back }) => back).join(';'));

  const broken: string[] = [];
  for (const { check } of guards) {
    if (check === null) continue;
    await session.script(`savepoint reference; ${check}; release reference`).catch(async (error: unknown) => {
      const { code = '', table = '', detail = '' } = reportOf(error);
      if (!BAD_ROWS.test(code)) throw error;
      broken.push(`Table ${table}: ${detail}`);
      await session.script('rollback to reference; release reference');
    });
  }
  return broken;
}

export async function insertRows(session: Session, table: Table, { columns, rows }: RowsEntry): Promise<void> {
  const names = table.columns.map(({ name }) => name);
  const fits = columns.length === names.length && names.every((name) => columns.includes(name));
  if (!fits || rows.some((row) => row.length !== names.length)) {
    throw invalidInput(
      `The backup's table ${table.name} does not have the columns of its schema: ${names.join(', ')}.`,
    );
  }
  const values = table.columns.map(({ name, type }) => fromText(`row->>${columns.indexOf(name)}`, type));
  const sql = `
    insert into ${table.sql} (${table.columns.map((column) => column.sql).join()})
    select ${values.join()} from jsonb_array_elements($1::jsonb) as row`;
  await session.query(sql, [JSON.stringify(rows)]).catch((cause: unknown) => {
    const code = BAD_ROWS.test(reportOf(cause).code ?? '') ? 'invalid-input' : toFault(cause).code;
    throw new Fault(code, `The backup's table ${table.name} cannot be loaded: ${messageOf(cause)}`, { cause });
  });
}

/** What PostgreSQL itself said. */
function reportOf(error: unknown): { code?: string; table?: string; detail?: string } {
  return toFault(error).cause ?? {};
}
