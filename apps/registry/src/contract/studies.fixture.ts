import { STUDY_LIMITS } from '@doseg/act';
import { studyOptionFromMessage, studyOptionToMessage } from '@doseg/api';
import { StudyServiceService } from '@doseg/proto/registry/v1/study';
import { expect, it } from 'vitest';
import { fm } from './harness.fixture';

const optionOf = (label, ...stations) => ({ label, stations: stations.map((station) => ({ station })) });

export function studyCalls({ connection }) {
  const client = connection.client(StudyServiceService);
  return {
    save: async ({ options = [optionOf('A', fm())], ...fields }, call = {}) => {
      const request = {
        id: '',
        etag: '',
        note: '',
        testPoints: [],
        ...fields,
        options: options.map(studyOptionToMessage),
      };
      return (await client.saveStudy(request, call)).summary;
    },
    get: async (idOrName) => {
      const { summary, options, testPoints } = await client.getStudy({ idOrName });
      return { ...summary, testPoints, options: options.map(studyOptionFromMessage) };
    },
    names: async () => (await client.listStudies({})).studies.map(({ name }) => name),
    remove: (version) => client.deleteStudy(version),
  };
}

export function studies() {
  it('keeps a study whole, and leaves no trace in the register', async ({ api }) => {
    const { save, get, names, remove } = studyCalls(api);
    const [changed, added] = [fm({ decision: { holder: 'Radio Črnomelj' } }), fm({ attenuationDb: [0, 1 / 3] })];
    const { etag } = (await api.create(changed)).record;
    const options = [{ label: 'A', stations: [{ station: changed, etag }, { station: added }] }, optionOf('C', added)];
    const traces = async () => {
      const { eventCursor, stations, pending } = await api.statistics();
      return [eventCursor, stations, pending, await api.registry.checkRecord({ stationId: '' })];
    };
    const before = await traces();

    const testPoints = [{ stationId: changed.id, name: 'Trg', latitude: 46, longitude: 15, referenceDbuvm: 60 }];
    const saved = await save({ name: ' Žalec ', note: 'Two\nlines', options, testPoints });
    expect(saved).toMatchObject({ name: 'Žalec', actor: 'ana (unverified)', optionCount: 2, stationCount: 2 });
    expect(await get(saved.id)).toEqual({ ...saved, options, testPoints });
    expect((await get('žALEC')).id).toBe(saved.id);
    expect(await names()).toContain('Žalec');
    await remove(saved);
    await expect(get(saved.id)).rejects.toMatchObject({ code: 'not-found' });
    await expect(save(saved)).rejects.toMatchObject({ code: 'not-found' });
    expect(await traces()).toEqual(before);
  });

  it("neither overwrites nor deletes a colleague's newer version", async ({ api }) => {
    const { save, get, remove } = studyCalls(api);
    const read = await save({ name: 'Shared' });
    const results = await Promise.allSettled(['bor', 'cene'].map((actor) => save({ ...read, note: actor }, { actor })));
    const { note } = await get(read.id);
    expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'conflict', message: expect.stringContaining(`saved by ${note}`) } },
    ]);
    await expect(remove(read)).rejects.toMatchObject({ code: 'conflict' });
    await expect(save({ name: 'SHARED' })).rejects.toMatchObject({ code: 'already-exists' });
    await expect(save({ ...(await save({ name: 'Other' })), name: 'Shared' })).rejects.toMatchObject({
      code: 'already-exists',
    });
  });

  it('puts several stations in the register as one write, or none if one is not as it was read', async ({ api }) => {
    const [changed, added] = [fm(), fm()];
    const { etag } = (await api.create(changed)).record;
    const write = (etags) => {
      const entries = [added, { ...changed, erpKw: 2 }].map((station, i) => ({ station, etag: etags[i] }));
      return api.import([], { entries });
    };
    await expect(write(['', 'stale'])).rejects.toMatchObject({ code: 'conflict' });
    await expect(write(['', ''])).rejects.toMatchObject({ code: 'already-exists' });
    await expect(write([etag, etag])).rejects.toThrow(`the register has no ${added.id}`);
    expect(await api.stations()).toEqual([changed]);
    expect(await write(['', etag])).toMatchObject({ created: 1, updated: 1 });
  });

  it('answers a save that is sent again as it did the first time', async ({ api }) => {
    const { save } = studyCalls(api);
    const study = { name: 'Twice', options: [optionOf('A', fm())] };
    const first = await save(study);
    expect(await save(study)).toEqual(first);
    const change = { ...first, ...study, name: 'Renamed' };
    expect(await save(change)).toEqual(await save(change));
  });

  it('refuses a study past a limit, and names it', async ({ api }) => {
    const { save } = studyCalls(api);
    const many = (count, make) => Array.from({ length: count }, (_, i) => make(String(i)));
    const finePattern = { attenuationDb: many(720, (i) => i / 7) };
    const twin = fm();
    for (const [options, cause] of [
      [[], 'is empty'],
      [[optionOf(' ', fm())], 'without a label'],
      [many(STUDY_LIMITS.options + 1, (label) => optionOf(label, fm())), 'more than 12 options'],
      [[optionOf('A', ...many(STUDY_LIMITS.stations + 1, () => fm()))], 'more than 20 stations'],
      [many(12, (label) => optionOf(label, fm(finePattern), fm(finePattern))), '256 KiB'],
      [[optionOf('A', twin, twin)], 'two stations with one id'],
      [[optionOf('A', twin), optionOf('A', twin)], 'two options with one label'],
      [[optionOf('A', { ...twin, erpKw: -1 })], 'options[0].stations[0]'],
    ] as const) {
      await expect(save({ name: 'Faulty', options })).rejects.toMatchObject({
        code: 'invalid-input',
        message: expect.stringContaining(cause),
      });
    }
  });
}
