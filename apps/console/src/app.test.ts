import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Fault } from '@doseg/fault';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createConsole } from './app';
import { CLOSED_GATE, OPEN_GATE } from './sign-in/gate';

const OWN = { 'doseg-console': '1' };
const NATIVE = { Request, Response };

async function serve(backend = {}, gate = OPEN_GATE) {
  const logger = { error: vi.fn() };
  const server = createServer(createConsole({ backend, gate, logger }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, logger, ask: (path, init = {}) => fetch(url + path, { headers: OWN, ...init }) };
}

/** The registry's two streams. That of events sends one and then does `next`; that of progress stays quiet. */
function watchedEvents(next) {
  const signals = [];
  const events = {
    async *watchEvents(_, { signal }) {
      signals.push(signal);
      yield { event: { kind: { $case: 'stationChanged' } } };
      await next(signal);
    },
    async *watchProgress(_, { signal }) {
      signals.push(signal);
      await once(signal, 'abort');
      yield {};
    },
  };
  return { events, aborted: () => signals.map((signal) => signal.aborted) };
}

it("leaves the process's Request and Response alone", async () => {
  await (await serve()).ask('/api/session');
  expect({ Request, Response }).toEqual(NATIVE);
});

it('lets a browser keep only what is named by its hash', async () => {
  const { ask } = await serve({}, CLOSED_GATE);
  const [script] = /\/assets\/[\w-]+\.js/.exec(await (await ask('/')).text());
  for (const [path, status, caching] of [
    ['/queue', 200, 'no-cache'],
    ['/assets/icon.svg', 200, 'no-cache'],
    [script, 200, 'public, max-age=31536000, immutable'],
    ['/assets/absent.js', 404, 'no-store'],
    ['/api/session', 200, 'no-store'],
    ['/api/shape?hash=a', 403, 'no-store'],
    ['/api/absent', 404, 'no-store'],
  ]) {
    const response = await ask(path);
    expect([path, response.status, response.headers.get('cache-control')]).toEqual([path, status, caching]);
    expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
  }
});

it('limits a body that does not state its length', async () => {
  const { ask } = await serve({ registry: { retryJobs: vi.fn() } });
  const retry = (stationId) =>
    ask('/api/retry', { method: 'POST', duplex: 'half', body: new Blob([JSON.stringify({ stationId })]).stream() });
  expect((await retry('a')).status).toBe(200);
  expect(await (await retry('a'.repeat(256 << 10))).text()).toContain('larger than 0.25 MiB');
});

it('does not cut off a slow browser whose upload is refused', async () => {
  const { url } = await serve();
  const upload = request(`${url}/api/import?name=a`, {
    method: 'POST',
    headers: { ...OWN, 'content-length': 33 << 20 },
  });
  upload.write(Buffer.alloc(1 << 20));
  const [response] = await once(upload, 'response');
  expect(response.statusCode).toBe(400);
  await sleep(700);
  expect(upload.socket.destroyed).toBe(false);
  upload.destroy();
});

it('cancels its calls when the browser leaves, and logs nothing', async () => {
  const { events, aborted } = watchedEvents((signal) => once(signal, 'abort'));
  const { ask, logger } = await serve({ events });
  const { body } = await ask('/api/events');
  expect(aborted()).toEqual([false, false]);
  await body.cancel();
  await expect.poll(aborted).toEqual([true, true]);
  expect(logger.error).not.toHaveBeenCalled();
});

it('ends a stream with its fault, and cancels the other call', async () => {
  let fail;
  const { events, aborted } = watchedEvents(() => new Promise((_, reject) => (fail = reject)));
  const response = await (await serve({ events })).ask('/api/events');
  fail(new Fault('unavailable', 'Shutting down.'));
  expect((await response.text()).trim().split('\n').map(JSON.parse)).toEqual([
    { kind: 'event', topic: 'station' },
    { fault: { code: 'unavailable', message: 'Shutting down.' } },
  ]);
  await expect.poll(aborted).toEqual([true, true]);
});

it('gives a fault before the first line as the status, and logs an internal one', async () => {
  const verify = () => ({ [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error('Broken.')) }) });
  const { ask, logger } = await serve({ evaluator: { verify } });
  expect((await ask('/api/verify?evaluation=1', { method: 'POST' })).status).toBe(500);
  expect(logger.error).toHaveBeenCalledWith(expect.objectContaining({ path: '/api/verify' }), 'A request failed');
});
