import { statfs } from 'node:fs/promises';
import { Fault } from '@doseg/fault';
import type { Session } from './engine';

const MIB = 2 ** 20;
/** The write-ahead log grows by files of this size, and PostgreSQL stops when it cannot make one. */
const LOG_FILE_MIB = 16;
/** Kept for an ordinary write, and for what reads and the outbox write while writes are refused. */
const RESERVE_MIB = 2;
/** With this much free, the embedded database can take a write wherever its log stands. */
export const ENOUGH_MIB = LOG_FILE_MIB + RESERVE_MIB;

/** The rest of the log's present file, and the files that lie ready after it. */
const LOG_ROOM_SQL = `
  select sum(size)::bigint - min(file_offset) as bytes
  from pg_walfile_name_offset(pg_current_wal_insert_lsn()), pg_ls_waldir()
  where name >= file_name and name ~ '^[0-9A-F]{24}$'`;

export async function freeMib(folder: string): Promise<number> {
  const { bavail, bsize, blocks } = await statfs(folder);
  // Some network file systems report no size at all.
  return blocks === 0 ? Infinity : (bavail * bsize) / MIB;
}

export function diskFull(folder: string, neededMib = ENOUGH_MIB): Fault {
  return new Fault(
    'unavailable',
    `${folder}: no space is left on its disk. Make room, so that ${neededMib} MiB are free.`,
  );
}

/** Whether an ordinary write fits on a disk that has less than enough. */
export async function fitsWrite(free: number, query: Session['query']): Promise<boolean> {
  if (free < RESERVE_MIB) return false;
  const [{ bytes }] = (await query(LOG_ROOM_SQL, [])).rows as { bytes: number }[];
  return bytes >= RESERVE_MIB * MIB;
}
