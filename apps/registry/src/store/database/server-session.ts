import { randomUUID } from 'node:crypto';
import { Fault } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import type pg from 'pg';
import { tagged } from './backends';
import { cut, ignore, serverFault } from './connections';
import type { Session } from './engine';
import { Turns } from './turns';

// Seconds are counted by a timer and not read from a clock, so that a pause of this process is not blamed on the server.
const SILENCE_LIMIT_SECONDS = 12;
const SLOW_SECONDS = 20;
const STATEMENT_LIMIT_SECONDS = 600;
const KEEP_ALIVE_SECONDS = 2;

const BEGINS = /^\s*(begin|start transaction)\b/;

/** Set in each transaction, since a pooler lends a connection for no longer. `remote_apply` promises more than `on`. */
const TRANSACTION_SETTINGS = `
  set local idle_in_transaction_session_timeout = '60s';
  select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') <> 'remote_apply'`;

export interface SessionOwner {
  readonly logger: Logger;
  onGivenUp(): void;
  onReleased(session: ServerSession): void;
}

/** A connection whose statements may take long, as long as the server shows signs of working on them. */
export class ServerSession implements Session {
  /** By this the server's list of backends shows which statement is this session's. */
  readonly tag = randomUUID();
  private readonly turns = new Turns();
  private readonly timer = setInterval(() => this.tick(), 1000);
  private waiting = false;
  private seconds = 0;
  private silentSeconds = 0;
  private bytesRead = 0;
  private broken?: Fault;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly owner: SessionOwner,
  ) {}

  query(sql: string, parameters: readonly unknown[]): Promise<{ rows: unknown[] }> {
    return this.turns.run(async () => {
      // Otherwise the failure of the rollback would hide the cause.
      if (this.broken) throw this.broken;
      const text = tagged(this.tag, BEGINS.test(sql) ? `${sql}; ${TRANSACTION_SETTINGS}` : sql);
      [this.waiting, this.seconds, this.silentSeconds] = [true, 0, 0];
      try {
        return await this.client.query(text, [...parameters]);
      } catch (cause) {
        const fault = serverFault(cause);
        if (fault.code === 'unavailable') this.broken = fault;
        throw fault;
      } finally {
        [this.waiting, this.seconds] = [false, 0];
      }
    });
  }

  async script(sql: string): Promise<void> {
    await this.query(sql, []);
  }

  release(): void {
    clearInterval(this.timer);
    this.owner.onReleased(this);
    this.client.release(this.broken !== undefined || this.waiting);
  }

  /** The server has said, on another connection, that it is working on the statement. */
  confirm(): void {
    this.silentSeconds = 0;
  }

  private tick(): void {
    this.seconds++;
    if (!this.waiting) {
      // Tells the other registries that this one has not stopped, while its transaction waits for something else.
      if (this.seconds >= KEEP_ALIVE_SECONDS) this.script('').catch(ignore);
      return;
    }
    const { bytesRead = 0 } = this.client.connection.stream as { bytesRead?: number };
    this.silentSeconds = bytesRead === this.bytesRead ? this.silentSeconds + 1 : 0;
    this.bytesRead = bytesRead;
    if (this.silentSeconds >= SILENCE_LIMIT_SECONDS) this.giveUp(`has not answered for ${SILENCE_LIMIT_SECONDS} s`);
    else if (this.seconds >= STATEMENT_LIMIT_SECONDS) this.giveUp(`has not finished in ${STATEMENT_LIMIT_SECONDS} s`);
    else if (this.seconds === SLOW_SECONDS) this.owner.logger.warn({ seconds: SLOW_SECONDS }, 'A statement is slow.');
  }

  private giveUp(reason: string): void {
    const fault = new Fault('unavailable', `PostgreSQL ${reason}.`);
    this.owner.logger.warn({ reason: fault.message }, 'Gave up a connection to the database.');
    this.owner.onGivenUp();
    cut(this.client, fault);
  }
}
