import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { CALCULATION_REVISION } from '@doseg/evaluation';
import { POSTGRES, describeWith, doseg, scratchFolder, startPostgres, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { unpackFolder } from '../../tools/release/fixtures/packed-folder';
import { CHROMIUM, button, link, useBrowser } from '../console/browser.fixture';
import { ROOT, fixture, recorded } from '../released/releases.fixture';

/** The register of tests/released/0.1.0, backed up at schema 1. Every release must restore it, so it never changes. */
const FIRST_BACKUP = `${ROOT}/tests/backup/format-1.backup`;
const { dataset, answers } = recorded('0.1.0', 'embedded-answers.json');
const revised = recorded('0.1.0', 'results.json').calculationRevision !== CALCULATION_REVISION;
const sha256Of = (file) => createHash('sha256').update(readFileSync(file)).digest('hex');

// Each step leaves the files and servers as the next one needs them.
describeWith([POSTGRES, CHROMIUM], 'backup and restore', () => {
  const path = scratchFolder();
  const newPage = useBrowser();
  const servers = [];
  let postgres, server, history, datasets;
  beforeAll(async () => {
    postgres = await startPostgres();
    unpackFolder(fixture('0.1.0', 'files.br'), path('files'));
  });
  afterAll(() => Promise.all([...servers.map((each) => each.stop('SIGKILL')), postgres?.stop()]));

  async function serve(words, env) {
    servers.push((server = await startServing(words.split(' '), { DOSEG_THREADS: '1', ...env }, { cwd: path() })));
  }
  const run = (args, env) => doseg(args, { DOSEG_SERVER: server?.address, ...env });
  async function json(args, env) {
    const { status, stdout, stderr } = await run([...args, '--json'], env);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  it('restores the first format into PostgreSQL, with the answers of the release that stored it', async () => {
    expect(sha256Of(FIRST_BACKUP)).toBe('321da32c5b65c6b9b2eb9ed9b893e85dd4736a39e7ad48651a383fa21022c722');
    const env = { DOSEG_DATABASE_URL: postgres.url };
    const restored = await json(['restore', FIRST_BACKUP, '--data', path('first')], env);
    expect(restored).toMatchObject({ database: 'postgres', schemaVersion: 1, rows: { stations: 8 }, recordFaults: [] });
    ({ datasets } = restored);

    await serve(`terrain ${dataset} --data first`);
    await serve('registry', { ...env, DOSEG_TERRAIN_ADDRESS: server.address });
    for (const words of ['status hill', 'history']) expect(await json(words.split(' '))).toMatchObject(answers[words]);
  });

  it('backs up with the datasets of a terrain service in another process', async () => {
    // No evaluator runs, so this leaves jobs pending.
    await json(['stations', 'set', 'valley', 'erp_kw=1', '--reason', 'Before the backup']);
    history = await json(['history']);
    const file = path('second.backup');
    const backup = await json(['backup', '--out', file]);
    expect(backup).toMatchObject({ datasets, missingDatasets: [], sha256: sha256Of(file) });
    expect(statSync(file)).toMatchObject({ size: backup.sizeBytes, mode: 0o100600 });
  });

  it('keeps the earlier file when a backup fails, and writes nothing for a cut one', async () => {
    const [before, whole] = [readdirSync(path()), readFileSync(path('second.backup'))];
    const [terrain] = servers;
    expect((await run(['backup', '--out', path('second.backup'), '--server', terrain.address])).status).toBe(1);
    expect(readFileSync(path('second.backup')).equals(whole)).toBe(true);

    writeFileSync(path('files/cut.backup'), whole.subarray(0, -1));
    const refusal = await run(['restore', path('files/cut.backup'), '--data', path('none')]);
    expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining('cut.backup: it is cut short') });
    expect(readdirSync(path())).toEqual(before);
  });

  it('restores into the embedded database, which finishes the jobs, verifies, and goes on', async () => {
    await json(['restore', path('second.backup'), '--data', path('second')]);
    await serve(`${dataset} --data second`);
    expect(await json(['history'])).toEqual(expect.arrayContaining(history));
    await expect.poll(() => json(['status', 'hill']), { timeout: 90_000 }).toMatchObject({ state: 'current' });
    const { difference } = await json(['status', 'hill']);
    expect(difference.causes).toContainEqual(expect.objectContaining({ reason: 'Before the backup' }));
    if (!revised) await json(['verify', '--all']);

    await json(['stations', 'set', 'valley', 'erp_kw=2', '--reason', 'After it', '--wait']);
    const { rows } = await json(['backup', '--out', path('third.backup')]);
    const { stdout } = await run(['watch', '--after', '0', '--count', `${rows.events}`, '--json']);
    const cursors = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).cursor);
    expect(cursors).toEqual(Array.from({ length: rows.events }, (_, i) => i + 1));
  });

  it('says which dataset is missing, in the command and in the console', async () => {
    const [lost, ...kept] = datasets;
    rmSync(path('second/datasets', lost), { recursive: true });
    const { status, stdout, stderr } = await run(['backup', '--out', path('third.backup'), '--json']);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`The backup lacks dataset ${lost}.`)]);
    expect(JSON.parse(stdout)).toMatchObject({
      datasets: expect.arrayContaining(kept),
      missingDatasets: [{ id: lost }],
    });

    const page = await newPage();
    await page.goto(server.httpUrl);
    await link(page, 'Backup').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download a backup').click()]);
    await page.getByText(`no dataset ${lost}`).waitFor();
    await page.getByText(sha256Of(await download.path())).waitFor();

    const env = { DOSEG_DATABASE_URL: await postgres.createDatabase() };
    const restored = await run(['restore', await download.path(), '--data', path('third')], env);
    expect(restored).toMatchObject({ status: 0, stderr: expect.stringContaining(`lacks dataset ${lost}`) });
  });
});
