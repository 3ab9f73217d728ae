import { readFileSync, writeFileSync } from 'node:fs';
import { CALCULATION_REVISION } from '@doseg/evaluation';
import { POSTGRES, describeWith, scratchFolder, startPostgres } from '@doseg/testing';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BuiltCopy } from '../../tools/release/fixtures/built-copy';
import { unpackFolder } from '../../tools/release/fixtures/packed-folder';
import { hashResults } from '../../tools/release/fixtures/results';
import { waitUntilEvaluated } from '../../tools/release/fixtures/tour';
import { readAsReleased } from './released-client.fixture';
import { RELEASES, ROOT, fixture, recorded } from './releases.fixture';

describe.each(RELEASES)('a register that %s wrote', (release) => {
  describe('embedded', () => {
    storedRegister(release, 'embedded-answers.json', (path) => {
      unpackFolder(fixture(release, 'embedded-register.br'), path('data/register'));
      return {};
    });
  });

  describeWith([POSTGRES], 'in PostgreSQL', () => {
    let postgres;
    afterAll(() => postgres?.stop());
    storedRegister(release, 'postgres-answers.json', async () => {
      postgres = await startPostgres();
      const url = await postgres.createDatabase();
      const client = new pg.Client(url);
      await client.connect();
      await client.query(readFileSync(fixture(release, 'postgres-register.sql'), 'utf8')).finally(() => client.end());
      return { DOSEG_DATABASE_URL: url };
    });
  });
});

/** `restore` puts the database in place, and gives the settings that lead to it. */
function storedRegister(release, answersFile, restore) {
  const { dataset, answers, exported } = recorded(release, answersFile);
  const revised = recorded(release, 'results.json').calculationRevision !== CALCULATION_REVISION;
  // Only 0.1.0 had no chain, so that an upgrade must seal its entries.
  const sealedSequence = release === '0.1.0' ? answers.history.length : 0;
  const path = scratchFolder();
  const copy = new BuiltCopy(ROOT, path());
  let env;
  beforeAll(async () => {
    unpackFolder(fixture(release, 'files.br'), path('files'));
    unpackFolder(fixture(release, 'dataset-archive.br'), path('data/datasets'));
    env = await restore(path);
  });

  // With no evaluator, which would add to the register after a revision of the calculation.
  it('opens, and answers and exports as it did', () =>
    copy.serve(`registry terrain contour ${dataset}`, env, async (server) => {
      for (const [command, answer] of Object.entries(answers)) {
        expect(await copy.json(command, server), `doseg ${command}`).toMatchObject(answer);
      }
      expect(await hashResults(copy, Object.keys(exported))).toMatchObject(exported);
    }));

  it('verifies from its archive, and takes a change that is then evaluated', () =>
    copy.serve(dataset, env, async (server) => {
      const ask = (command) => copy.json(command, server);
      // A revised calculation may differ from a record, and so fail the command, but must still compute it.
      const verifications = await ask('verify --all').catch((error) => {
        if (!revised) throw new Error(`${error.message}${error.stdout}`);
        return JSON.parse(error.stdout);
      });
      const verified = revised ? { error: null } : { error: null, verified: true };
      expect(verifications).toMatchObject(answers['history --determinations'].map(() => verified));

      expect(verifications[0].record).toMatchObject({ intact: true, sealedSequence });

      await waitUntilEvaluated(copy, server);
      const before = await ask('status hill');
      if (!revised) expect(await ask('status'), 'An upgrade alone changes nothing').toMatchObject(answers.status);

      const { parameters, determination } = answers['status hill'];
      const change = await ask('stations set valley erp_kw=1 --reason Upgraded --wait');
      expect(change.revision).toBe(3);
      const after = await ask('status hill');
      expect(after).toMatchObject({ state: 'current', parameters, determination, difference: { departs: true } });
      expect(after.evaluation.areaKm2).toBeLessThan(before.evaluation.areaKm2);
      expect(after.difference.causes).toContainEqual(expect.objectContaining({ reason: 'Upgraded' }));

      const determined = await ask('determine hill --decision 5/2026 --basis Article-5');
      expect(determined).toMatchObject({ id: verifications.length + 1, evaluationId: after.evaluation.id });

      // The release's entries do not name their write, which must still be found whole.
      const created = answers.history.filter(({ action }) => action === 'created');
      const together = created.filter(({ time }) => time === created[0].time);
      const refusal = await ask(`undo ${together[1].sequence} --dry-run`).catch(({ message }) => message);
      expect(refusal).toMatch(/Changed since its write: .*valley/);
      const last = answers.history.findLast(({ action }) => action === 'revoked');
      expect((await ask(`undo ${last.sequence} --reason Upgraded`)).changes).toMatchObject([
        { station: last.station, action: 'reinstated' },
      ]);
      const { record } = await ask(`verify hill --head ${verifications[0].record.head}`);
      expect(record).toMatchObject({ intact: true, sealedSequence });

      await adoptAndAnnul(ask, path, await ask('stations show valley'));
      const { stations, entries } = await readAsReleased(release, server.address);
      const statuses = await ask('stations list --validity in-force upcoming expired revoked');
      expect(
        stations.map(({ record, determination }) => [record.station.id, determination?.evaluation.areaKm2]),
      ).toEqual(statuses.map(({ id, determination }) => [id, determination?.areaKm2]));
      expect(statuses.find(({ id }) => id === 'valley').determination).toMatchObject({ adopted: true });
      expect(entries).toHaveLength((await ask('history')).length);
    }));
}

async function adoptAndAnnul(ask, path, { id, latitude, longitude }) {
  const ring = [
    [-1, -1],
    [1, -1],
    [0, 1],
    [-1, -1],
  ].map(([x, y]) => [longitude + x / 100, latitude + y / 100]);
  const geometry = { type: 'Polygon', coordinates: [ring] };
  writeFileSync(path('area.geojson'), JSON.stringify({ type: 'Feature', properties: { id, no: '6/2026' }, geometry }));
  await ask('adopt area.geojson --basis Article-5 --decision-field no');
  expect(await ask('annul hill --reason Mistaken --wait')).toMatchObject({ standing: { decision: '4/2026' } });
  expect(await ask(`verify ${id}`)).toMatchObject({ verified: true, record: { intact: true } });
}
