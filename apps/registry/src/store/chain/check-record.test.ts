import { POSTGRES, describeWith, startPostgres } from '@doseg/testing';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { fm, foreign, startRegistry } from '../../contract/harness.fixture';
import { readArea } from '../reads/evaluations';
import { RegisterStore } from '../store';
import { checkRecord } from './check-record';
import { extendChain, readChainHead } from './extend-chain';
import { LINKS_PER_BATCH } from './link';
import { TABLES, afterTampering, edit, faultsOf } from './tampering.fixture';

const FORGE = `update determinations set ${edit('record', '3/2026', '9/2026')} where id = 3`;
const CUT = `delete from determinations where id = 3; delete from audit where sequence = 8; delete from links where sequence = 8;
  update stations set determination_id = 1 where id = 'hill'`;
const VERDICTS = `(select artifacts ->> 'verdicts' from evaluations where id = 3)`;

// Entry 1 is the basis, 2–4 add hill, vale and abroad, 5 and 6 determine hill and vale, 7 revises hill and 8 determines it again.
// prettier-ignore
const OF_THE_LAST_DETERMINATION = [
  [FORGE, 'Audit entry 8 (hill): determination 3 has been changed.'],
  ['update determinations set evaluation_id = 1 where id = 3', 'Audit entry 8 (hill): determination 3 has been changed.'],
  [`update determinations set revision_ids = '{2}' where id = 3`, 'Audit entry 8 (hill): determination 3 has been changed.'],
  [`update determinations set station_id = 'vale' where id = 3`, 'Audit entry 8 (hill): determination 3 has been changed.'],
  ['update determinations set sequence = 7 where id = 3', 'Audit entry 8 (hill): determination 3 has been deleted.'],
  ['delete from determinations where id = 3', 'Audit entry 8 (hill): determination 3 has been deleted.'],
  [`update stations set determination_id = 1 where id = 'hill'`, 'Station hill: it points to determination 1, but the record gives it determination 3.'],
  [`update stations set determination_id = 2 where id = 'hill'`, 'Station hill: it points to determination 2, but the record gives it determination 3.'],
  [`update stations set determination_id = null where id = 'hill'`, 'Station hill: it points to no determination, but the record gives it determination 3.'],
  ...[
    edit('record', '"areaKm2":', '"areaKm2":1'), edit('grid', '"rows":1', '"rows":2'), edit('artifacts', 'contour', 'lost'),
    `summary_json = summary_json || ' '`, `revision_ids = '{2}'`, 'basis_id = 2', 'difference = null', `limiting_ids = '{}'`,
  ].map((change) => [`update evaluations set ${change} where id = 3`, 'Audit entry 8 (hill): the evaluation of determination 3 has been changed.']),
  ['delete from evaluations where id = 3', 'Audit entry 8 (hill): the evaluation of determination 3 has been deleted.'],
  [`update revisions set ${edit('station', '"erpKw":3', '"erpKw":1')} where id = 4`, "Audit entry 4 (abroad): the station's revision has been changed."],
  [`update revisions set station = 'null' where id = 7`, "Audit entry 7 (hill): the station's revision has been changed."],
  ['delete from revisions where id = 4', "Audit entry 4 (abroad): the station's revision has been deleted."],
  [`update bases set ${edit('basis', 'made-up', 'other')}`, 'Audit entry 1: the basis has been changed.'],
  [`update audit set ${edit('entry', 'ana', 'eva')} where sequence = 8`, 'Audit entry 8 (hill): the entry has been changed.'],
  ['update links set sealed = true where sequence = 8', 'Audit entry 8 (hill): its link, or the one before it, has been changed.'],
  ['delete from links where sequence = 7', 'Audit entry 8 (hill): the link before it has been deleted.'],
];

// prettier-ignore
const OF_THE_REST = [
  [`update determinations set ${edit('record', '1/2026', '9/2026')} where id = 1`, 'Audit entry 5 (hill): determination 1 has been changed.'],
  [`insert into determinations select 4, station_id, 9, 1, revision_ids, record from determinations where id = 3`, 'Determination 4 (hill): it has no link.'],
  [`insert into determinations select 4, station_id, 3, 1, revision_ids, record from determinations where id = 3`, 'Audit entry 3 (vale): a determination has been added.'],
  [CUT, "The register's last audit entry is number 8, but the chain's is 7"],
  [`${CUT}; update register set last_sequence = 7`, "The register's last determination is number 3, but the chain's is 2"],
  [TABLES.slice(1).map((table) => `delete from ${table}`).join(';'), 'the end of the chain has been deleted.'],
  ['delete from links where sequence = 8', 'Determination 3 (hill): it has no link.'],
  ['delete from audit where sequence = 5', 'Audit entry 5 (hill): the entry has been deleted.'],
  ['update audit set technical = false where sequence = 2', 'Audit entry 2 (hill): the entry has been changed.'],
  [`insert into audit values (9, 'hill', false, '{}')`, 'Audit entry 9 (hill): it has no link.'],
  ['update revisions set revoked = true where id = 2', "Audit entry 2 (hill): the station's revision has been changed."],
  [`update stations set revision_id = 2 where id = 'hill'`, 'Station hill: it does not point to its latest revision, 2.'],
  [`update stations set evaluation_id = 1 where id = 'hill'`, 'Station hill: it points to evaluation 1, but the record gives it evaluation 3.'],
  [`update stations set validity = 'expired' where id = 'abroad'`, 'Station abroad: its band, frequency, country or validity is not'],
  [`update stations set frequency_hz = 1 where id = 'abroad'`, 'Station abroad: its band, frequency, country or validity is not'],
  [`delete from stations where id = 'vale'`, 'Station vale: it has been deleted from the list of stations.'],
  ['update register set basis_id = null', "The register's basis is number 0, but the chain's is 1"],
  [`update artifacts set deflated = (select deflated from artifacts where hash <> ${VERDICTS} limit 1) where hash = ${VERDICTS}`, 'Evaluation 3 (hill): its artifact "verdicts" has been changed.'],
  [`delete from artifacts where hash = ${VERDICTS}`, 'Evaluation 3 (hill): its artifact "verdicts" has been deleted.'],
];

