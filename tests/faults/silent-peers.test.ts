import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { collect } from '@doseg/concurrency';
import { SILENCE_LIMIT_SECONDS, bindService, connect, listen, tlsFromFiles } from '@doseg/grpc';
import { OPENSSL, cableTo, createAuthority, describeWith, scratchFolder } from '@doseg/testing';
import { describe, expect, it, vi } from 'vitest';
import { eventually, noticedInTime } from './waiting.fixture';

vi.setConfig({ maxConcurrency: 20 });

const rpc = (name, requestStream, responseStream) => {
  const [encode, decode] = [(text) => Buffer.from(text), (bytes) => bytes.toString()];
  const codec = { requestSerialize: encode, responseSerialize: encode, requestDeserialize: decode };
  return { path: `/test.Words/${name}`, requestStream, responseStream, ...codec, responseDeserialize: decode };
};
const Words = { ask: rpc('Ask', false, false), hear: rpc('Hear', false, true), tell: rpc('Tell', true, false) };
const SILENT = {
  code: 'unavailable',
  message: expect.stringMatching(/^Cannot reach Doseg at .*has not answered for 20 s/),
};
const never = () => new Promise(() => undefined);

/** A server behind a cable. It answers "now" at once, and anything else when it is released. */
async function serving({ onTestFinished }, options = {}) {
  const server = await listen(options);
  const cable = await cableTo(server.address);
  onTestFinished(() => (cable.close(), server.stop()));
  const gate = new EventTarget();
  const held = [];
  const hold = (text) => (held.push(text), once(gate, 'open').then(() => text));
  server.add(
    bindService(Words, {
      ask: (text) => (text === 'now' ? text : hold(text)),
      async *hear(text) {
        yield 'first';
        yield await hold(text);
      },
      tell: () => hold('told'),
    }),
  );
  const holds = (count) => eventually(() => expect(held).toHaveLength(count));
  return { cable, held, holds, release: () => gate.dispatchEvent(new Event('open')) };
}

function calling({ onTestFinished }, address, options = {}) {
  const connection = connect(address, options);
  onTestFinished(() => connection.close());
  return { connection, words: connection.client(Words) };
}

function silences(secured = () => ({ server: {}, client: {} })) {
  it('ends every kind of call when the server goes silent, and calls again once it is back', async (test) => {
    const { cable, holds } = await serving(test, secured().server);
    const onSilent = vi.fn();
    const { connection, words } = calling(test, cable.address, { ...secured().client, onSilent });
    const endless = (async function* () {
      yield 'a';
      await never();
    })();
    const calls = Promise.allSettled([words.ask('a'), collect(words.hear('a')), words.tell(endless)]);
    await holds(3);
    expect(connection.isSilent()).toBe(false);
    cable.cut();
    await eventually(() => expect(connection.isAnswering()).toBe(false));
    cable.mend();
    expect(await noticedInTime(calls)).toMatchObject([{ reason: SILENT }, { reason: SILENT }, { reason: SILENT }]);
    expect(onSilent).toHaveBeenCalledExactlyOnceWith(cable.address);
    expect(await words.ask('now')).toBe('now');
  });

  it.for([undefined, 20_000])(
    'gives up a server that is silent while connecting, with a patience of %s',
    async (patienceMs, test) => {
      const { cable } = await serving(test, secured().server);
      cable.cut();
      const { connection, words } = calling(test, cable.address, { ...secured().client, patienceMs });
      await expect(noticedInTime(words.ask('now'))).rejects.toMatchObject(SILENT);
      cable.mend();
      await eventually(() => words.ask('now'));
      expect(connection.isSilent()).toBe(false);
    },
  );

  it('waits for a slow call on a connection that is being retired, and notices a silence there too', async (test) => {
    const options = { ...secured().server, maxConnectionAgeMs: 2000 };
    const [slow, cut] = await Promise.all([serving(test, options), serving(test, options)]);
    const [answer, failure] = [slow, cut].map(({ cable }) =>
      calling(test, cable.address, secured().client)
        .words.ask('late')
        .catch((fault) => fault),
    );
    await Promise.all([slow.holds(1), cut.holds(1)]);
    await sleep(3000);
    cut.cable.cut();
    await sleep(SILENCE_LIMIT_SECONDS * 1000);
    expect(await failure).toMatchObject(SILENT);
    slow.release();
    expect(await answer).toBe('late');
  });
}

describe.concurrent('a connection', () => {
  describe('in plain text', () => silences());

  describeWith([OPENSSL], 'over TLS', () => {
    const source = tlsFromFiles(createAuthority(scratchFolder()('authority'))('server'));
    silences(() => ({ server: { tls: { source, requireCertificate: true } }, client: { tls: source } }));
  });

  it.for([true, false])('asks another replica only what can be repeated: %s', async (repeatable, test) => {
    const [cut, healthy] = await Promise.all([serving(test), serving(test)]);
    const address = `ipv4:${cut.cable.address},${healthy.cable.address}`;
    const { words } = calling(test, address, { isRepeatable: () => repeatable });
    const calls = [];
    await eventually(() => {
      if (cut.held.length === 0) calls.push(words.ask('a').catch(({ code }) => code));
      expect(cut.held).not.toEqual([]);
    });
    cut.cable.cut();
    const releasing = setInterval(healthy.release, 250);
    const results = await noticedInTime(Promise.all(calls)).finally(() => clearInterval(releasing));
    expect(results.every((result) => result === 'a')).toBe(repeatable);
    expect(await Promise.all([1, 2].map(() => words.ask('now')))).toEqual(['now', 'now']);
  });
});
