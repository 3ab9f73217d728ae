import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Fault, invalidInput } from '@doseg/fault';
import { NATS, OPENSSL, createAuthority, describeWith, scratchFolder, startNats } from '@doseg/testing';
import { connect, nanos } from 'nats';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { MAX_MESSAGE_BYTES } from './bus';
import { openBus } from './open-bus';
import { parkedMessages } from './parking';
import { EVENTS, JOBS, PROGRESS_SUBJECT } from './topics';

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });
const text = ({ data }) => Buffer.from(data).toString();
const job = (body, changes = {}) => ({
  subject: JOBS.subjects,
  id: randomUUID(),
  data: Buffer.from(body),
  headers: {},
  ...changes,
});
const event = (body) => job(body, { subject: 'doseg.events.v1.station.changed' });

const scratch = scratchFolder();
let bus;
const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function open(nats) {
  const opened = await openBus({ nats });
  cleanUps.push(() => opened.close());
  return opened;
}

async function connected(nats) {
  const opened = await open(nats);
  await eventually(() => expect(opened.connected).toBe(true));
  return opened;
}

async function server(args) {
  const started = await startNats(args);
  cleanUps.push(() => started.stop());
  return started;
}

/** A consumer that notes each body before it handles it. */
function consume({ handle = async () => {}, on = bus, ...options } = {}) {
  const seen = [];
  const consumer = on.consume({
    ...{ topic: JOBS, name: 'worker', retryDelayMs: 4, ...options },
    async handle(message, signal) {
      seen.push(text(message));
      await handle(message, signal);
    },
  });
  cleanUps.push(() => consumer.stop());
  return { seen, stop: (graceMs) => consumer.stop(graceMs) };
}

const drained = () => eventually(async () => expect(await bus.backlog(JOBS)).toBe(0));
const untilStopped = async (_, signal) => {
  await once(signal, 'abort');
  signal.throwIfAborted();
};

