import { collect } from '@doseg/concurrency';
import { importStations, undoWrite } from '@doseg/evaluation';
import { Action, Validity } from '@doseg/proto/registry/v1/records';
import { ImportStationsRequest } from '@doseg/proto/registry/v1/registry';
import { expect, it } from 'vitest';
import { fm } from './harness.fixture';

const undo = (api, sequence, more = {}) =>
  undoWrite(api.registry, { sequence, reason: 'Mistake', idempotencyKey: '', validateOnly: false, ...more });

/** As another program would send it: only the values that change. */
async function merge(api, station, fields) {
  const request = ImportStationsRequest.fromPartial({ entryCount: 1, entries: [{ station, merge: { fields } }] });
  return (await collect(api.registry.importStations([request])))[0];
}

export function merging() {
  it('names each field that an import changes, and warns of each that it clears', async ({ api }) => {
    const [station, added] = [fm({ attenuationDb: [0, 3], decision: { holder: 'Radio' } }), fm()];
    await api.create(station);
    const bare = { ...station, name: station.id, country: '', attenuationDb: [], decision: undefined, erpKw: 2 };
    for (const validateOnly of [true, false]) {
      const [revised, created] = (await api.import([bare, added], { validateOnly })).changes;
      expect(revised.fields.map(({ field }) => field)).toEqual([
        'attenuationDb',
        'country',
        'decision.holder',
        'erpKw',
        'name',
      ]);
      expect(revised.warnings.map(({ field }) => field)).toEqual([
        'name',
        'country',
        'attenuationDb',
        'decision.holder',
      ]);
      expect(created).toMatchObject({ stationId: added.id, action: Action.CREATED });
    }
  });

  it("merges into the station as it is now, and drops an old site's heights", async ({ api }) => {
    const station = fm({ siteAltitudeM: 1740, effectiveHeightsM: [900], decision: { number: '1', holder: 'Old' } });
    await api.create(station);
    await merge(api, { id: station.id, decision: { holder: 'New' } }, ['decision.holder']);
    const { changes } = await merge(api, { id: station.id, latitude: 46.3 }, ['latitude', 'decision.number']);
    expect(await api.stations()).toEqual([
      { ...station, latitude: 46.3, siteAltitudeM: undefined, effectiveHeightsM: [], decision: { holder: 'New' } },
    ]);
    expect(changes[0].warnings.map(({ code }) => code)).toEqual(['cleared', 'dropped', 'dropped']);
  });

  it('refuses a merge that names no field of the station, spoils it, or would put it on the air', async ({ api }) => {
    const station = fm();
    await api.create(station);
    await expect(merge(api, { id: station.id }, ['erpKw'])).rejects.toThrow('"erpKw" is not a field');
    await expect(merge(api, { id: station.id }, ['latitude'])).rejects.toThrow('latitude: is missing');
    await expect(merge(api, { id: 'nobody' }, ['name'])).rejects.toThrow('the register has no nobody');
    await api.revoke(station);
    await expect(merge(api, { id: station.id }, ['name'])).rejects.toThrow('is revoked');
  });

  it('lists a station of no country as Slovenian', async ({ api }) => {
    const stations = [fm({ country: '' }), fm(), fm({ country: 'AT' })];
    await api.import(stations);
    expect(await api.ids({ country: 'SI' })).toEqual([stations[0].id, stations[1].id]);
  });
}

export function undoing() {
  it('puts back all that a write changed, from any of its entries, and nothing of the writes beside it', async ({
    api,
  }) => {
    const [revised, revoked, reinstated, added, later] = [fm({ attenuationDb: [0, 3] }), fm(), fm(), fm(), fm()];
    await api.import([revised, revoked, reinstated]);
    await api.revoke(reinstated);
    const entries = [{ ...revised, attenuationDb: [] }, { ...reinstated, erpKw: 1 }, added].map((station) => ({
      station,
    }));
    const { receipt } = await importStations(api.registry, { entries, suppressions: [revoked] });
    await api.create(later);
    const mistaken = await api.stations();

    const trial = await undo(api, receipt.sequence - 1, { validateOnly: true });
    expect(trial).toMatchObject({ firstEntry: { sequence: receipt.sequence - 3 }, lastSequence: receipt.sequence });
    expect(await api.stations()).toEqual(mistaken);

    const undone = await undo(api, receipt.sequence - 1);
    expect(undone.changes).toEqual(trial.changes);
    expect(await api.stations()).toEqual([revised, revoked, later]);
    expect((await api.status(reinstated)).record).toMatchObject({
      validity: Validity.REVOKED,
      station: { band: { value: { erpKw: 10 } } },
    });
    expect((await api.history(revised)).at(-1)).toMatchObject({
      revision: 3,
      reason: 'Mistake',
      undoes: receipt.sequence - 3,
    });

    await undo(api, undone.receipt.sequence);
    expect(await api.stations()).toEqual(mistaken);
  });

  it('refuses when a station has changed since, and answers a repeated key as before', async ({ api }) => {
    const stations = [fm(), fm()];
    const { receipt } = await api.import(stations);
    const update = await api.update({ ...stations[0], erpKw: 3 });
    await expect(undo(api, receipt.sequence)).rejects.toThrow(`Changed since its write: ${stations[0].id}`);
    expect(await api.stations()).toHaveLength(2);

    const first = await undo(api, update.receipt.sequence, { idempotencyKey: stations[0].id });
    expect(await undo(api, update.receipt.sequence, { idempotencyKey: stations[0].id })).toEqual(first);
    await expect(undo(api, update.receipt.sequence)).rejects.toMatchObject({ code: 'precondition' });
  });

  it('leaves a determination alone, and needs an entry and a reason', async ({ api }) => {
    const station = fm();
    const { receipt } = await api.create(station);
    await api.settle();
    await api.determine(station);
    await expect(undo(api, (await api.history(station)).at(-1).sequence)).rejects.toThrow('Article 5');
    await expect(undo(api, 1e9)).rejects.toMatchObject({ code: 'not-found' });
    await expect(undo(api, receipt.sequence, { reason: ' ' })).rejects.toThrow('reason: is required');
  });
}
