import { deflateArtifact } from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import { POSTGRES, describeWith, startPostgres } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { fm, startRegistry } from '../../contract/harness.fixture';
import { readArea, readEvaluation } from '../reads/evaluations';
import { RegisterStore } from '../store';
import { adopt } from '../writes/adopt';
import { afterTampering, edit, faultsOf } from './tampering.fixture';

const artifact = (name) => `(select artifacts ->> '${name}' from adoptions)`;
const CHANGED_AREA = 'Audit entry 3 (hill): the adopted area of determination 1 has been changed.';
const POINT_TO = (id) => `update stations set determination_id = ${id}`;

// Entry 1 is the basis, 2 adds hill, 3 adopts its area, 4 determines it anew and 5 annuls that.
// prettier-ignore
const REFUSED = [
  ...[edit('grid', '"rows":1', '"rows":2'), edit('artifacts', 'contour', 'lost'), `summary_json = '[]'`]
    .map((change) => [`update adoptions set ${change}`, CHANGED_AREA]),
  ['update adoptions set determination_id = 2', CHANGED_AREA],
  ['delete from adoptions', 'Audit entry 3 (hill): the adopted area of determination 1 has been deleted.'],
  [`update determinations set ${edit('record', 'areas.shp', 'other.shp')}`, 'Audit entry 3 (hill): determination 1 has been changed.'],
  [`update annulments set ${edit('record', 'Mistaken', 'Right')}`, 'Audit entry 5 (hill): an annulment has been changed.'],
  [`update annulments set determination_id = 1; ${POINT_TO(2)}`, 'Audit entry 5 (hill): an annulment has been changed.'],
  [`delete from annulments; ${POINT_TO(2)}`, 'Audit entry 5 (hill): an annulment has been deleted.'],
  [`insert into annulments values (1, 'hill', 2, '{}'); ${POINT_TO(null)}`, 'Audit entry 2 (hill): an annulment has been added.'],
  [POINT_TO(2), 'Station hill: it points to determination 2, but the record gives it determination 1.'],
];

// prettier-ignore
const FOUND = [
  [`insert into annulments values (1, 'hill', 9, '{}'); ${POINT_TO(null)}`, 'The annulment of determination 1 (hill): it has no link.'],
  [`insert into adoptions select 2, station_id, 9, grid, artifacts, summary_json from adoptions`, 'The adopted area of determination 2 (hill): it has no link.'],
  [`update artifacts set deflated = 'x' where hash = ${artifact('contour')}`, 'Determination 1 (hill): its artifact "contour" has been changed.'],
  [`update artifacts set deflated = 'x' where hash = ${artifact('verdicts')}`, 'Determination 1 (hill): its artifact "verdicts" has been changed.'],
  [`delete from artifacts where hash = ${artifact('lost')}`, 'Determination 1 (hill): its artifact "lost" has been deleted.'],
];

/** The chain reads no artifact, so each is only its own name. */
async function madeUpArea({ evaluation, grid }) {
  const names = ['verdicts', 'limiters', 'contour', 'generalised', 'lost', 'gained'];
  const streams = names.map(async (name) => [sha256(name), await deflateArtifact(Buffer.from(name))]);
  const figures = { ...evaluation, id: 0 };
  return {
    ...{ place: '', decisionNumber: '1/2026', figures, grid, summaryJson: '{}' },
    comparison: { baseline: evaluation, legalNotCovered: { areaKm2: 0 }, coveredNotLegal: { areaKm2: 0 } },
    artifacts: Object.fromEntries(names.map((name) => [name, sha256(name)])),
    deflated: new Map(await Promise.all(streams)),
  };
}

describeWith([POSTGRES], "an adopted area and an annulment in the database's owner's hands", () => {
  const hill = fm({ id: 'hill' });
  let postgres, api, store;
  beforeAll(async () => {
    postgres = await startPostgres();
    const database = { url: postgres.url };
    [api, store] = [await startRegistry({ database }), await RegisterStore.open({ database })];
    await api.setBasis();
    await api.create(hill);
    await api.settle();
    const areas = [await madeUpArea((await store.read((db) => readEvaluation(db, 1))).detail)];
    const request = { areas, legalBasis: 'Article 5', source: 'areas.shp', validateOnly: false };
    await store.write({ actor: 'ana', reason: '' }, (ledger) => adopt(ledger, request));
    await api.determine(hill);
    await api.annul(hill, { reason: 'Mistaken' });
    await api.stop();
  });
  afterAll(async () => {
    await store?.close();
    await postgres?.stop();
  });
  const legalArea = (db) => readArea(db, { kind: 'determinedStationId', id: 'hill' });

  it('is intact while nothing is changed', async () => {
    expect(await store.read(faultsOf)).toEqual([]);
    expect((await store.read(legalArea)).detail.artifacts.contour).toBe(sha256('contour'));
  });

  it.each(REFUSED)('fails, and refuses the legal area, after: %s', (statements, fault) =>
    afterTampering(store, statements, async (db) => {
      expect(await faultsOf(db)).toContain(fault);
      await expect(legalArea(db)).rejects.toThrow(fault);
    }),
  );

  it.each(FOUND)('fails after: %s', (statements, fault) =>
    afterTampering(store, statements, async (db) => {
      expect(await faultsOf(db)).toContainEqual(expect.stringContaining(fault));
    }),
  );

  it('keeps the job of an adopted area for an evaluator that knows of baselines', async () => {
    api = await startRegistry({ database: { url: postgres.url } });
    try {
      await api.update({ ...hill, erpKw: 3 });
      await expect(api.jobs.startJob({ stationId: 'hill' })).rejects.toMatchObject({ code: 'unavailable' });
      const { job } = await api.jobs.startJob({ stationId: 'hill', readsBaseline: true });
      expect(job.determined).toMatchObject({
        verdicts: sha256('verdicts'),
        baseline: { verdicts: job.previous.artifacts.verdicts },
      });
    } finally {
      await api.stop();
    }
  });
});
