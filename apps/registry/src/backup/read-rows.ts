import type { Session } from '../store/database/engine';
import { type Table, select } from './catalogue';
import type { Row, RowsEntry } from './format';

/** A page ends with the row that passes either. That keeps a statement to some milliseconds, and memory flat. */
const PAGE_ROWS = 500;
const PAGE_STORED_BYTES = 1 << 19;

export type InSession = <Result>(work: (session: Session) => Promise<Result>) => Promise<Result>;

/** The rows of a table that meet a condition, page by page in the order of their key. An empty table gives one page. */
export async function* readRows(inSession: InSession, table: Table, condition = 'true'): AsyncGenerator<RowsEntry> {
  const columns = table.columns.map(({ name }) => name);
  for (let last: Row | undefined; ;) {
    const after = last;
    const rows = await inSession((session) => readPage(session, table, condition, after));
    if (rows.length > 0 || !after) yield { kind: 'rows', table: table.name, columns, rows };
    last = rows.at(-1);
    if (!last) return;
  }
}

async function readPage(session: Session, table: Table, condition: string, after?: Row): Promise<Row[]> {
  const { columns } = table;
  const key = table.key.map((index) => columns[index].sql).join();
  const bounds = table.key.map((index, i) => fromText(`$${i + 1}::text`, columns[index].type));
  const values = columns.map(({ sql, type }, i) => `${sql}${type === 'bytea' ? '' : '::text'} as "${i}"`);
  // pg_column_size does not fetch a large value, so the rows beyond the page cost little.
  const size = columns.map(({ sql }) => `coalesce(pg_column_size(${sql}), 0)`).join(' + ');
  const sql = `
    select ${values.join()} from (
      select *, sum(${size}) over (order by ${key} rows between unbounded preceding and 1 preceding) as "bytes before"
      from ${table.sql} where ${condition} ${after ? `and (${key}) > (${bounds.join()})` : ''}
      order by ${key} limit ${PAGE_ROWS}
    ) page where coalesce("bytes before", 0) < ${PAGE_STORED_BYTES} order by ${key}`;
  const parameters = after ? table.key.map((index) => after[index]) : [];
  const rows = await select<Record<number, Buffer | string | null>>(session, sql, parameters);
  return rows.map((row) => columns.map((_, i) => textOf(row[i])));
}

function textOf(value: Buffer | string | null): string | null {
  return Buffer.isBuffer(value) ? value.toString('base64') : value;
}

/** SQL that makes a value of a row from its text. */
export function fromText(text: string, type: string): string {
  return type === 'bytea' ? `decode(${text}, 'base64')` : `(${text})::${type}`;
}
