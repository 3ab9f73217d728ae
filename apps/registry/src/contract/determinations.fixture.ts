import { randomBytes } from 'node:crypto';
import { collect } from '@doseg/concurrency';
import { finishJob, readEvaluation, recordedScenario, summarise } from '@doseg/evaluation';
import { Action } from '@doseg/proto/registry/v1/records';
import { Shape } from '@doseg/proto/registry/v1/registry';
import { expect, it } from 'vitest';
import { fm, foreign } from './harness.fixture';
import { centreOf, madeUpEvaluation, outcomeOf, work } from './results.fixture';

/** Imports the stations, and determines the first. */
async function determined(api, ...stations) {
  await api.import(stations);
  await api.settle();
  return api.determine(stations[0]);
}

export function determinations() {
  it('determines only a current evaluation, with a decision number and a legal basis', async ({ api }) => {
    const [station, abroad] = [fm(), foreign()];
    await api.import([station, abroad]);
    await expect(api.determine(station)).rejects.toMatchObject({
      code: 'precondition',
      message: expect.stringContaining('not current'),
    });
    await expect(api.determine(abroad)).rejects.toThrow('foreign');
    const evaluation = await work(api, station.id);
    await expect(api.determine(station, { legalBasis: '' })).rejects.toThrow('legalBasis: is required');
    await expect(api.determine(station, { decisionNumber: ' ' })).rejects.toThrow('A decision number is required');
    await expect(api.determine(station, { evaluationId: evaluation.id + 1 })).rejects.toMatchObject({
      code: 'conflict',
    });

    const request = { evaluationId: evaluation.id, idempotencyKey: station.id };
    const determination = await api.determine(station, request);
    expect(await api.determine(station, request)).toEqual(determination);
    expect(await api.status(station)).toMatchObject({ determination: { evaluation }, difference: { departs: false } });
    expect((await api.history(station)).at(-1)).toMatchObject({ action: Action.DETERMINED, reason: 'Article 5' });
  });

  it('reports a departure with the changes that caused it and no others, once, until it ends', async ({ api }) => {
    const [station, bystander, culprit] = [fm(), foreign({ erpKw: 0.5 }), foreign({ erpKw: 4 })];
    const determination = await determined(api, station, bystander);
    const { eventCursor } = await api.statistics();
    for (const erpKw of [7, station.erpKw]) await api.update({ ...station, erpKw });
    await api.create(culprit, { reason: 'Coordinated' });
    await api.update({ ...culprit, name: 'Renamed' });
    await api.settle();
    await api.update({ ...bystander, erpKw: 0.6 });
    await api.settle();

    const status = await api.status(station);
    expect(status.determination).toEqual(determination);
    expect(status.difference).toMatchObject({
      ...{ departs: true, lost: { areaKm2: 0.04, population: 40 }, gained: { areaKm2: 0 } },
      causes: [{ stationId: culprit.id, action: Action.CREATED, reason: 'Coordinated' }],
    });
    expect(await api.ids({ departed: true })).toEqual([station.id]);

    await api.revoke(culprit);
    await api.settle();
    const departures = (await api.eventsAfter(eventCursor)).filter(({ kind }) => kind.$case.startsWith('departure'));
    expect(departures).toMatchObject([
      { stationId: station.id, kind: { $case: 'departureRaised', value: { difference: status.difference } } },
      { kind: { $case: 'departureEnded' } },
    ]);
    expect(await api.ids({ departed: true })).toEqual([]);
  });

  it('ends a departure by a new determination, and keeps the old one', async ({ api }) => {
    const station = fm();
    const first = await determined(api, station);
    await api.update({ ...station, erpKw: 12 });
    await api.settle();
    expect((await api.status(station)).difference).toMatchObject({
      gained: { areaKm2: 0.02 },
      causes: [{ stationId: station.id }],
    });
    const second = await api.determine(station);
    expect((await api.status(station)).difference).toMatchObject({ determinationId: second.id, departs: false });
    const page = { stationId: station.id, pageSize: 0, pageToken: '' };
    expect((await api.registry.listDeterminations(page)).determinations).toEqual([second, first]);
    expect((await api.registry.listEvaluations(page)).evaluations).toEqual([second.evaluation, first.evaluation]);
  });

  it('gives back a determination with its inputs as they were, however the register has changed', async ({ api }) => {
    const [station, other] = [fm(), foreign()];
    await api.import([station, other]);
    await api.settle();
    const renamed = { ...station, name: 'As determined' };
    await api.update(renamed);
    const latest = await readEvaluation(api.registry, { $case: 'evaluatedStationId', value: station.id });
    const { id } = await api.determine(station);
    await api.import([{ ...station, erpKw: 1 }, { ...other, erpKw: 1 }, foreign()]);
    await api.setBasis({ datasetId: 'newer' });
    await api.settle();
    await api.revoke(station);

    const recorded = await readEvaluation(api.registry, { $case: 'determinationId', value: id });
    expect(recorded.scenario).toMatchObject({ datasetId: 'made-up', wanted: renamed, interferers: [other] });
    expect(latest.scenario).toEqual(recorded.scenario);
    const { judgement, area, inputsHash } = madeUpEvaluation(recorded.scenario);
    expect([recorded.judgement, recorded.area, recorded.record.inputsHash]).toEqual([judgement, area, inputsHash]);
  });

  it('takes unchanged artifacts by their hashes, and refuses ones that are missing or damaged', async ({ api }) => {
    const [station, faint] = [fm(), foreign({ erpKw: 0.1 })];
    await determined(api, station, faint);
    await api.update({ ...station, erpKw: 8 });
    await api.settle();
    await api.update({ ...faint, erpKw: 0.2 });
    const { job } = await api.jobs.startJob({ stationId: station.id });
    let sent;
    const noting = { finishJob: async (requests) => ((sent = requests), {}) };
    await finishJob(noting, job, { ...(await outcomeOf(api, job)), area: 'unchanged', difference: 'unchanged' });
    expect(sent).toHaveLength(1);

    const hash = 'f'.repeat(64);
    const result = sent[0].part.value;
    const other = {
      part: { $case: 'result', value: { ...result, artifacts: { ...result.artifacts, contour: hash } } },
    };
    await expect(api.jobs.finishJob([other])).rejects.toThrow('neither sent nor stored');
    const damaged = { part: { $case: 'chunk', value: { hash, deflated: Buffer.from([0x78, 1]) } } };
    await expect(api.jobs.finishJob([other, damaged])).rejects.toThrow('cannot be inflated');
    await api.jobs.finishJob(sent);
    const { difference } = await readEvaluation(api.registry, { $case: 'evaluatedStationId', value: station.id });
    expect([difference.lost.areaKm2, difference.lost.polygons.length]).toEqual([0.02, 2]);
  });

  it('carries an artifact that is larger than a message', async ({ api }) => {
    const { id } = (await api.create(fm())).record.station;
    const { job } = await api.jobs.startJob({ stationId: id });
    const evaluation = madeUpEvaluation(recordedScenario(job.scenario));
    const noise = randomBytes(5 << 20);
    const area = { ...evaluation.area, polygons: [[new Float64Array(new Uint8Array(noise).buffer)]] };
    await finishJob(api.jobs, job, { ...evaluation, area, summary: summarise(evaluation) });
    const [[ring]] = (await readEvaluation(api.registry, { $case: 'evaluatedStationId', value: id })).area.polygons;
    expect(noise.equals(new Uint8Array(ring.buffer, ring.byteOffset, ring.byteLength))).toBe(true);
  });

  it('gives areas as GeoJSON, and says who covers a place', async ({ api }) => {
    const station = fm();
    await determined(api, station);
    await api.create(foreign());
    await api.settle();
    const geoJson = async ($case, shape) => {
      const pieces = await collect(
        api.registry.streamCoverage({ area: { area: { $case, value: station.id } }, shape }),
      );
      return JSON.parse(Buffer.concat(pieces.map(({ geojson }) => geojson)).toString()).features;
    };
    const [legal] = await geoJson('determinedStationId', Shape.UNSPECIFIED);
    expect(legal.properties).toMatchObject({ station: station.id, areaKm2: 0.1, decision: '38106-1/2026' });
    expect(legal.geometry.coordinates[0][0][0]).toEqual([expect.closeTo(14.8, 4), expect.closeTo(46.1, 4)]);
    expect((await geoJson('evaluatedStationId', Shape.LOST))[0].geometry.coordinates).toHaveLength(3);
    expect(await geoJson('evaluatedStationId', Shape.GAINED)).toEqual([]);
    await expect(geoJson('determinedStationId', Shape.LOST)).rejects.toMatchObject({ code: 'precondition' });

    const at = async (place) => (await api.registry.findCoveringStations({ place })).stations;
    expect(await at(centreOf(6))).toMatchObject([
      { stationId: station.id, determined: true, evaluated: true, current: true },
    ]);
    expect(await at(centreOf(7))).toMatchObject([{ determined: true, evaluated: false }]);
    for (const place of [centreOf(10), centreOf(-1), { latitude: 0, longitude: 105 }])
      expect(await at(place)).toEqual([]);
    await expect(at({ latitude: NaN, longitude: 0 })).rejects.toThrow('latitude');
  });
}
