import { mfStation } from '@doseg/act/fixtures';
import { stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { Action, Validity } from '@doseg/proto/registry/v1/records';
import { ImportStationsRequest } from '@doseg/proto/registry/v1/registry';
import { expect, it } from 'vitest';
import { fm } from './harness.fixture';

export function writes() {
  it('keeps every revision, and who made it, when and why', async ({ api, clock }) => {
    const station = fm({
      name: "Kum'); drop table stations; --",
      decision: { holder: 'Radio Ščit' },
      latitude: 46.1 + 1e-13,
    });
    await api.create(station, { reason: 'Granted' });
    await api.update({ ...station, erpKw: 12.5, decision: { holder: 'Radio 2' } }, { reason: 'More power' });
    await api.revoke(station);

    expect(await api.history(station)).toMatchObject([
      { action: Action.CREATED, revision: 1, reason: 'Granted', actor: 'ana (unverified)', time: clock.now },
      {
        action: Action.UPDATED,
        reason: 'More power',
        fields: [
          { field: 'decision.holder', before: 'Radio Ščit', after: 'Radio 2' },
          { field: 'erpKw', before: '10', after: '12.5' },
        ],
      },
      { action: Action.REVOKED, revision: 3 },
    ]);
    const first = await api.registry.getRevision({ stationId: station.id, revision: 1 });
    expect(first).toEqual({ station: stationToMessage(station), revoked: false });
    expect((await api.status(station)).record.validity).toBe(Validity.REVOKED);
  });

  it('lets one of several writers win, and tells the others', async ({ api }) => {
    const station = fm();
    const { etag } = (await api.create(station)).record;
    const results = await Promise.allSettled([1, 2, 3, 4].map((erpKw) => api.update({ ...station, erpKw }, { etag })));
    const [winners, losers] = ['fulfilled', 'rejected'].map((kind) => results.filter(({ status }) => status === kind));
    expect(losers.map(({ reason }) => reason.code)).toEqual(['conflict', 'conflict', 'conflict']);
    expect((await api.status(station)).record).toEqual(winners[0].value.record);
  });

  it('answers a repeated key with the first answer, even when both arrive together', async ({ api }) => {
    const station = fm();
    const key = { idempotencyKey: station.id };
    const [first, second] = await Promise.all([api.create(station, key), api.create(station, key)]);
    await api.update({ ...station, erpKw: 2 });
    expect([second, await api.create(station, key)]).toEqual([first, first]);
    expect(await api.history(station)).toHaveLength(2);
    await expect(api.create(fm(), key)).rejects.toThrow('used for another request');
    await expect(api.create(fm(), key, { actor: 'bor' })).resolves.toMatchObject({ record: { revision: 1 } });
  });

  it('keeps a programme that a write leaves out, clears an empty one, and computes nothing for either', async ({
    api,
  }) => {
    const bare = fm();
    const named = { ...bare, decision: { programme: 'Val Ščit' } };
    const decisionOf = async () => (await api.status(bare)).record.station.decision;
    const unmarked = { receipt: { affected: 0 } };
    await api.create(bare);
    await api.settle();

    expect(await api.update(named)).toMatchObject(unmarked);
    expect(await api.ids({ query: 'val scit' })).toEqual([bare.id]);
    expect(await api.update(bare)).toMatchObject({ record: { revision: 2 } });
    expect(await api.import([{ ...bare, decision: { holder: 'New' } }])).toMatchObject({ updated: 1, ...unmarked });
    expect(await decisionOf()).toEqual({ holder: 'New', programme: 'Val Ščit' });

    expect(await api.update({ ...bare, decision: { programme: '' } })).toMatchObject(unmarked);
    expect(await decisionOf()).toBeUndefined();
    await api.update(named);
    await api.import([], { entries: [{ station: bare, emptied: ['decision.programme'] }] });
    expect(await decisionOf()).toBeUndefined();
  });

  it('makes no revision of what is already so', async ({ api }) => {
    const station = fm();
    const { record } = await api.create(station);
    expect(await api.update(station)).toMatchObject({ record, receipt: { affected: 0 } });
  });

  it('says why a write is refused', async ({ api }) => {
    const station = fm();
    await api.create(station);
    await expect(api.create(station)).rejects.toMatchObject({ code: 'already-exists' });
    await expect(api.update(station, { etag: '' })).rejects.toThrow('etag: is required');
    await expect(api.update(station, { reason: 'a\0b' })).rejects.toThrow('reason: holds a control character');
    await expect(api.revoke(station, { stationId: 'nobody' })).rejects.toMatchObject({ code: 'not-found' });
    await expect(api.status({ id: 'a\0b' })).rejects.toMatchObject({ code: 'invalid-input' });
    await api.revoke(station);
    await expect(api.update(station)).rejects.toMatchObject({ code: 'precondition' });
  });

  it('imports new, revised, revoked and unchanged stations, or only says what it would do', async ({ api }) => {
    const [same, revised, revoked] = [fm(), fm(), fm()];
    await api.import([same, revised, revoked]);
    await api.revoke(revoked);
    const file = [same, { ...revised, name: 'New' }, revoked, mfStation({ id: fm().id })];
    const counts = { created: 1, updated: 1, reinstated: 1, unchanged: 1 };
    expect(await api.import(file, { validateOnly: true, idempotencyKey: same.id })).toMatchObject(counts);
    expect(await api.stations()).toEqual([same, revised]);
    expect(await api.import(file, { idempotencyKey: same.id })).toMatchObject(counts);
    expect(await api.stations()).toEqual(file);
  });

  it('revokes as part of an import, or does nothing if a target is unknown', async ({ api }) => {
    const [kept, leaving, added] = [fm(), fm(), fm()];
    await api.import([kept, leaving]);
    const suppressions = [{ id: leaving.id }];
    const entries = [{ station: added }, { station: fm({ id: 'absent' }), modifies: true, place: 'line 1' }];
    await expect(
      api.import([], { entries, suppressions: [...suppressions, { id: 'nobody', place: 'line 9' }] }),
    ).rejects.toThrow('line 1: the register has no absent.\nline 9: the register has no nobody.');
    await expect(api.import([leaving], { suppressions })).rejects.toThrow('is already that of entry 1');
    await expect(api.import([], { suppressions: [{ id: 'a\0b' }] })).rejects.toMatchObject({ code: 'invalid-input' });
    expect(await api.import([added], { suppressions, validateOnly: true })).toMatchObject({ created: 1, revoked: 1 });
    expect(await api.stations()).toEqual([kept, leaving]);

    expect(await api.import([added], { suppressions })).toMatchObject({ created: 1, revoked: 1 });
    expect(await api.stations()).toEqual([kept, added]);
    expect(await api.import([added], { suppressions })).toMatchObject({ unchanged: 2, revoked: 0 });
  });

  it('lists every fault of an import, and changes nothing', async ({ api }) => {
    const before = await api.statistics();
    const good = fm();
    const bad = Array.from({ length: 400 }, () => fm({ erpKw: -1, latitude: 91 }));
    const { code, message } = await api.import([good, ...bad, good]).catch((error) => error);
    const faults = message.split('\n');
    expect([code, faults.length]).toEqual(['invalid-input', 801]);
    expect(faults[0]).toBe(`entry 2 (${bad[0].id}), latitude: 91 is outside -90 to 90 degrees.`);
    expect(faults[800]).toBe(`entry 402: the id ${good.id} is already that of entry 1.`);
    expect((await api.statistics()).eventCursor).toBe(before.eventCursor);
    expect(await api.stations()).toEqual([]);
  });

  it('imports nothing from a stream that ends short, or is too long', async ({ api }) => {
    const entries = [{ station: stationToMessage(fm()) }];
    const send = (entryCount) =>
      collect(api.registry.importStations([ImportStationsRequest.fromPartial({ entries, entryCount })]));
    await expect(send(2)).rejects.toThrow('entry_count is 2, but 1');
    await expect(send(20_001)).rejects.toThrow('may have 20000 stations');
    expect(await api.stations()).toEqual([]);
  });
}
