import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPool } from 'kysely';
import type { Engine, Session } from './engine';
import type { Db, Tables } from './tables';

/** Kysely over either engine. Columns are snake_case in SQL and camelCase here. */
export function queryBuilder(engine: Pick<Engine, 'connect' | 'close'>): Db {
  // A session has what the dialect uses of a client of pg, but for cursors and row counts, which no query here needs.
  const pool = { connect: () => engine.connect(), end: () => engine.close() } as unknown as PostgresPool;
  return new Kysely<Tables>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}

/** Kysely within a transaction that its caller has begun, and will end. */
export function sessionQueryBuilder(session: Session): Db {
  const held: Session = {
    query: (sql, parameters) => session.query(sql, parameters),
    script: (sql) => session.script(sql),
    release: () => undefined,
  };
  return queryBuilder({ connect: () => Promise.resolve(held), close: () => Promise.resolve() });
}
