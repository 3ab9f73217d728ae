import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Fault, messageOf } from '@doseg/fault';
import { createDatabase } from './create-database';
import { ENOUGH_MIB, diskFull, freeMib } from './disk-room';
import { EmbeddedPostgres } from './embedded-postgres';

/** The major version of the PostgreSQL in PGlite. */
const EMBEDDED_VERSION = '19';
/** An empty database takes 39 MiB. */
const NEW_DATABASE_MIB = 42;

/** Starts the database in a folder, and first creates it if there is none. */
export async function startInFolder(folder: string): Promise<EmbeddedPostgres> {
  const dataDir = resolve(folder, 'postgres');
  const isNew = !existsSync(dataDir);
  if (isNew && (await freeMib(folder)) < NEW_DATABASE_MIB) throw diskFull(folder, NEW_DATABASE_MIB);
  try {
    await (isNew ? createDatabase(dataDir) : checkVersion(folder, dataDir));
    return await EmbeddedPostgres.start(dataDir);
  } catch (cause) {
    if (cause instanceof Fault) throw cause;
    if (messageOf(cause).includes('No space left')) throw diskFull(folder, isNew ? NEW_DATABASE_MIB : ENOUGH_MIB);
    throw new Fault('internal', `${folder}: cannot open the register in it: ${messageOf(cause)}`, { cause });
  }
}

/** Without this file, PGlite would make a new database over what the folder holds. */
async function checkVersion(folder: string, dataDir: string): Promise<void> {
  const version = (await readFile(join(dataDir, 'PG_VERSION'), 'utf8')).trim();
  if (version === EMBEDDED_VERSION) return;
  if (!/^\d+(\.\d+)?$/.test(version)) throw new Error('postgres/PG_VERSION is damaged.');
  throw new Fault(
    'precondition',
    `${folder} holds a database of PostgreSQL ${version}, and this release embeds PostgreSQL ${EMBEDDED_VERSION}. ` +
      'Back the register up with the release that made it, and restore it into a new folder with this one.',
  );
}