function contract() {
  it('delivers what was published before the consumer came, in order, with ids and headers', async () => {
    const headers = { traceparent: '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01' };
    await Promise.all(['a', 'b', 'c'].map((body) => bus.publish(job(body, { id: body, headers }))));
    expect(await bus.backlog(JOBS)).toBe(3);
    const received = [];
    consume({ handle: async (message) => void received.push(message) });
    await drained();
    expect(received).toMatchObject(['a', 'b', 'c'].map((id) => ({ id, headers, subject: JOBS.subjects })));
  });

  it('drops a message with the id of a recent one', async () => {
    for (const id of ['same', 'same', '', '']) await bus.publish(job('a', { id }));
    expect(await bus.backlog(JOBS)).toBe(3);
  });

  it('gives each job to one consumer, and none more than it has room for', async () => {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const workers = [1, 2].map((concurrency) => consume({ concurrency, handle: () => gate }));
    for (const body of 'abcdef') await bus.publish(job(body));
    await eventually(() => expect(workers.map(({ seen }) => seen.length)).toEqual([1, 2]));
    release();
    await drained();
    expect(workers.flatMap(({ seen }) => seen).sort()).toEqual([...'abcdef']);
  });

  it('gives every event to each name, which goes on where it stopped', async () => {
    expect(await bus.isNew(EVENTS)).toBe(true);
    await bus.publish(event('a'));
    expect(await bus.isNew(EVENTS)).toBe(false);
    const first = consume({ topic: EVENTS, name: 'one', leaseMs: 1000 });
    await eventually(() => expect(first.seen).toEqual(['a']));
    await first.stop();
    await bus.publish(event('b'));
    const [again, other] = ['one', 'two'].map((name) => consume({ topic: EVENTS, name }));
    await eventually(() => expect([again.seen, other.seen]).toEqual([['b'], ['a', 'b']]));
    expect((await bus.latest(EVENTS, 5)).map(text)).toEqual(['b', 'a']);
  });

  it('retries a failure, parks it in the end, and holds up nothing', async () => {
    const onParked = vi.fn(async () => {});
    const handle = async (message) => {
      if (text(message) === 'bad') throw new Error('It broke:\nčisto');
    };
    const { seen } = consume({ handle, onParked, maxAttempts: 3 });
    for (const body of ['bad', 'good']) await bus.publish(job(body));
    await drained();
    expect(seen.toSorted()).toEqual(['bad', 'bad', 'bad', 'good']);
    expect(onParked).toHaveBeenCalledOnce();
    const parked = await parkedMessages(bus, 10);
    expect(parked).toMatchObject([{ subject: JOBS.subjects, consumer: 'worker', reason: 'It broke: čisto' }]);
    expect(text(parked[0])).toBe('bad');
  });

  it('parks invalid input at once', async () => {
    const { seen } = consume({ handle: () => Promise.reject(invalidInput('No.')) });
    await bus.publish(job('a'));
    await drained();
    expect(seen).toEqual(['a']);
    expect(await parkedMessages(bus, 10)).toHaveLength(1);
  });

  it('waits out an outage without using up attempts', async () => {
    let failures = 8;
    const handle = async () => {
      if (failures-- > 0) throw new Fault('unavailable', 'Away.');
    };
    const { seen } = consume({ handle, maxAttempts: 1 });
    await bus.publish(job('a'));
    await drained();
    expect(seen).toHaveLength(9);
    expect(await parkedMessages(bus, 10)).toEqual([]);
  });

  it('sends a job that has waited long to the back of the queue, and takes none while paused', async () => {
    let paused = true;
    const handle = async (message) => {
      if (text(message) === 'stuck' && !seen.includes('next')) throw new Fault('unavailable', 'Away.');
    };
    const { seen } = consume({ handle, maxAttempts: 1, requeueAfterMs: 0, isPaused: () => paused });
    for (const body of ['stuck', 'next']) await bus.publish(job(body));
    expect(seen).toEqual([]);
    paused = false;
    await drained();
    expect(seen).toEqual(['stuck', 'next', 'stuck']);
    expect(await parkedMessages(bus, 10)).toEqual([]);
  });

  it('hands work back when it stops, without waiting for the lease', async () => {
    const leaving = consume({ handle: untilStopped, leaseMs: 3_600_000 });
    await bus.publish(job('a'));
    await eventually(() => expect(leaving.seen).toEqual(['a']));
    await leaving.stop();
    const staying = consume();
    await drained();
    expect(staying.seen).toEqual(['a']);
  });

  it('parks a message that no consumer ever finishes', async () => {
    await bus.publish(job('a'));
    for (let round = 0; round < 2; round++) {
      const dying = consume({ handle: untilStopped, maxAttempts: 1 });
      await eventually(() => expect(dying.seen).toEqual(['a']));
      await dying.stop();
    }
    const { seen } = consume({ maxAttempts: 1 });
    await drained();
    expect(seen).toEqual([]);
    expect((await parkedMessages(bus, 1))[0].reason).toContain('never finished');
  });

  it('broadcasts to those who are listening', async () => {
    const heard = [];
    bus.broadcast(PROGRESS_SUBJECT, Buffer.from('early'));
    bus.listen(PROGRESS_SUBJECT, (data) => heard.push(text({ data })));
    bus.broadcast(PROGRESS_SUBJECT, Buffer.from('late'));
    await eventually(() => expect(heard).toEqual(['late']));
  });

  it('refuses a message that is too large or has no topic', async () => {
    await expect(bus.publish(job('x'.repeat(MAX_MESSAGE_BYTES + 1)))).rejects.toThrow('limit');
    await expect(bus.publish(job('a', { subject: 'other' }))).rejects.toThrow('No topic');
  });
}

describe('the in-process bus', () => {
  beforeEach(async () => void (bus = await open()));
  contract();
});

