import { DEFAULT_METHOD } from '@doseg/act';
import { mfStation } from '@doseg/act/fixtures';
import { finishJob, inputsHash, scenarioOf } from '@doseg/evaluation';
import { Action, EvaluationState, Validity } from '@doseg/proto/registry/v1/records';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BASIS, fm, foreign } from './harness.fixture';
import { outcomeOf, work } from './results.fixture';

const pending = (api) => api.ids({ states: [EvaluationState.PENDING] });

export function currency() {
  it('marks those near the old frequency and the new one before it answers, and no others', async ({ api }) => {
    const at = (khz) => fm({ frequencyHz: khz * 1000 });
    const [nearOld, pastOld, pastNew, nearNew] = [at(90_400), at(90_401), at(99_599), at(99_600)];
    const moving = foreign({ frequencyHz: 90e6 });
    await api.import([nearOld, pastOld, pastNew, nearNew, moving, mfStation({ id: fm().id })]);
    await api.settle();
    const { receipt } = await api.update({ ...moving, frequencyHz: 100e6 });
    expect([receipt.affected, await pending(api)]).toEqual([2, [nearOld.id, nearNew.id]]);
    expect(await api.status(nearOld)).toMatchObject({ current: false, evaluation: { areaKm2: 0 } });
  });

  it('computes nothing for a new name or holder', async ({ api }) => {
    const station = fm();
    await api.import([station, fm()]);
    await api.settle();
    await api.update({
      ...station,
      name: 'Other',
      decision: { holder: 'Heir', number: '2', validUntil: '2999-01-01' },
    });
    expect(await pending(api)).toEqual([]);
  });

  it('clears a station whose inputs are what they were', async ({ api }) => {
    const [station, other] = [fm(), foreign()];
    await api.import([station, other]);
    const evaluation = await work(api, station.id);
    for (const erpKw of [5, other.erpKw]) await api.update({ ...other, erpKw });
    expect(await api.jobs.startJob({ stationId: station.id })).toEqual({ job: undefined });
    expect(await api.status(station)).toMatchObject({ current: true, evaluation });
  });

  it('never lets a late or repeated result replace a newer one', async ({ api }) => {
    const station = fm();
    const start = async () => (await api.jobs.startJob({ stationId: station.id })).job;
    const finish = async (job) => finishJob(api.jobs, job, await outcomeOf(api, job));
    await api.create(station);
    const old = await start();
    await api.update({ ...station, erpKw: 4 });
    expect(await finish(old)).toBeUndefined();
    expect((await api.status(station)).current).toBe(false);

    const [fresh, twin] = [await start(), await start()];
    const evaluation = await finish(fresh);
    expect([await finish(old), await finish(twin)]).toEqual([undefined, undefined]);
    expect(await api.status(station)).toMatchObject({
      current: true,
      evaluation: { id: evaluation.id, areaKm2: 0.04 },
    });
  });

  it('leaves nothing current after another dataset, method or calculation revision', async ({ api }) => {
    const station = fm();
    await api.create(station);
    const method = { ...DEFAULT_METHOD, choices: { ...DEFAULT_METHOD.choices, reception: 'mono' } };
    for (const changes of [{ datasetId: 'other' }, { method }, { calculationRevision: 2 }]) {
      await api.setBasis();
      await api.settle();
      expect([await api.setBasis(), await pending(api)]).toEqual([{ changed: false }, []]);
      expect([await api.setBasis(changes), await pending(api)]).toEqual([{ changed: true }, [station.id]]);
      expect(await work(api, station.id)).toBeDefined();
    }
  });

  it('starts and expires a decision at midnight in Slovenia, in winter and in summer', async ({ api, clock }) => {
    const [station, dated] = [fm(), fm({ erpKw: 3, decision: { validFrom: '2031-01-10', validUntil: '2031-07-10' } })];
    await api.import([station, dated]);
    const steps = [
      ['2031-01-09T22:59:59Z', Validity.UPCOMING, false, 0.1],
      ['2031-01-09T23:00:00Z', Validity.IN_FORCE, false, 0.07],
      ['2031-01-09T22:59:58Z', Validity.IN_FORCE, true, 0.07], // A clock a little behind undoes nothing.
      ['2031-07-10T21:59:59Z', Validity.IN_FORCE, true, 0.07],
      ['2031-07-10T22:00:00Z', Validity.EXPIRED, false, 0.1],
    ];
    for (const [time, validity, current, areaKm2] of steps) {
      clock.now = new Date(time);
      expect([(await api.status(station)).current, (await api.status(dated)).record.validity]).toEqual([
        current,
        validity,
      ]);
      await api.settle();
      expect((await api.status(station)).evaluation.areaKm2).toBe(areaKm2);
    }
    expect((await api.history(dated)).slice(1)).toMatchObject([
      { action: Action.STARTED, actor: 'doseg', revision: 1 },
      { action: Action.EXPIRED, actor: 'doseg', revision: 1 },
    ]);
    expect((await api.status(dated)).state).toBe(EvaluationState.EXEMPT);
  });

  it('shows a parked job, and queues it again on request or at the next change', async ({ api }) => {
    const station = fm();
    const stationId = station.id;
    const park = async () => {
      await api.jobs.startJob({ stationId });
      await api.jobs.parkJob({ stationId, reason: 'It broke.' });
    };
    const { receipt } = await api.create(station);
    expect(await api.jobs.parkJob({ stationId, reason: 'Not this job.' })).toEqual({ parked: false });
    await park();
    expect(await api.status(station)).toMatchObject({ state: EvaluationState.PARKED, parkedReason: 'It broke.' });
    expect(await api.awaitCurrent(receipt.sequence)).toEqual([{ pending: 0, parked: 1 }]);

    expect((await api.registry.retryJobs({ stationIds: [], reason: '' })).stationIds).toEqual([stationId]);
    await expect(api.registry.retryJobs({ stationIds: [stationId], reason: '' })).rejects.toThrow('no parked job');
    await park();
    await api.create(foreign());
    expect(await pending(api)).toEqual([stationId]);
  });

  it('calls current only what equals an evaluation from scratch, through any sequence of changes', async ({ api }) => {
    const ids = Array.from({ length: 7 }, () => fm().id);
    const step = fc.record({
      id: fc.constantFrom(...ids),
      deed: fc.constantFrom('put', 'put', 'put', 'revoke', 'work', 'work', 'settle', 'determine'),
      frequencyHz: fc.constantFrom(98.5e6, 98.9e6, 99.0e6, 99.4e6, 104e6),
      erpKw: fc.constantFrom(2, 9),
      country: fc.constantFrom('SI', 'SI', 'HR'),
      decision: fc.constantFrom(undefined, { holder: 'A' }, { validFrom: '2999-01-01' }, { validUntil: '2000-01-01' }),
    });
    const determinations = new Map();
    let compared = 0;
    for (const { deed, ...fields } of fc.sample(step, 100)) {
      const before = (await api.list()).stations.find(({ record }) => record.station.id === fields.id);
      if (deed === 'put') await api.import([fm(fields)]);
      if (deed === 'revoke' && before) await api.revoke(fields);
      if (deed === 'work') await work(api, fields.id);
      if (deed === 'settle') await api.settle();
      if (deed === 'determine' && before?.current) determinations.set(fields.id, await api.determine(fields));

      const stations = await api.stations();
      const onAir = stations.filter(({ decision }) => !decision?.validFrom && !decision?.validUntil);
      for (const [index, { current, evaluation, determination }] of (await api.list()).stations.entries()) {
        expect(determination).toEqual(determinations.get(stations[index].id));
        if (!current) continue;
        expect(evaluation.inputsHash).toBe(
          inputsHash(scenarioOf(stations[index], onAir, BASIS.datasetId, BASIS.method)),
        );
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(20);
  });
}
