import { slovenianDate } from '@doseg/act';
import { randomUUID } from 'node:crypto';
import { type Fault, toFault } from '@doseg/fault';
import { type Logger, NO_LOGGER } from '@doseg/telemetry';
import { CALENDAR, followCalendar } from './calendar';
import type { Engine, Session } from './database/engine';
import { migrate } from './database/migrate';
import { queryBuilder } from './database/query-builder';
import type { ServerOptions } from './database/server-url';
import type { Db } from './database/tables';
import { Turns } from './database/turns';
import { type Author, Ledger } from './ledger';
import { News } from './news';
import { readEnds } from './reads/statistics';

/** A PostgreSQL server, or the folder of an embedded one. */
type DatabaseOptions = ServerOptions | { readonly folder: string };

export interface StoreOptions {
  readonly database: DatabaseOptions;
  readonly clock?: () => Date;
  readonly logger?: Logger;
}

/** The register's database. Reads and writes are functions that it runs; while it is away they fail as unavailable. */
export class RegisterStore {
  private readonly db: Db;
  // Writers wait here and not at the database's lock, where each would take a connection from the readers.
  private readonly writers = new Turns();
  private migrated?: Promise<void>;
  private preparedDay = '';
  /** Why the latest write that could not even begin failed. */
  private outage?: Fault;

  /** Does not wait for a server. An embedded database is opened, and refused if another process has it. */
  static async open({ database, clock = () => new Date(), logger = NO_LOGGER }: StoreOptions): Promise<RegisterStore> {
    const name = randomUUID();
    const news = new News();
    const onNotice = (writer: string): void => {
      if (writer !== name) news.announce();
    };
    const engine =
      'folder' in database
        ? await (await import('./database/embedded-engine')).openEmbeddedEngine(database.folder, logger)
        : (await import('./database/server-engine')).openServerEngine(database, logger, onNotice);
    return new RegisterStore(engine, name, news, clock);
  }

  private constructor(
    private readonly engine: Engine,
    private readonly name: string,
    readonly news: News,
    readonly clock: () => Date,
  ) {
    this.db = queryBuilder(engine);
  }

  /** For one statement, or for rows that never change. */
  async read<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    await this.prepare();
    return work(this.db);
  }

  /** Every statement sees the register as it was at one moment. */
  snapshot<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    return this.read((db) => db.transaction().setIsolationLevel('repeatable read').execute(work));
  }

  /** All or nothing, and after every earlier write of any replica. */
  async write<Result>(author: Author, work: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    await this.prepare();
    await this.engine.checkWritable();
    return this.transact(author, work);
  }

  /** Fails with the cause, unless the register can be both read and written. */
  async check(): Promise<void> {
    await this.engine.checkWritable();
    await this.read(readEnds);
  }

  /** For a backup, which reads tables that it does not know. The caller releases it. */
  async connect(): Promise<Session> {
    await this.prepare();
    return this.engine.connect();
  }

  close(): Promise<void> {
    return this.writers.run(() => this.engine.close());
  }

  /** So that not even the first read after midnight calls an evaluation current that a decision's dates have overtaken. */
  private async prepare(): Promise<void> {
    await (this.migrated ??= migrate(this.engine).catch((error: unknown) => {
      this.migrated = undefined;
      throw error;
    }));
    const today = slovenianDate(this.clock());
    if (today === this.preparedDay) return;
    await this.transact(CALENDAR, (ledger) => followCalendar(ledger, today));
    this.preparedDay = today;
  }

  private async transact<Result>(author: Author, work: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    const earlierOutage = this.outage;
    const { result, changed } = await this.writers.run(async () => {
      // Those who queued behind it fail with it, or each would wait out the same limit in turn.
      if (this.outage && this.outage !== earlierOutage) throw this.outage;
      let begun = false;
      return this.db
        .transaction()
        .execute(async (db) => {
          begun = true;
          const ledger = await Ledger.open(db, author, this.clock);
          return { result: await work(ledger), changed: await ledger.close(this.name) };
        })
        .catch((error: unknown) => {
          if (!begun) this.outage = toFault(error);
          throw error;
        });
    });
    if (changed) this.news.announce();
    return result;
  }
}
