import { actionOf, determineStations, finishJob } from '@doseg/evaluation';
import { expect, it } from 'vitest';
import { fm, foreign } from './harness.fixture';
import { outcomeOf } from './results.fixture';

const kindsOf = (events) => events.map(({ kind }) => kind.$case);

export function determiningMany() {
  it('determines each station under its own number, and lists those that it passes over', async ({ api }) => {
    const [a, b, unnumbered, done] = ['1/2026', '2/2026', undefined, '4/2026'].map((number) =>
      fm({ decision: { number } }),
    );
    const abroad = foreign();
    await api.import([a, b, unnumbered, done, abroad]);
    await api.settle();
    expect(await api.determine(done, { decisionNumber: '' })).toMatchObject({ decisionNumber: '4/2026' });
    expect(await api.ids({ undetermined: true })).toEqual([a.id, b.id, unnumbered.id]);
    const determine = (request) => determineStations(api.registry, { legalBasis: 'Article 5', ...request });

    expect((await determine({ undetermined: true, validateOnly: true })).determinations).toMatchObject([
      { id: 0 },
      { id: 0 },
    ]);
    await expect(determine({ stationIds: [a.id, 'nobody'] })).rejects.toMatchObject({ code: 'not-found' });
    await expect(determine({ stationIds: [] })).rejects.toMatchObject({ code: 'invalid-input' });
    expect(await api.statistics()).toMatchObject({ determined: 1, undetermined: 3 });

    expect(await determine({ stationIds: [abroad.id, done.id, a.id] })).toMatchObject({
      determinations: [{ decisionNumber: '1/2026', evaluation: { stationId: a.id } }],
      passedOver: [{ code: 'has-legal-area' }, { code: 'exempt' }],
    });
    const rest = await determine({ undetermined: true, idempotencyKey: a.id });
    expect(rest).toMatchObject({
      determinations: [{ decisionNumber: '2/2026' }],
      passedOver: [{ stationId: unnumbered.id, code: 'no-decision-number' }],
    });
    expect(await determine({ undetermined: true, idempotencyKey: a.id })).toEqual(rest);
  });

  it('passes over a station that has been evaluated again since the trial', async ({ api }) => {
    const [a, b] = ['1/2026', '2/2026'].map((number) => fm({ erpKw: 10, decision: { number } }));
    await api.import([a, b]);
    await api.settle();
    const request = { stationIds: [a.id, b.id], legalBasis: 'Article 5' };
    const trial = await determineStations(api.registry, { ...request, validateOnly: true });
    await api.update({ ...b, erpKw: 5 });
    await api.settle();
    const evaluationIds = [(await api.status(a)).evaluation.id, trial.determinations[1].evaluation.id];
    expect(await determineStations(api.registry, { ...request, evaluationIds })).toMatchObject({
      determinations: [{ decisionNumber: '1/2026' }],
      passedOver: [{ stationId: b.id, code: 'evaluated-again' }],
    });
  });
}

export function annulments() {
  /** A station that is determined at each of some powers in turn. */
  async function determinedAt(api, ...powersKw) {
    const station = fm({ erpKw: 1 });
    await api.create(station);
    const ids = [];
    for (const erpKw of powersKw) {
      await api.update({ ...station, erpKw });
      await api.settle();
      ids.push((await api.determine(station)).id);
    }
    return { station, ids };
  }

  it('keeps an annulled determination in the history, and lets the station be determined again', async ({ api }) => {
    const { station, ids } = await determinedAt(api, 10);
    await api.update({ ...station, erpKw: 8 });
    await api.settle();
    await expect(api.annul(station, { reason: ' ' })).rejects.toThrow('reason: is required');
    await expect(api.annul(station, { determinationId: ids[0] + 1 })).rejects.toMatchObject({ code: 'conflict' });

    const { eventCursor } = await api.statistics();
    const annulled = { id: ids[0], annulment: { actor: 'ana (unverified)', reason: 'In error' } };
    expect(await api.annul(station)).toMatchObject({ annulled, standing: undefined, receipt: { affected: 0 } });
    expect(kindsOf(await api.eventsAfter(eventCursor))).toEqual(['areaAnnulled', 'departureEnded']);
    expect(await api.status(station)).toMatchObject({ current: true, determination: undefined, difference: undefined });
    expect(actionOf((await api.history(station)).at(-1))).toBe('annulled');
    await expect(api.annul(station)).rejects.toMatchObject({ code: 'precondition' });

    const { id } = await api.determine(station);
    const { determinations } = await api.registry.listDeterminations({
      stationId: station.id,
      pageSize: 0,
      pageToken: '',
    });
    expect(determinations).toMatchObject([{ id, annulment: undefined }, annulled]);
  });

  it('raises again the departure that the annulled determination ended', async ({ api }) => {
    const { station, ids } = await determinedAt(api, 10, 7);
    expect(await api.annul(station)).toMatchObject({ standing: { id: ids[0] }, receipt: { affected: 0 } });
    expect((await api.status(station)).difference).toMatchObject({ determinationId: ids[0], lost: { areaKm2: 0.03 } });
    expect(await api.ids({ departed: true })).toEqual([station.id]);
  });

  it('has an evaluation compared with an area that it has never met', async ({ api }) => {
    const { station, ids } = await determinedAt(api, 10, 7, 4);
    await api.annul(station);
    expect(await api.annul(station)).toMatchObject({ standing: { id: ids[0] }, receipt: { affected: 1 } });
    expect(await api.status(station)).toMatchObject({ current: false, difference: undefined });
    await api.settle();
    const { difference } = await api.status(station);
    expect(difference).toMatchObject({ determinationId: ids[0], departs: true, lost: { areaKm2: 0.06 } });
    expect(difference.causes).toHaveLength(2);
  });

  it('drops the result of a job that compared with the annulled area, and queues another', async ({ api }) => {
    const { station } = await determinedAt(api, 10, 7);
    await api.update({ ...station, erpKw: 5 });
    const { job } = await api.jobs.startJob({ stationId: station.id });
    expect((await api.annul(station)).receipt.affected).toBe(1);
    expect(await finishJob(api.jobs, job, await outcomeOf(api, job))).toBeUndefined();
    await api.settle();
    expect((await api.status(station)).difference.lost.areaKm2).toBe(0.05);
  });
}
