import { stat } from 'node:fs/promises';
import { Fault, invalidInput } from '@doseg/fault';
import { fileFault } from '@doseg/file-io';
import { IncomingDatasets } from '@doseg/geodata';
import { checkRecord } from '../store/chain/check-record';
import type { ChainHead } from '../store/chain/extend-chain';
import { SCHEMA_VERSION, migrateWithin } from '../store/database/migrate';
import { sessionQueryBuilder } from '../store/database/query-builder';
import type { StoreOptions } from '../store/store';
import { readTables } from './catalogue';
import { type BackupContents, Tally } from './contents';
import { decodeBackup } from './decode';
import { insertRows, refill } from './load-rows';
import { type Target, fillDatabase } from './target';

export interface RestoreOptions extends Pick<StoreOptions, 'database'> {
  readonly file: string;
  readonly archiveFolder: string;
  /** Restores a record that fails its check too, since that may be evidence. */
  readonly acceptBrokenRecord?: boolean;
  readonly signal?: AbortSignal;
}

export interface Restored extends BackupContents {
  readonly head: ChainHead;
  /** What is wrong with the record. Empty unless that was accepted. */
  readonly recordFaults: readonly string[];
  /** Tables in the file that are no part of a register. They are left out. */
  readonly foreignTables: readonly string[];
}

/** Puts a backup into an empty register and migrates it: all of it, or nothing. */
export async function restoreBackup(options: RestoreOptions): Promise<Restored> {
  const contents = await checkFile(options);
  const datasets = new IncomingDatasets(options.archiveFolder);
  return fillDatabase(options.database, async (target) => {
    const { session } = target;
    const { brokenReferences, foreignTables } = await load(target, datasets, contents, options);
    await migrateWithin(session);
    await session.script(`analyze ${(await readTables(session)).map(({ sql }) => sql).join()}`);

    const { head, faults, faultCount } = await checkRecord(sessionQueryBuilder(session), { signal: options.signal });
    const unlisted = faultCount > faults.length ? [`Faults not listed: ${faultCount - faults.length}.`] : [];
    const recordFaults = [...brokenReferences, ...faults.map(({ message }) => message), ...unlisted];
    if (recordFaults.length > 0 && !options.acceptBrokenRecord) throw brokenRecord(options.file, recordFaults);
    options.signal?.throwIfAborted();
    await datasets.keep();
    return { ...contents, head, recordFaults, foreignTables };
  }).finally(() => datasets.close());
}

/** Reads the whole file once before anything is written. */
async function checkFile({ file, signal }: RestoreOptions): Promise<BackupContents> {
  const stats = await stat(file).catch((cause: unknown) => Promise.reject(fileFault(file, 'read', cause)));
  if (!stats.isFile()) throw invalidInput(`${file}: it is not a regular file. A backup is read twice.`);
  const tally = new Tally();
  for await (const line of tally.count(decodeBackup(file))) {
    signal?.throwIfAborted();
    if ('format' in line && line.schemaVersion > SCHEMA_VERSION) {
      const known = `this release knows only ${SCHEMA_VERSION}. Restore it with a newer release.`;
      throw new Fault('precondition', `${file}: it has schema version ${line.schemaVersion}, and ${known}`);
    }
  }
  return tally.contents();
}

/** Makes the backup's schema and fills it. A table that the database had before is not the register's, and stays as it is. */
async function load(
  { session, onPage }: Target,
  datasets: IncomingDatasets,
  contents: BackupContents,
  { file, signal }: RestoreOptions,
): Promise<{ brokenReferences: string[]; foreignTables: string[] }> {
  const others = (await readTables(session)).map(({ name }) => name);
  await migrateWithin(session, contents.schemaVersion);
  const tables = (await readTables(session)).filter(({ name }) => !others.includes(name));
  const tableNamed = new Map(tables.map((table) => [table.name, table]));
  const absent = [...tableNamed.keys()].filter((name) => !Object.hasOwn(contents.rows, name));
  if (absent.length > 0) throw invalidInput(`${file}: it lacks tables of its schema: ${absent.join(', ')}.`);

  const brokenReferences = await refill(session, tables, async () => {
    for await (const line of decodeBackup(file)) {
      signal?.throwIfAborted();
      if ('format' in line) continue;
      if (line.kind === 'file') {
        await datasets.add(line.dataset, { path: line.path, piece: Buffer.from(line.base64, 'base64') });
      } else if (line.kind === 'rows') {
        const table = tableNamed.get(line.table);
        if (table) await insertRows(session, table, line).then(onPage);
      }
    }
  });
  return { brokenReferences, foreignTables: Object.keys(contents.rows).filter((name) => !tableNamed.has(name)) };
}

function brokenRecord(file: string, faults: readonly string[]): Fault {
  const advice = 'Nothing is restored. To examine it as evidence, restore it with --accept-broken-record.';
  return new Fault('precondition', [`${file}: its record fails the check.`, ...faults, advice].join('\n'));
}
