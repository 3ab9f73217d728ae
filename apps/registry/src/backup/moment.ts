// The register as it is at one moment, read while writes go on.
import { collect } from '@doseg/concurrency';
import type { Session } from '../store/database/engine';
import { type Table, readTables, select } from './catalogue';
import type { RowsEntry } from './format';
import { type InSession, readRows } from './read-rows';

export interface Moment {
  readonly schemaVersion: number;
  /** Every dataset that the register has ever rested on. */
  readonly datasetIds: readonly string[];
  readonly pages: () => AsyncIterable<RowsEntry>;
  readonly close: () => Promise<void>;
}

type Connect = () => Promise<Session>;

/** A server holds one transaction open, which keeps nobody waiting. */
export async function serverMoment(connect: Connect): Promise<Moment> {
  const session = await connect();
  const close = async (): Promise<void> => {
    await session.script('rollback').catch(() => undefined);
    session.release();
  };
  try {
    const tables = await readTables(session);
    await session.script('begin isolation level repeatable read read only');
    // The locks come before the first query, as in pg_dump: a table that a migration rewrites would else look empty.
    await session.script(`
      lock table ${tables.map(({ sql }) => sql).join()} in access share mode;
      set local datestyle = iso; set local timezone = utc; set local intervalstyle = postgres`);
    const locked = await readTables(session);
    return { ...(await describe(session)), pages: () => pagesOf(locked, (work) => work(session)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * The embedded database has one connection, which a long transaction would keep from everybody. So one turn reads the
 * tables that change, which grow only with the number of stations. The rest are only ever added to: they are read a page
 * a turn, without the rows of later transactions. With one connection, those are exactly the rows with a higher `xmin`.
 */
export function embeddedMoment(connect: Connect): Promise<Moment> {
  const inTurn: InSession = async (work) => {
    const session = await connect();
    return work(session).finally(() => session.release());
  };
  return inTurn(async (session) => {
    const tables = await readTables(session);
    const [changing, growing] = [false, true].map((kind) => tables.filter(({ immutable }) => immutable === kind));
    const changingPages = await collect(pagesOf(changing, (work) => work(session)));
    const [{ next }] = await select<{ next: number }>(
      session,
      'select pg_snapshot_xmax(pg_current_snapshot())::text::bigint as next',
    );
    async function* pages(): AsyncGenerator<RowsEntry> {
      yield* changingPages.splice(0);
      yield* pagesOf(growing, inTurn, `xmin::text::bigint < ${next}`);
    }
    return { ...(await describe(session)), pages, close: () => Promise.resolve() };
  });
}

async function* pagesOf(tables: readonly Table[], inSession: InSession, condition?: string): AsyncGenerator<RowsEntry> {
  for (const table of tables) yield* readRows(inSession, table, condition);
}

async function describe(session: Session): Promise<Pick<Moment, 'schemaVersion' | 'datasetIds'>> {
  const [{ version }] = await select<{ version: number }>(session, 'select max(version) as version from migrations');
  const datasets = await select<{ id: string }>(
    session,
    `select distinct basis->>'datasetId' as id from bases order by 1`,
  );
  return { schemaVersion: version, datasetIds: datasets.map(({ id }) => id) };
}
