import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { POSTGRES, describeWith, startPostgres, workspacePath } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { backupFiles, linesOf, rowsOf, serving } from './backup.fixture';
import { restoreBackup } from './restore';

const { newPath, saveLines, backUp } = backupFiles();
const SOUND = workspacePath('tests/backup/format-1.backup');
const lines = await linesOf(SOUND);

/** A file with a right checksum, in which the first line that has this field and value is changed. */
function edited(field, value, change) {
  const at = lines.findIndex((line) => line[field] === value);
  return saveLines(lines.toSpliced(at, 1, ...[change(lines[at])].flat()));
}
const withFile = (change) => edited('kind', 'file', (line) => ({ ...line, ...change }));
const withRows = (table, change) => edited('table', table, (line) => ({ ...line, rows: change(line.rows) }));

const REFUSED = {
  'a newer schema': [edited('schemaVersion', 1, (line) => ({ ...line, schemaVersion: 999 })), /schema version 999/],
  'a lost table': [edited('table', 'events', () => []), /lacks tables of its schema: events/],
  'another column': [
    edited('table', 'outbox', (line) => ({ ...line, columns: ['only_row', 'a) values (1); --'] })),
    /table outbox does not have the columns/,
  ],
  'a bad value': [withRows('outbox', () => [['true', 'many']]), /table outbox cannot be loaded: .*"many"/],
  'a row twice': [withRows('audit', (rows) => [...rows, rows[0]]), /table audit cannot be loaded: .*duplicate key/],
  'a lost row': [withRows('evaluations', (rows) => rows.slice(1)), /fails the check[^]*\(evaluation_id\)=\(1\)/],
  'a path that leads out': [withFile({ path: '../../../outside' }), /is not the name of a dataset's file/],
  'an absolute path': [withFile({ path: newPath() }), /is not the name of a dataset's file/],
  'a path as an id': [withFile({ dataset: '../..' }), /is not the name of a dataset's file/],
  'a changed dataset': [withFile({ base64: btoa('EPSG:3912') }), /cannot be archived: its files have changed/],
};

describeWith([POSTGRES], 'restoring', () => {
  let postgres;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.stop());
  const restore = (file, url, more) => restoreBackup({ file, database: { url }, archiveFolder: newPath(), ...more });

  it.each(Object.keys(REFUSED))('refuses %s, and leaves nothing behind', async (name) => {
    const [file, cause] = REFUSED[name];
    const archiveFolder = newPath();
    await expect(restore(await file, postgres.url, { archiveFolder })).rejects.toThrow(cause);
    expect(await rowsOf(postgres.url, `select from pg_tables where schemaname = 'public'`)).toEqual([]);
    expect(existsSync(archiveFolder)).toBe(false);
    expect(readdirSync(dirname(archiveFolder))).not.toContain('outside');
  });

  it('takes a record with a lost row when told to, and says what is wrong', async () => {
    const [file] = REFUSED['a lost row'];
    const { recordFaults } = await restore(await file, await postgres.createDatabase(), { acceptBrokenRecord: true });
    expect(recordFaults).toContainEqual(expect.stringMatching(/^Table determinations: Key \(evaluation_id\)=\(1\)/));
  });

  it('refuses a backup of a register whose owner has forged a decision, unless told to take it', async () => {
    const [url, spare] = [await postgres.createDatabase(), await postgres.createDatabase()];
    const { head } = await restore(SOUND, url);
    await rowsOf(
      url,
      `alter table determinations disable trigger immutable;
       update determinations set record = replace(record::text, '1/2026', '9/2026')::json where id = 1`,
    );
    const file = await serving({ url }, backUp);
    await expect(restore(file, spare)).rejects.toThrow(/fails the check[^]*etermination 1[^]*--accept-broken-record/);

    const restored = await restore(file, spare, { acceptBrokenRecord: true });
    expect(restored.recordFaults).toContainEqual(expect.stringMatching(/etermination 1/));
    expect(await rowsOf(spare, `select hash from links where sequence = ${head.sequence}`)).toEqual([
      { hash: head.hash },
    ]);
  });

  it('replaces a register without stations once its server has stopped, and touches no other table', async () => {
    const url = await postgres.createDatabase();
    await rowsOf(url, `create table notes (note text primary key); insert into notes values ('Keep')`);
    const notes = { kind: 'rows', table: 'notes', columns: ['note'], rows: [['Other']] };
    const file = await edited('table', 'outbox', (line) => [line, notes]);
    await serving({ url }, async (api) => {
      await api.setBasis();
      await expect(restore(file, url)).rejects.toThrow(/in use by a registry, from 127.0.0.1/);
    });

    const archiveFolder = newPath();
    const { datasetIds, foreignTables } = await restore(file, url, { archiveFolder });
    expect(foreignTables).toEqual(['notes']);
    expect(await rowsOf(url, 'select * from notes')).toEqual([{ note: 'Keep' }]);
    expect(readdirSync(archiveFolder)).toEqual(datasetIds);
    await expect(restore(file, url)).rejects.toThrow('The database is not empty: its register has 8 stations.');
  });
});
