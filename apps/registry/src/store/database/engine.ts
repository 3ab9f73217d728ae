import { Fault, invalidInput, messageOf } from '@doseg/fault';

/** One connection, held until it is released. */
export interface Session {
  query(sql: string, parameters: readonly unknown[]): Promise<{ rows: unknown[] }>;
  /** Several statements, with no parameters. */
  script(sql: string): Promise<void>;
  release(): void;
}

/** PostgreSQL, as a server or embedded. Both give a bigint as a number, and a bytea as a Buffer. */
export interface Engine {
  connect(): Promise<Session>;
  /** Fails as unavailable, with the cause, while a write is known to have no chance. Call it without a session. */
  checkWritable(): Promise<void>;
  close(): Promise<void>;
}

/** The channel on which replicas tell each other of a write. The payload names the writer. */
export const CHANGE_CHANNEL = 'doseg_register';

export const BIGINT = 20;
export const BIGINT_ARRAY = 1016;

export function parseBigintArray(text: string): number[] {
  return JSON.parse(`[${text.slice(1, -1)}]`) as number[];
}

/** Connection, sign-in, missing database, rollback, resources, operator's intervention, and a standby after a failover. */
const PASSING_STATES = /^(08|28|3D|40|53|57|25006)/;
const BAD_CHARACTER_STATE = '22021';

/** An error that the database itself reported, as a fault. Undefined for any other. */
export function statementFault(cause: unknown): Fault | undefined {
  const { severity, code = '' } = cause as { severity?: string; code?: string };
  if (severity === undefined) return undefined;
  if (code === BAD_CHARACTER_STATE) return invalidInput('A text in the request holds a NUL character.', cause);
  return new Fault(PASSING_STATES.test(code) ? 'unavailable' : 'internal', `PostgreSQL: ${messageOf(cause)}`, {
    cause,
  });
}
