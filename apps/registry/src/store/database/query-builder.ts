import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPool } from 'kysely';
import type { Engine } from './engine';
import type { Db, Tables } from './tables';

/** Kysely over either engine. Columns are snake_case in SQL and camelCase here. */
export function queryBuilder(engine: Engine): Db {
  // A session has what the dialect uses of a client of pg, but for cursors and row counts, which no query here needs.
  const pool = { connect: () => engine.connect(), end: () => engine.close() } as unknown as PostgresPool;
  return new Kysely<Tables>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}
