import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fromBinary } from '@bufbuild/protobuf';
import { FileDescriptorProtoSchema } from '@bufbuild/protobuf/wkt';
import { collect } from '@doseg/concurrency';
import { connect } from '@doseg/grpc';
import { loadSync } from '@grpc/proto-loader';
import { service as Health } from 'grpc-health-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { GET_DATASET, WATCH_EVENTS, answering, callAt, codeOf, everyRpc, hostOf } from './host.fixture';

const TERRAIN = 'doseg.terrain.v1.TerrainService';
const get = async (url) => fetch(url).then(async (response) => [response.status, (await response.text()).trim()]);

async function started(launchers, env?) {
  const host = await hostOf(launchers, env);
  const connection = connect(host.address);
  onTestFinished(() => (connection.close(), host.stop()));
  return { ...host, connection };
}

it('is alive but not ready while a service cannot work, over HTTP and gRPC alike', async () => {
  let isReady = false;
  const registry = async () => ({ services: everyRpc(() => 1), ready: () => isReady });
  const { httpUrl, connection } = await started({ registry });
  const check = async (service) => (await connection.client(Health).Check({ service })).status;
  expect(await get(`${httpUrl}/healthz`)).toEqual([200, 'alive']);
  expect(await get(`${httpUrl}/readyz`)).toEqual([503, 'not ready: registry']);
  expect([await check(''), await check(TERRAIN)]).toEqual(['NOT_SERVING', 'NOT_SERVING']);
  expect((await get(`${httpUrl}/metrics`))[1]).toMatch(/^doseg_ready 0$/m);
  isReady = true;
  await vi.waitFor(async () => expect(await get(`${httpUrl}/readyz`)).toEqual([200, 'ready']), 30_000);
  expect([await check(''), await check(TERRAIN)]).toEqual(['SERVING', 'SERVING']);
});

it('describes its services by reflection, whole enough to call them', async () => {
  const { connection } = await started(answering(() => 1));
  const folder = dirname(createRequire(import.meta.url).resolve('@grpc/reflection/package.json'));
  const definitions = loadSync(join(folder, 'build/proto/grpc/reflection/v1/reflection.proto'));
  const [listed, found] = await collect(
    connection
      .client(definitions['grpc.reflection.v1.ServerReflection'])
      .ServerReflectionInfo([{ listServices: '*' }, { fileContainingSymbol: 'doseg.registry.v1.RegistryService' }]),
  );
  expect(listed.listServicesResponse.service).toContainEqual({ name: TERRAIN });
  const files = found.fileDescriptorResponse.fileDescriptorProto.map((bytes) =>
    fromBinary(FileDescriptorProtoSchema, bytes),
  );
  expect(files[0].service[0].method.map(({ name }) => name)).toContain('Determine');
  expect(files[0].sourceCodeInfo.location.some(({ leadingComments }) => leadingComments)).toBe(true);
  expect(files.map(({ name }) => name)).toEqual(expect.arrayContaining(files.flatMap(({ dependency }) => dependency)));
});

it('leaves out a gauge that cannot be read, and serves the rest', async () => {
  const registry = async ({ metrics }) => {
    metrics.gauge({ name: 'doseg_known', help: '…' }, () => 7);
    metrics.gauge({ name: 'doseg_unknown', help: '…' }, () => Promise.reject(new Error('The database is down.')));
    return {};
  };
  const [, text] = await get(`${(await started({ registry })).httpUrl}/metrics`);
  expect(text).toMatch(/^doseg_known 7$/m);
  expect(text).not.toMatch(/^doseg_unknown/m);
});

it('keeps the metrics from visitors who come through a proxy', async () => {
  const { httpUrl } = await started({});
  const response = await fetch(`${httpUrl}/metrics`, { headers: { 'x-forwarded-for': '192.0.2.1' } });
  expect(response.status).toBe(404);
});

it('drains: stops being ready, hands jobs back, ends watches, finishes calls, then closes in reverse', async () => {
  const steps = [];
  const waiting = new Map();
  const answer = ({ signal }, rpc) => Promise.race([once(signal, 'abort'), new Promise((go) => waiting.set(rpc, go))]);
  const noting =
    (name, services = []) =>
    async () => ({
      services,
      drain: () => void steps.push(`drain ${name}`),
      close: () => void steps.push(`close ${name}`),
    });
  const host = await hostOf(
    { registry: noting('registry', everyRpc(answer)), evaluator: noting('evaluator') },
    { DOSEG_DRAIN_SECONDS: '120' },
  );
  const [call, watch] = [GET_DATASET, WATCH_EVENTS].map((rpc) => codeOf(callAt(host.address, rpc)));
  await vi.waitFor(() => expect(waiting.size).toBe(2), 30_000);

  const stopped = host.stop();
  expect(await watch).toBe('unavailable');
  expect(await get(`${host.httpUrl}/readyz`)).toEqual([503, 'shutting down']);
  expect(steps).toEqual(['drain registry', 'drain evaluator']);
  waiting.get(GET_DATASET)();
  expect(await call).toBe('ok');
  await stopped;
  expect(steps.slice(2)).toEqual(['close evaluator', 'close registry']);
});

it('closes what had started when a service cannot', async () => {
  const close = vi.fn();
  const launchers = { first: async () => ({ close }), second: () => Promise.reject(new Error('No terrain.')) };
  await expect(hostOf(launchers)).rejects.toThrow('No terrain.');
  expect(close).toHaveBeenCalledOnce();
});
