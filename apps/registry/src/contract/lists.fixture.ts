import { mfStation } from '@doseg/act/fixtures';
import { collect } from '@doseg/concurrency';
import { pagesOf } from '@doseg/evaluation';
import { EvaluationState, Validity } from '@doseg/proto/registry/v1/records';
import { Band, ListAuditEntriesRequest } from '@doseg/proto/registry/v1/registry';
import { expect, it } from 'vitest';
import { BASIS, fm, foreign } from './harness.fixture';

export function lists() {
  it('filters stations', async ({ api }) => {
    const named = fm({ name: 'Plešivec', frequencyHz: 90e6, decision: { holder: 'Radio Đuro' } });
    const [abroad, medium, gone] = [foreign(), mfStation({ id: fm().id }), fm({ name: 'Gone for good' })];
    await api.import([named, abroad, medium, gone]);
    await api.revoke(gone);
    const cases = [
      [{}, [named, abroad, medium]],
      [{ country: 'at' }, [abroad]],
      [{ band: Band.MF }, [medium]],
      [{ query: 'PLESI' }, [named]],
      [{ query: 'radio duro' }, [named]],
      [{ query: '%' }, []],
      [{ minFrequencyHz: 90e6, maxFrequencyHz: 90e6 }, [named]],
      [{ minFrequencyHz: 2 ** 32 - 1 }, []],
      [{ states: [EvaluationState.EXEMPT] }, [abroad]],
      [{ validities: [Validity.REVOKED], query: 'gone for' }, [gone]],
    ];
    for (const [filter, found] of cases) expect(await api.ids(filter)).toEqual(found.map(({ id }) => id));
  });

  it('pages without skipping or repeating while stations come and go', async ({ api }) => {
    const [early, ...stations] = Array.from({ length: 6 }, () => fm());
    await api.import(stations);
    const first = await api.list({ pageSize: 3 });
    await api.create(early);
    const second = await api.list({ pageSize: 3, pageToken: first.nextPageToken });
    expect([...first.stations, ...second.stations].map(({ record }) => record.station.id)).toEqual(
      stations.map(({ id }) => id),
    );
    expect([first.totalSize, second.nextPageToken]).toEqual([5, '']);
    await expect(api.list({ pageToken: '?' })).rejects.toThrow('page_token');
  });

  it('pages the audit trail either way, and knows a mistyped id', async ({ api }) => {
    const station = fm();
    for (const erpKw of [1, 2, 3]) await api.import([{ ...station, erpKw }]);
    for (const [newestFirst, expected] of [
      [false, [[1, 2], [3]]],
      [true, [[3, 2], [1]]],
    ]) {
      const query = { stationId: station.id, pageSize: 2, newestFirst };
      const pages = await collect(
        pagesOf((pageToken) =>
          api.registry.listAuditEntries(ListAuditEntriesRequest.fromPartial({ ...query, pageToken })),
        ),
      );
      expect(pages.map(({ entries }) => entries.map(({ revision }) => revision))).toEqual(expected);
    }
    await expect(api.history({ id: 'nobody' })).rejects.toMatchObject({ code: 'not-found' });
  });

  it('suggests the id that was meant, to a reader and to a writer', async ({ api }) => {
    const station = fm({ id: 'si-krvavec-98900' });
    await api.create(station);
    const refusal = { code: 'not-found', message: 'There is no station Krvavec. Did you mean si-krvavec-98900?' };
    await expect(api.status({ id: 'Krvavec' })).rejects.toMatchObject(refusal);
    await expect(api.determine({ id: 'Krvavec' })).rejects.toMatchObject(refusal);
    await expect(api.revoke(station, { stationId: 'Krvavec' })).rejects.toMatchObject(refusal);
    await expect(api.status({ id: 'nobody' })).rejects.toMatchObject({ message: 'There is no station nobody.' });
  });

  it('gives the basis and the stations that count as one snapshot', async ({ api }) => {
    const [live, upcoming] = [fm(), fm({ decision: { validFrom: '2999-01-01' } })];
    await api.import([live, upcoming, fm({ decision: { validUntil: '2000-01-01' } })]);
    const [{ basis, stations }] = await collect(api.registry.streamSnapshot({}));
    expect(basis.datasetId).toBe(BASIS.datasetId);
    expect(stations.map(({ record }) => record.station.id)).toEqual([live.id, upcoming.id]);
  });
}