describeWith([POSTGRES], "a register in its database's owner's hands", () => {
  let postgres, store, head;
  beforeAll(async () => {
    postgres = await startPostgres();
    const api = await startRegistry({ database: { url: postgres.url } });
    const [hill, vale] = [fm({ id: 'hill' }), fm({ id: 'vale', frequencyHz: 88_000_000 })];
    await api.setBasis();
    for (const station of [hill, vale, foreign({ id: 'abroad' })]) await api.create(station);
    await api.settle();
    await api.determine(hill, { decisionNumber: '1/2026' });
    await api.determine(vale, { decisionNumber: '2/2026' });
    await api.update({ ...hill, erpKw: 12 });
    await api.settle();
    await api.determine(hill, { decisionNumber: '3/2026' });
    await api.stop();
    store = await RegisterStore.open({ database: { url: postgres.url } });
    head = await store.read(readChainHead);
  });
  afterAll(async () => {
    await store?.close();
    await postgres?.stop();
  });

  const after = (statements, look) => afterTampering(store, statements, look);
  const legalArea = (db) => readArea(db, { kind: 'determinedStationId', id: 'hill' });

  it('is intact while nothing is changed, and passes through each head that it has had', () =>
    after('select', async (db) => {
      expect(await checkRecord(db)).toMatchObject({ head: { sequence: 8 }, sealedSequence: 0, faults: [] });
      expect((await legalArea(db)).chainHead).toEqual(head);
      const { chainHead } = await readArea(db, { kind: 'determinationId', id: 1 });
      expect(await checkRecord(db, { keptHead: chainHead.hash })).toMatchObject({ keptSequence: 5, faults: [] });
    }));

  it.each(OF_THE_LAST_DETERMINATION)('fails, and refuses the legal area, after: %s', (statements, fault) =>
    after(statements, async (db) => {
      expect(await faultsOf(db)).toContain(fault);
      await expect(legalArea(db)).rejects.toThrow(fault);
    }),
  );

  it.each(OF_THE_REST)('fails after: %s', (statements, fault) =>
    after(statements, async (db) => expect(await faultsOf(db)).toContainEqual(expect.stringContaining(fault))),
  );

  it.each([
    ['rewritten', `${FORGE}; delete from links where sequence = 8`, [8]],
    ['cut short', `${CUT}; update register set last_sequence = 7, last_determination_id = 2`, []],
  ])('shows a chain that was %s with care only by a head kept elsewhere', (_, statements, relinked) =>
    after(statements, async (db) => {
      await extendChain(db, relinked);
      expect(await faultsOf(db)).toEqual([]);
      expect(await faultsOf(db, { keptHead: head.hash })).toEqual([expect.stringContaining('is not in the chain')]);
    }),
  );

  it('has a replica that makes no links send its write elsewhere', async () => {
    const write = store.snapshot(async (db) => {
      await sql`insert into audit values (9, 'hill', false, '{}')`.execute(db);
      await sql`update register set last_sequence = 9`.execute(db);
    });
    await expect(write).rejects.toMatchObject({ code: 'unavailable', message: expect.stringContaining('upgraded') });
    expect(await store.read(checkRecord)).toMatchObject({ head, faults: [] });
  });

  it('finds nothing wrong while writes go on, and a change far into a long trail', async () => {
    const api = await startRegistry({ database: { url: postgres.url } });
    onTestFinished(() => api.stop());
    await api.import(Array.from({ length: LINKS_PER_BATCH + 20 }, () => foreign({ frequencyHz: 107_000_000 })));
    const writes = Promise.all(Array.from({ length: 12 }, () => api.create(foreign())));
    for (let round = 0; round < 3; round++) expect(await store.read(faultsOf)).toEqual([]);
    await writes;
    await after(`update audit set technical = false where sequence = ${LINKS_PER_BATCH + 1}`, async (db) => {
      expect(await faultsOf(db)).toEqual([expect.stringContaining(`Audit entry ${LINKS_PER_BATCH + 1} `)]);
    });
  });
});