describeWith([NATS], 'the JetStream bus', () => {
  let nats;
  beforeEach(async () => {
    nats = await server();
    bus = await connected({ url: nats.url });
  });
  contract();

  it('gives the message of a dead consumer to another', async () => {
    const doomed = await connected({ url: nats.url });
    const dead = consume({ on: doomed, handle: untilStopped, leaseMs: 300 });
    await bus.publish(job('a'));
    await eventually(() => expect(dead.seen).toContain('a'));
    await doomed.close();
    const heir = consume({ leaseMs: 300 });
    await drained();
    expect(heir.seen).toContain('a');
  });

  it('goes on with a message whose lease has run out, when it is given that one again', async () => {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const { seen } = consume({ handle: () => gate, concurrency: 2 });
    await bus.publish(job('a'));
    await eventually(() => expect(seen).toEqual(['a']));
    const client = await connect({ servers: nats.url });
    cleanUps.push(() => client.close());
    const { consumers } = await client.jetstreamManager();
    await consumers.update(JOBS.stream, 'worker', { ack_wait: nanos(50) });
    await eventually(async () =>
      expect((await consumers.info(JOBS.stream, 'worker')).delivered.consumer_seq).toBeGreaterThan(2),
    );
    release();
    await drained();
    expect(seen).toEqual(['a']);
  });

  it('opens before the server does, and rides out its death with or without its state', async () => {
    await bus.publish(job('kept'));
    await nats.kill();
    const early = await open({ url: nats.url });
    const { seen } = consume({ on: early });
    await expect(early.publish(job('refused'))).rejects.toMatchObject({ code: 'unavailable' });
    await nats.restart();
    await eventually(() => expect(seen).toEqual(['kept']));

    await nats.restartEmpty();
    const after = job('after');
    await eventually(() => bus.publish(after));
    await eventually(() => expect(seen).toEqual(['kept', 'after']));
  });

  it('signs in with a password from the options or the URL, or with a token', async () => {
    const { url } = await server(['--user', 'doseg', '--pass', 'p@ss']);
    const wrong = await open({ url, user: 'doseg', password: 'other' });
    await connected({ url, user: 'doseg', password: 'p@ss' });
    await connected({ url: url.replace('//', '//doseg:p%40ss@') });
    await connected({ url: (await server(['--auth', 'secret'])).url, token: 'secret' });
    expect(wrong.connected).toBe(false);
  });

  it.for([
    [
      'authorization { users: [{ user: a, password: a, permissions: { publish: { deny: "doseg.>" } } }] }',
      /Permissions Violation/,
    ],
    ['accounts { A { users: [{ user: a, password: a }] } }', /not enabled for account/i],
  ])('tells a refusal from an outage: %s', async ([config, message]) => {
    const file = scratch(randomUUID());
    writeFileSync(file, `${config}\n`);
    const refused = await connected({ url: (await server(['--config', file])).url, user: 'a', password: 'a' });
    await expect(refused.publish(job('a'))).rejects.toMatchObject({
      code: 'precondition',
      message: expect.stringMatching(message),
    });
  });

  it('never falls back from TLS to plain text', async () => {
    const warn = vi.fn();
    const insisting = await openBus({ nats: { url: nats.url.replace('nats:', 'tls:') }, logger: { warn } });
    cleanUps.push(() => insisting.close());
    await eventually(() =>
      expect(warn).toHaveBeenCalledWith({ reason: expect.stringMatching(/tls/i) }, 'Waiting for NATS.'),
    );
    expect(insisting.connected).toBe(false);
  });
});

describeWith([NATS, OPENSSL], 'the JetStream bus over mutual TLS', () => {
  it('connects with a certificate of the right authority, and not to a server of another', async () => {
    const [issue, issueOther] = ['ours', 'other'].map((name) => createAuthority(scratch(name)));
    const [own, client] = [issue('nats'), issue('registry')];
    const { url } = await server(['--tlsverify', '--tlscacert', own.ca, '--tlscert', own.cert, '--tlskey', own.key]);
    const tls = { caFile: client.ca, certFile: client.cert, keyFile: client.key };
    const warn = vi.fn();
    const doubting = await openBus({ nats: { url, tls: { ...tls, caFile: issueOther('x').ca } }, logger: { warn } });
    cleanUps.push(() => doubting.close());
    await (await connected({ url, tls })).publish(job('a'));
    await eventually(() => expect(warn.mock.calls[0][0].reason).toContain('certificate'));
    expect(doubting.connected).toBe(false);
  });
});

it('refuses a URL of another kind, without repeating it', async () => {
  await expect(openBus({ nats: { url: 'http://a:secret@127.0.0.1' } })).rejects.toThrow(/^(?!.*secret).*nats:\/\/host/);
});
