import { type PGlite, parse, protocol, types } from '@electric-sql/pglite';
import { BIGINT, BIGINT_ARRAY, type Session, parseBigintArray } from './engine';

/** Statements with a row of values for each of many stations come in every length, and are not worth keeping. */
const MAX_KEPT_PARAMETERS = 32;
const MAX_KEPT_STATEMENTS = 500;

const PARSERS = {
  [BIGINT]: Number,
  [BIGINT_ARRAY]: parseBigintArray,
  [types.BYTEA]: (text: string) => Buffer.from(text.slice(2), 'hex'),
};

/** PGlite's own `query` parses and plans each time, in six exchanges, which costs more than running our statements does. */
export function preparedQueries(db: PGlite): Session['query'] {
  const { serialize } = protocol;
  const parsers = { ...db.parsers, ...PARSERS };
  const names = new Map<string, string>();
  const send = (...messages: Uint8Array[]) => db.execProtocolStream(Buffer.concat(messages), { syncToFs: false });

  async function prepare(text: string, keep: boolean): Promise<string> {
    const name = keep ? `s${names.size}` : '';
    await send(serialize.parse({ name, text }));
    if (keep) names.set(text, name);
    return name;
  }

  return async (sql, parameters) => {
    try {
      const keep = parameters.length <= MAX_KEPT_PARAMETERS && names.size < MAX_KEPT_STATEMENTS;
      const statement = names.get(sql) ?? (await prepare(sql, keep));
      const bind = serialize.bind({ statement, values: parameters.map(wireValue) });
      const messages = await send(bind, serialize.describe({ type: 'P' }), serialize.execute({}), serialize.sync());
      return parse.parseResults(messages, parsers)[0];
    } catch (error) {
      // After a failure the server skips everything up to a Sync, which may not have been sent or read.
      await send(serialize.sync());
      throw error;
    }
  };
}

function wireValue(value: unknown): string | Uint8Array | null {
  if (value === null || typeof value === 'string' || value instanceof Uint8Array) return value;
  if (!Array.isArray(value)) return JSON.stringify(value);
  return `{${value.map((member) => `"${String(member).replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}
