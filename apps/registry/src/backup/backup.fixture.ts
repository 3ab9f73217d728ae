import { randomUUID } from 'node:crypto';
import { appendFile, writeFile } from 'node:fs/promises';
import { collect } from '@doseg/concurrency';
import { receiveBackup } from '@doseg/evaluation';
import { BackupServiceService } from '@doseg/proto/registry/v1/backup';
import { scratchFolder } from '@doseg/testing';
import pg from 'pg';
import { startRegistry } from '../contract/harness.fixture';
import { decodeBackup } from './decode';
import { encodeBackup } from './encode';

export const linesOf = (file) => collect(decodeBackup(file));

/** Each table's rows, as objects. */
export async function tablesOf(file) {
  const tables = {};
  for (const { kind, table, columns, rows } of await linesOf(file)) {
    if (kind !== 'rows') continue;
    (tables[table] ??= []).push(...rows.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]]))));
  }
  return tables;
}

/** Makers of files in a folder that goes when the suite ends. Each gives the file's path. */
export function backupFiles() {
  const scratch = scratchFolder();
  const newPath = () => scratch(randomUUID());
  async function save(content) {
    const file = newPath();
    await writeFile(file, content);
    return file;
  }
  async function backUp({ connection }) {
    const file = newPath();
    await receiveBackup(connection.client(BackupServiceService).streamBackup({}), (piece) => appendFile(file, piece));
    return file;
  }
  return { newPath, save, backUp, saveLines: (lines) => save(encodeBackup(lines)) };
}

export async function serving(database, work) {
  const api = await startRegistry({ database, clock: () => new Date('2030-06-01T10:00:00Z') });
  return work(api).finally(() => api.stop());
}

export async function rowsOf(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}
