import { randomUUID } from 'node:crypto';
import { inBatches } from '@doseg/concurrency';
import { traceHeaders } from '@doseg/telemetry';
import { sql } from 'kysely';
import { extendChain } from './chain/extend-chain';
import { CHANGE_CHANNEL } from './database/engine';
import { type Db, type Head, ROWS_PER_STATEMENT } from './database/tables';
import type { AuditEntry, EventBody, Receipt, Time } from './records';

/** Who writes, and why. */
export interface Author {
  readonly actor: string;
  readonly reason: string;
}

type Deed = Pick<AuditEntry, 'action' | 'stationId' | 'revision' | 'fields' | 'undoes'> & Partial<Author>;

/** One write, which holds the register's lock. Its audit entries, their links and its events are committed with it, or not at all. */
export class Ledger {
  /** The trace of the call that writes, as JSON. Events and jobs carry it on. */
  readonly trace = JSON.stringify(traceHeaders());
  private readonly entries: { entry: AuditEntry; technical: boolean }[] = [];
  private readonly events: { cursor: number; stationId: string; body: EventBody }[] = [];
  private readonly firstDay: string;

  static async open(db: Db, author: Author, now: () => Date): Promise<Ledger> {
    const head = await db
      .selectFrom('register')
      .select(['today', 'basisId', 'lastSequence', 'lastCursor', 'lastEvaluationId', 'lastDeterminationId'])
      .forUpdate()
      .executeTakeFirstOrThrow();
    return new Ledger(db, head, author, now().toISOString());
  }

  private constructor(
    readonly db: Db,
    readonly head: Head,
    readonly author: Author,
    readonly time: Time,
  ) {
    this.firstDay = head.today;
  }

  /** `technical` says that the deed changed what a calculation reads, so that it can be the cause of a departure. */
  audit(deed: Deed, technical = false): AuditEntry {
    const sequence = ++this.head.lastSequence;
    const write = this.entries.at(0)?.entry.sequence ?? sequence;
    const entry = { sequence, write, time: this.time, ...this.author, ...deed };
    this.entries.push({ entry, technical });
    return entry;
  }

  emit(stationId: string, body: EventBody): void {
    this.events.push({ cursor: ++this.head.lastCursor, stationId, body });
  }

  receipt(affected: number): Receipt {
    return { sequence: this.head.lastSequence, affected };
  }

  /** Writes what was gathered, and tells the other replicas. False when there is nothing to tell. */
  async close(writer: string): Promise<boolean> {
    const { db, time, trace } = this;
    if (this.entries.length + this.events.length === 0 && this.head.today === this.firstDay) return false;
    for (const batch of inBatches(this.entries, ROWS_PER_STATEMENT)) {
      const rows = batch.map(({ entry, technical }) => {
        return { sequence: entry.sequence, stationId: entry.stationId, technical, entry: JSON.stringify(entry) };
      });
      await db.insertInto('audit').values(rows).execute();
    }
    const sequences = this.entries.map(({ entry }) => entry.sequence);
    await extendChain(db, sequences);
    for (const batch of inBatches(this.events, ROWS_PER_STATEMENT)) {
      const rows = batch.map((event) => ({
        ...event,
        id: randomUUID(),
        time,
        trace,
        body: JSON.stringify(event.body),
      }));
      await db.insertInto('events').values(rows).execute();
    }
    await db
      .updateTable('register')
      .set(this.head)
      .returning(sql`pg_notify(${CHANGE_CHANNEL}, ${writer})`.as('told'))
      .execute();
    return true;
  }
}
