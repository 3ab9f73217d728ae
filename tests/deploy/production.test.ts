import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { writeDemoData } from '@doseg/demo';
import { registryClients } from '@doseg/evaluation';
import { connect, tlsFromFiles } from '@doseg/grpc';
import { ListAuditEntriesRequest, ListDeterminationsRequest } from '@doseg/proto/registry/v1/registry';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { stationJson } from '@doseg/station-files';
import {
  NATS,
  OPENSSL,
  POSTGRES,
  describeWith,
  doseg,
  postgresProgram,
  scratchFolder,
  startServing,
  startTokenIssuer,
} from '@doseg/testing';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { LOOPBACK_RANGE, PASSWORD, startLocalCluster } from './local-cluster.fixture';
import { KUBECTL, named, render, workloadsOf } from './manifests.fixture';
import { startTraceCollector } from './trace-collector.fixture';

const SLOW = 600_000;
const [WANTED, INTERFERER] = ['demo-central', 'demo-east'];

describeWith([KUBECTL, OPENSSL, POSTGRES, NATS, LOOPBACK_RANGE], 'the production manifests, as local processes', () => {
  const scratch = scratchFolder();
  const resources = render('production');
  const services = workloadsOf(resources).map(({ service }) => service);
  let demo, issuer, collector, cluster, connection, registry, env;

  async function succeeds(args, settings = env) {
    const result = await doseg(args, settings);
    expect(result, result.stderr).toMatchObject({ status: 0 });
    return result.stdout;
  }
  const statusOf = async (stationId) => (await registry.getStation({ stationId })).status;
  const metricsOf = async ({ httpUrl }) => (await fetch(`${httpUrl}/metrics`)).text();
  const whenAvailable = (call) =>
    call().catch((fault) =>
      fault.code === 'unavailable' ? sleep(200).then(() => whenAvailable(call)) : Promise.reject(fault),
    );

  /** Changes a licence as another system would: with its etag, and a key that makes it safe to send again. */
  async function changePower(stationId, factor, reason) {
    const { station, etag } = (await whenAvailable(() => statusOf(stationId))).record;
    const fm = station.band.value;
    const changed = { ...station, band: { $case: 'fm', value: { ...fm, erpKw: fm.erpKw * factor } } };
    const request = { station: changed, etag, reason, idempotencyKey: reason };
    return (await whenAvailable(() => registry.updateStation(request))).receipt;
  }
  const settled = (receipt) => whenAvailable(() => collect(registry.awaitCurrent(receipt)));

  /** The summary of a one-off calculation with the stations as they now are. */
  async function fromScratch(stationId) {
    const records = (await collect(registry.streamSnapshot({}))).flatMap(({ stations }) => stations);
    const stations = records.map(({ record }) => stationJson(stationFromMessage(record.station, 'station')));
    writeFileSync(scratch('now.json'), JSON.stringify(stations));
    const inputs = ['--stations', scratch('now.json'), ...demo.dataArguments, '--out', scratch('out')];
    return JSON.parse(await succeeds(['coverage', stationId, ...inputs, '--json'], {}))[0];
  }

  beforeAll(async () => {
    [demo, issuer, collector] = await Promise.all([
      writeDemoData(scratch('demo'), { scale: 0.05 }),
      startTokenIssuer(),
      startTraceCollector(),
    ]);
    const { terrain, territory, population } = demo.files;
    const sources = { 'terrain.tif': terrain[0], 'border.geojson': territory, 'population.csv': population };
    for (const [name, path] of Object.entries(sources)) cpSync(path, scratch('doseg-data/sources/1', name));
    const oneMachine = { DOSEG_NATS_REPLICAS: '1', DOSEG_DRAIN_DELAY_SECONDS: '1' };
    cluster = await startLocalCluster(resources, scratch(), {
      ...issuer.settings,
      ...collector.settings,
      ...oneMachine,
    });
    const token = await issuer.token({ sub: 'u-17', preferred_username: 'planner', roles: ['determiner'] });
    env = { ...cluster.clientSettings, DOSEG_TOKEN: token };
    connection = connect(env.DOSEG_SERVER, {
      token,
      tls: tlsFromFiles({ ca: env.DOSEG_TLS_CA_FILE }),
      patienceMs: 60_000,
    });
    ({ registry } = registryClients(connection));
  });
  afterAll(() => (connection?.close(), issuer?.stop(), collector?.stop(), cluster?.stop()));

  it('start in any order, before PostgreSQL and NATS do', { timeout: SLOW }, async () => {
    await Promise.all([cluster.postgres.kill(), cluster.nats.kill()]);
    // Two registries meet an empty database at once, and both try to migrate it.
    const pods = await Promise.all([...services, 'registry', 'propagation'].map(cluster.startPod));
    await Promise.all([cluster.postgres.restart(), cluster.nats.restart()]);
    await Promise.all(pods.map(({ ready }) => ready()));
    await succeeds(['stations', 'import', demo.fmRegister, '--wait']);
    expect(await statusOf(WANTED)).toMatchObject({ current: true });
  });

  it('spread calls over the replicas behind a name', async () => {
    const replicas = [...cluster.pods].filter(({ service }) => service === 'propagation');
    expect(replicas).toHaveLength(2);
    for (const replica of replicas)
      expect(await metricsOf(replica)).toMatch(/(CompareFields|DescribeSites)",code="OK"} [1-9]/);
  });

  it("refuse a caller without a token, and record a determination under the token's name", async () => {
    const refusal = await doseg(['status', WANTED], cluster.clientSettings);
    expect(refusal).toMatchObject({ status: 1, stderr: expect.stringContaining('needs a bearer token') });
    await succeeds(['determine', WANTED, '--decision', 'T-1', '--basis', 'Article 5', '--actor', 'somebody else']);
    expect((await statusOf(WANTED)).determination.actor).toMatch(/^planner.*u-17/);
  });

  it('serve the console under its public name, with no data for one who has not signed in', async () => {
    const { httpUrl } = [...cluster.pods].find(({ service }) => service === 'console');
    const statusAt = async (path) => {
      const [response] = await once(
        get(httpUrl + path, { headers: { host: 'doseg.example.org', 'doseg-console': '1' } }),
        'response',
      );
      return response.destroy().statusCode;
    };
    expect([await statusAt('/'), await statusAt('/api/events')]).toEqual([200, 401]);
  });

  it('trace a licence change through NATS to the contour', async () => {
    await settled(await changePower(WANTED, 0.5, 'traced'));
    await vi.waitFor(() => {
      const { traceId } = collector.spans.find(({ name }) => name.endsWith('/UpdateStation'));
      const steps = collector.spans
        .filter((span) => span.traceId === traceId)
        .map(({ service, name }) => `${service} ${name.split('/').pop()}`);
      expect(steps).toEqual(
        expect.arrayContaining([
          'doseg-registry UpdateStation',
          'doseg-evaluator process doseg.jobs.v1',
          'doseg-interference JudgeArea',
          'doseg-propagation CompareFields',
          'doseg-contour TraceArea',
          'doseg-registry FinishJob',
        ]),
      );
    }, 60_000);
  });

  it('have every metric that an alert reads', async () => {
    const scraped = (await Promise.all([...cluster.pods].map(metricsOf))).join('');
    const read = JSON.stringify(named(resources, 'PrometheusRule', 'doseg').spec).match(/doseg_\w+/g);
    expect(read.filter((metric) => !new RegExp(`^${metric}[ {]`, 'm').test(scraped))).toEqual([]);
  });

  it('lose nothing while each service in turn is replaced under load', { timeout: SLOW }, async () => {
    const { determination } = await statusOf(WANTED);
    const terrain = connection.client(TerrainServiceService);
    const reasons = [];
    let [isLoaded, receipt] = [true];
    const repeat = async (pauseMs, work) => {
      for (; isLoaded; await sleep(pauseMs)) await work();
    };
    const load = Promise.all([
      repeat(250, () => whenAvailable(() => Promise.all([statusOf(WANTED), terrain.getDataset({ datasetId: '' })]))),
      repeat(2000, async () => {
        const reason = `change ${reasons.length}`;
        receipt = await changePower(
          [WANTED, INTERFERER][reasons.length % 2],
          reasons.length % 4 < 2 ? 1.3 : 0.78,
          reason,
        );
        reasons.push(reason);
      }),
    ]);
    try {
      for (const service of services) {
        const old = [...cluster.pods].find((pod) => pod.service === service);
        await (await cluster.startPod(service)).ready();
        expect(await cluster.stopPod(old), old.log.join('\n')).toBe(0);
      }
    } finally {
      isLoaded = false;
      await load;
    }
    expect((await settled(receipt)).at(-1)).toEqual({ pending: 0, parked: 0 });

    const { entries } = await registry.listAuditEntries(ListAuditEntriesRequest.fromPartial({ pageSize: 1000 }));
    expect(entries.map(({ reason }) => reason).filter((reason) => reason.startsWith('change'))).toEqual(reasons);
    const status = await statusOf(WANTED);
    expect(status).toMatchObject({ current: true, determination });

    expect(status.evaluation.verdictsHash).toBe((await fromScratch(WANTED)).hashes.verdicts);
    expect(cluster.started.flatMap(({ log }) => log).filter((line) => JSON.parse(line).level === 'error')).toEqual([]);
  });

  it(
    'are restored from a backup into an empty database, where every determination verifies',
    { timeout: SLOW },
    async () => {
      for (const id of [WANTED, INTERFERER])
        await succeeds(['determine', id, '--decision', 'T-2', '--basis', 'Article 5']);
      const postgres = (program, ...args) =>
        execFileSync(postgresProgram(program), args, { env: { ...process.env, PGPASSWORD: PASSWORD } });
      postgres('pg_dump', '--format=custom', `--file=${scratch('doseg.dump')}`, cluster.databaseUrl);
      cpSync(scratch('doseg-data/datasets'), scratch('restored/datasets'), { recursive: true });

      const url = await cluster.postgres.createDatabase();
      postgres('pg_restore', '--no-owner', '--single-transaction', `--dbname=${url}`, scratch('doseg.dump'));
      // It starts on another dataset, so the determinations' own can only come from the archive.
      const restored = await startServing(['--terrain', demo.files.terrain[0], '--data', scratch('restored')], {
        DOSEG_DATABASE_URL: url,
        DOSEG_DATABASE_CA_FILE: scratch('stores-authority/authority.crt'),
        DOSEG_DATABASE_PASSWORD: PASSWORD,
      });
      onTestFinished(() => restored.stop('SIGKILL'));
      const verified = JSON.parse(await succeeds(['verify', '--all', '--json'], { DOSEG_SERVER: restored.address }));
      const { determinations } = await registry.listDeterminations(ListDeterminationsRequest.fromPartial({}));
      expect(determinations).toHaveLength(3);
      expect(verified.map((each) => each.verified)).toEqual([true, true, true]);
    },
  );
});
