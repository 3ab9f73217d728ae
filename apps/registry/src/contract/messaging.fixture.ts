import { AsyncLocalStorage } from 'node:async_hooks';
import { LATER_FIELDS } from '@doseg/act';
import { replacementToMessage, stationToMessage } from '@doseg/api';
import { EVENTS, JOBS, PROGRESS_SUBJECT, SUBMISSIONS } from '@doseg/events';
import { Event } from '@doseg/proto/events/v1/events';
import { JobProgress, JobQueued, Submission } from '@doseg/proto/events/v1/messages';
import { installTracer } from '@doseg/telemetry';
import { expect, it, onTestFinished } from 'vitest';
import { eventually, fm, foreign } from './harness.fixture';
import { work } from './results.fixture';

const publish = (api, data, subject = SUBMISSIONS.subjects) => api.bus.publish({ subject, id: '', data, headers: {} });
const submission = ($case, value) =>
  Submission.encode(Submission.fromPartial({ submitter: 'licensing', change: { $case, value } })).finish();
const emptied = (api, topic) => eventually(async () => expect(await api.bus.backlog(topic)).toBe(0));

async function allPublished(api) {
  await eventually(async () => expect((await api.statistics()).unpublishedEvents).toBe(0));
}

export function messaging() {
  it('queues one job for a burst of changes, and tells a waiter when it is done', async ({ api }) => {
    const [station, other] = [fm(), foreign()];
    await api.import([station, other]);
    let receipt;
    for (const erpKw of [1, 2, 4, 5]) ({ receipt } = await api.update({ ...other, erpKw }));
    const waiting = api.registry.awaitCurrent(receipt)[Symbol.asyncIterator]();
    expect((await waiting.next()).value).toEqual({ pending: 1, parked: 0 });

    const jobs = [];
    api.workQueue((stationId) => jobs.push(stationId));
    expect([(await waiting.next()).value, (await waiting.next()).done]).toEqual([{ pending: 0, parked: 0 }, true]);
    await emptied(api, JOBS);
    expect(jobs.filter((id) => id === station.id)).toHaveLength(1);
    expect((await api.status(station)).evaluation.areaKm2).toBe(0.05);
  });

  it('evaluates once, however often and in whatever order jobs come', async ({ api }) => {
    const stations = [fm(), fm(), fm()];
    await api.import(stations);
    for (const { id } of [...stations.toReversed(), { id: 'nobody' }, ...stations]) {
      await publish(api, JobQueued.encode({ stationId: id }).finish(), JOBS.subjects);
    }
    api.workQueue();
    await api.awaitCurrent();
    await emptied(api, JOBS);
    for (const { id } of stations) {
      expect(
        (await api.registry.listEvaluations({ stationId: id, pageSize: 0, pageToken: '' })).evaluations,
      ).toHaveLength(1);
    }
  });

  it('publishes the same events on the bus as it streams, and resumes a stream at any cursor', async ({ api }) => {
    const { eventCursor } = await api.statistics();
    const station = fm();
    await api.create(station);
    await work(api, station.id);
    await api.determine(station);
    const events = await api.eventsAfter(eventCursor);
    expect(events.map(({ cursor }) => cursor - eventCursor)).toEqual([1, 2, 3]);
    expect(await api.eventsAfter(eventCursor + 2)).toEqual([events[2]]);
    await expect(api.eventsAfter(eventCursor + 4)).rejects.toMatchObject({ code: 'precondition' });

    await allPublished(api);
    const published = (await api.bus.latest(EVENTS, 3)).reverse();
    expect(published.map(({ data }) => Event.decode(Buffer.from(data)))).toEqual(events);
    const names = ['station.changed', 'evaluation.recorded', 'area.determined'];
    expect(published.map(({ subject }) => subject)).toEqual(names.map((name) => `doseg.events.v1.${name}`));
  });

  it("streams one station's events and the progress of jobs as they happen", async ({ api }) => {
    const station = fm();
    const events = api.events.watchEvents({ stationId: station.id })[Symbol.asyncIterator]();
    const progress = api.events.watchProgress({})[Symbol.asyncIterator]();
    onTestFinished(() => Promise.all([events.return(), progress.return()]));
    const nextNews = async (isIt) => {
      for (;;) if (isIt((await progress.next()).value.news.value)) return;
    };
    expect((await events.next()).value.event).toBeUndefined();
    await nextNews(({ pending }) => pending === 0);

    await api.import([foreign(), station]);
    expect((await events.next()).value.event).toMatchObject({
      stationId: station.id,
      kind: { $case: 'stationChanged' },
    });
    await nextNews(({ pending }) => pending === 1);
    api.bus.broadcast(PROGRESS_SUBJECT, Buffer.from([0xff]));
    api.bus.broadcast(PROGRESS_SUBJECT, JobProgress.encode({ stationId: station.id, share: 0.5 }).finish());
    await nextNews(({ share }) => share === 0.5);
  });

  it("carries a change's trace to its event and its job", async ({ api }) => {
    const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
    const span = new AsyncLocalStorage();
    installTracer({ headers: () => span.getStore() ?? {}, inSpan: (_, { parent }, run) => span.run(parent, run) });
    onTestFinished(() => installTracer({ headers: () => ({}), inSpan: (_name, _options, run) => run() }));
    const station = fm();
    const data = submission('create', { station: stationToMessage(station), idempotencyKey: station.id });
    await api.bus.publish({ subject: SUBMISSIONS.subjects, id: '', data, headers: { traceparent } });
    await emptied(api, SUBMISSIONS);
    await allPublished(api);
    expect((await api.bus.latest(EVENTS, 1))[0].headers).toEqual({ traceparent });

    const traces = new Map();
    api.workQueue((stationId) => traces.set(stationId, span.getStore()));
    await eventually(() => expect(traces.get(station.id)).toEqual({ traceparent }));
  });

  it('makes a submitted change once, and refuses for good one that comes out of order', async ({ api }) => {
    const station = fm();
    const { etag } = (await api.create(station)).record;
    const { eventCursor } = await api.statistics();
    const late = fm();
    const changes = {
      update: submission('update', {
        station: stationToMessage({ ...station, erpKw: 2 }),
        etag,
        idempotencyKey: `${station.id}-u`,
      }),
      stale: submission('revoke', { stationId: station.id, etag, idempotencyKey: `${station.id}-r` }),
      early: submission('revoke', { stationId: late.id, etag, idempotencyKey: `${late.id}-r` }),
      import: submission('importStations', { entries: [{ station: stationToMessage(late) }], idempotencyKey: late.id }),
      invalid: submission('create', { station: stationToMessage(fm({ erpKw: -1 })), idempotencyKey: `${late.id}-c` }),
    };
    for (const name of ['update', 'update', 'stale', 'early', 'import', 'early', 'invalid', 'update'])
      await publish(api, changes[name]);
    await emptied(api, SUBMISSIONS);

    const answers = (await api.eventsAfter(eventCursor)).filter(({ kind }) => kind.$case === 'submissionAnswered');
    expect(answers.map(({ kind }) => kind.value.code)).toEqual([
      '',
      '',
      'conflict',
      'not-found',
      '',
      'not-found',
      'invalid-input',
      '',
    ]);
    expect((await api.history(station)).map(({ actor }) => actor)).toEqual(['ana (unverified)', 'nats:licensing']);
    expect(await api.stations()).toEqual([{ ...station, erpKw: 2 }, late]);
  });

  it('keeps the programme and the reference that a submission leaves out, and clears empty ones', async ({ api }) => {
    const bare = fm();
    const later = { decision: { programme: 'Val Ščit' }, referenceDbuvm: 60 };
    await api.create({ ...bare, ...later });
    const submit = async ($case, station) => {
      const { etag } = (await api.status(bare)).record;
      const request = $case === 'update' ? { station, etag } : { entries: [{ station }] };
      await publish(api, submission($case, { ...request, idempotencyKey: `${bare.id}-${etag}` }));
      await emptied(api, SUBMISSIONS);
      return api.stations();
    };

    for (const [$case, erpKw] of Object.entries({ update: 2, importStations: 3 })) {
      expect(await submit($case, stationToMessage({ ...bare, erpKw }))).toEqual([{ ...bare, ...later, erpKw }]);
    }
    expect(await submit('update', replacementToMessage({ station: bare, emptied: LATER_FIELDS }))).toEqual([bare]);
  });

  it('parks a malformed submission, which blocks nothing', async ({ api }) => {
    const station = fm();
    await publish(api, Buffer.from('{"not": "protobuf"}'));
    await publish(api, submission('create', { station: stationToMessage(fm()) }));
    await publish(api, submission('create', { station: stationToMessage(station), idempotencyKey: station.id }));
    await emptied(api, SUBMISSIONS);
    expect(await api.stations()).toEqual([station]);
    expect((await api.events.listParkedMessages({})).messages.slice(0, 2)).toMatchObject([
      {
        consumer: 'registry',
        subject: SUBMISSIONS.subjects,
        reason: expect.stringContaining('idempotencyKey: is required'),
      },
      { reason: expect.stringContaining('not the protobuf'), data: Buffer.from('{"not": "protobuf"}') },
    ]);
  });
}
