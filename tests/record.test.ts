import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { POSTGRES, describeWith, doseg, program, startPostgres, startServing } from '@doseg/testing';
import pg from 'pg';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const { path } = country;

describeWith([POSTGRES, program('pdftotext')], 'the record, through the command', () => {
  let postgres, serving, owner, live;
  const run = (...args) => doseg([...args, '--server', serving.address]);
  const json = async (...args) => JSON.parse((await run(...args, '--json')).stdout);
  const failing = (text) => ({ status: 1, stderr: expect.stringContaining(text) });
  const exportAnnex = (out) => run('export', 'demo-east', '--determined', '--format', 'pdf', '--out', path(out));
  const archived = (...names) => path('store', 'datasets', readdirSync(path('store', 'datasets'))[0], ...names);

  beforeAll(async () => {
    postgres = await startPostgres();
    const args = [...country.dataArguments, '--data', path('store'), '--threads', '1'];
    serving = await startServing(args, { DOSEG_DATABASE_URL: postgres.url });
    live = liveRegister(serving.address, country);
    await live.import(country.fm.filter(({ id }) => id === 'demo-east'));
    await live.settle();
    for (let times = 0; times < 2; times++) await live.determine('demo-east');
    owner = new pg.Client(postgres.url);
    await owner.connect();
    await owner.query('set session_replication_role = replica; alter table determinations disable trigger immutable');
  });
  afterAll(async () => {
    live?.close();
    await owner?.end();
    await serving?.stop();
    await postgres?.stop();
  });

  it("takes the annex's head, as it was then, and reads the archive once", async () => {
    const { head, headSequence } = await json('status');
    await live.update('demo-east', { name: 'Renamed' });
    expect((await run('status')).stdout).toMatch(/^head +[\da-f]{64} \(after audit entry 5\)$/m);

    await exportAnnex('annex');
    const text = execFileSync('pdftotext', ['-layout', path('annex', 'demo-east', 'annex.pdf'), '-']).toString();
    const [line] = /Head of the chain.*/.exec(text);
    expect(line).toContain(head);
    const verified = { verified: true, record: { intact: true, headSequence: 5, keptSequence: headSequence } };
    expect(await json('verify', '--all', '--head', line)).toMatchObject([verified, verified]);
    const metrics = await (await fetch(`${serving.httpUrl}/metrics`)).text();
    expect(metrics).toMatch(/_count\{.*CheckArchive".*\} 1$/m);
    expect(await run('verify', 'demo-east', '--head', 'a'.repeat(64))).toMatchObject(failing('is not in the chain'));
  });

  it('fails while the dataset is served from memory, once its archive is damaged or gone', async () => {
    const file = archived('1-terrain', readdirSync(archived('1-terrain'))[0]);
    const whole = readFileSync(file);
    chmodSync(file, 0o644);
    writeFileSync(file, whole.with(-1, whole.at(-1) ^ 1));
    expect(await run('verify', 'demo-east')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/damaged: .*\.tif\. Restore/),
    });
    writeFileSync(file, whole);

    renameSync(path('store', 'datasets'), path('mislaid'));
    onTestFinished(() => renameSync(path('mislaid'), path('store', 'datasets')));
    const lacking = { verified: false, error: expect.stringContaining('Restore its archive') };
    expect(await json('verify', '--all')).toMatchObject([lacking, lacking]);
  });

  it('prints no forged decision, and fails for the determinations beside it too', async () => {
    await owner.query(`update determinations set record = replace(record::text, '"1"', '"2"')::json where id = 2`);
    const fault = 'Audit entry 4 (demo-east): determination 2 has been changed.';
    expect(await exportAnnex('forged')).toMatchObject(failing(fault));
    expect(existsSync(path('forged'))).toBe(false);
    expect((await run('status', 'demo-east')).stderr).toContain(fault);
    expect(await run('verify', 'demo-east')).toMatchObject(failing(fault));
    expect(await json('verify', 'demo-east', '--determination', '1')).toMatchObject({
      verified: false,
      record: { intact: false, faults: [{ station: 'demo-east', error: fault }] },
    });
  });

  it('fails when nothing is left to compute', async () => {
    await owner.query('delete from determinations; update stations set determination_id = null');
    const { stdout, ...outcome } = await run('verify', '--all', '--json');
    expect(outcome).toMatchObject(failing('determination 2 has been deleted'));
    expect(JSON.parse(stdout).map(({ verified }) => verified)).toEqual([false, false, false]);
    expect(await run('verify', 'demo-east')).toMatchObject(failing('determination 1 has been deleted'));
  });
});
