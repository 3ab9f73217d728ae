import { randomUUID } from 'node:crypto';
import { POSTGRES, describeWith, startPostgres } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { fm } from '../contract/harness.fixture';
import { studyCalls } from '../contract/studies.fixture';
import { backupFiles, rowsOf, serving, tablesOf } from './backup.fixture';
import { restoreBackup } from './restore';

const { newPath, backUp } = backupFiles();
const restore = (file, database) => restoreBackup({ file, database, archiveFolder: newPath() });

/** Backs up while stations are being added, and checks that every table shows the same moment. */
async function backUpDuringWrites(api) {
  let writing = true;
  const writers = [1, 2].map(async () => {
    while (writing) await api.create(fm({ frequencyHz: 107_900_000 }), { idempotencyKey: randomUUID() });
  });
  const file = await backUp(api).finally(() => (writing = false));
  await Promise.all(writers);

  const { register, audit, events, stations, revisions, answers } = await tablesOf(file);
  expect((await api.statistics()).stations, 'Writes went on').toBeGreaterThan(stations.length + 2);
  expect(audit.map(({ sequence }) => Number(sequence))).toEqual(audit.map((_, i) => i + 1));
  expect(register).toMatchObject([{ last_sequence: `${audit.length}`, last_cursor: `${events.length}` }]);
  expect(revisions.length).toBe(stations.length);
  // This table has no column that says when a row was added.
  expect(answers.length).toBe(stations.filter(({ frequency_hz }) => frequency_hz === '107900000').length);
  return file;
}

/** What the relay changes by itself is left out. */
async function recordOf(file) {
  const { stations, ...others } = await tablesOf(file);
  const events = others.events.map((event) => ({ ...event, time: new Date(event.time) }));
  const steady = stations.map((row) => ({ ...row, job: null, job_id: null, stale_time: new Date(row.stale_time) }));
  return { ...others, events, stations: steady, outbox: null };
}

// Each step starts from the backup that the one before it took.
describeWith([POSTGRES], 'a backup', () => {
  const station = fm({ name: `"Žiče" \\ '); drop table audit; -- 📻` });
  let postgres, file, status, study;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.stop());

  it('of PostgreSQL shows one moment, while writes go on', () =>
    serving({ url: postgres.url }, async (api) => {
      await api.setBasis();
      await api.create(station);
      await api.settle();
      await api.determine(station);
      // Enough for several pages of a table.
      await api.import(Array.from({ length: 520 }, () => fm({ country: 'AT', frequencyHz: 87_600_000 })));
      status = await api.status(station);
      await studyCalls(api).save({ name: 'Kept' });
      study = await studyCalls(api).get('Kept');
      file = await backUpDuringWrites(api);
    }));

  it('goes into the embedded database, whose own backup shows one moment', async () => {
    const database = { folder: newPath() };
    expect(await restore(file, database)).toMatchObject({ recordFaults: [], foreignTables: [] });
    await serving(database, async (api) => {
      expect(await api.status(station)).toEqual(status);
      expect(await studyCalls(api).get(study.id)).toEqual(study);
      expect(await recordOf(await backUp(api))).toEqual(await recordOf(file));
      await expect(restore(file, database)).rejects.toThrow(/is in use by process/);
      file = await backUpDuringWrites(api);
    });
    await expect(restore(file, database)).rejects.toThrow(/is not empty: its register has \d+ stations/);
  });

  it('goes back into PostgreSQL, which then has the schema and the rows of the first', async () => {
    const url = await postgres.createDatabase();
    await restore(file, { url });
    await serving({ url }, async (api) => {
      expect(await recordOf(await backUp(api))).toEqual(await recordOf(file));
    });
    const guards = `
      select conrelid::regclass::text as table, pg_get_constraintdef(oid) as guard from pg_constraint where conrelid <> 0
      union select tgrelid::regclass::text, tgname || tgenabled::text from pg_trigger where not tgisinternal order by 1, 2`;
    expect(await rowsOf(url, guards)).toEqual(await rowsOf(postgres.url, guards));
  });

  it('does not replace a register that has only a study', async () => {
    const url = await postgres.createDatabase();
    await serving({ url }, (api) => studyCalls(api).save({ name: 'Alone' }));
    await expect(restore(file, { url })).rejects.toThrow('it has saved studies');
  });

  it('has all that the schema stores: every table has a key, and there is no sequence', async () => {
    const stored = `select relname from pg_class where relnamespace = 'public'::regnamespace and relkind not in ('i', 'v')`;
    const names = (await rowsOf(postgres.url, stored)).map(({ relname }) => relname);
    expect(['migrations', ...Object.keys(await tablesOf(file))].sort()).toEqual(names.sort());
  });
});
