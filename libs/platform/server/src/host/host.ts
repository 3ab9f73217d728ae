import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { WorkerPool } from '@doseg/concurrency';
import { SHUTTING_DOWN, type TlsSource, listen, tlsFromFiles } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';
import type { Settings } from '../settings/setting-table';
import { Closers } from './closers';
import { reflectionOf } from './descriptors';
import { openHttpPort } from './http-port';
import { interceptorsOf } from './interceptors';
import type { Launched, Plan } from './launcher';
import { Peers } from './peers';
import { declareProcessMetrics } from './process-metrics';
import { createPrometheusMetrics } from './prometheus';
import { Readiness, serviceNamesOf } from './readiness';
import { within } from './within';

/** The registry's port is open to everybody, and a request is decoded before its caller is known. */
const REGISTRY_MESSAGE_MIB = 4;

export interface Host {
  /** host:port of the gRPC port. */
  readonly address: string;
  readonly httpUrl: string;
  /** Stops being ready, lets the work in progress end or hands it back, and closes everything. */
  readonly stop: () => Promise<void>;
}

/** Runs services in this process. When one cannot start, whatever had started is closed. */
export async function startHost(plan: Plan, settings: Settings, logger: Logger): Promise<Host> {
  const closers = new Closers(logger);
  try {
    return await start(plan, settings, logger, closers);
  } catch (error) {
    await closers.close();
    throw error;
  }
}

async function start(plan: Plan, settings: Settings, logger: Logger, closers: Closers): Promise<Host> {
  const tls = tlsOf(settings);
  const metrics = createPrometheusMetrics(logger);
  const readiness = new Readiness(logger);
  declareProcessMetrics(metrics, readiness, tls);
  const http = await openHttpPort(settings, readiness, metrics);
  closers.add(() => http.close());

  // The services of one process call each other on a loopback port of their own. It needs no certificate, and it
  // still answers while the public port drains.
  const draining = new AbortController();
  const interceptors = interceptorsOf(settings, { logger, metrics, draining: draining.signal });
  const token = randomBytes(32).toString('base64url');
  const inner = await listen({ interceptors: interceptors(token), maxMessageMib: settings.maxMessageMib });
  closers.add(() => inner.stop());
  const patienceMs = settings.patienceSeconds * 1000;
  const peers = new Peers({ plan, own: { ...inner, token }, tls, patienceMs, logger });
  closers.add(() => peers.close());
  const pool = new WorkerPool(settings.threads);
  closers.add(() => pool.close());

  const launched = new Map<string, Launched>();
  for (const [name, launch] of Object.entries(plan.launchers)) {
    const service = await launch({
      settings,
      metrics,
      pool,
      logger: logger.child({ component: name }),
      connectAsService: (other) => peers.asService(name, other),
      connectForUsers: (other) => peers.forUsers(other),
      onClose: closers.add,
    });
    closers.add(() => service.close?.());
    launched.set(name, service);
    for (const binding of service.services ?? []) inner.add(binding);
    if (service.http) http.mount(service.http);
  }

  // Opened last, so that no caller meets a service that is still loading.
  const outer = await listen({
    host: settings.host,
    port: settings.port,
    tls: tls && { source: tls, requireCertificate: settings.tlsRequireClientCert },
    interceptors: interceptors(),
    maxConnectionAgeMs: settings.connectionAgeSeconds * 1000,
    maxMessageMib: settings.maxMessageMib ?? (launched.has('registry') ? REGISTRY_MESSAGE_MIB : undefined),
  });
  closers.add(() => outer.stop());
  const all = [...launched.values()];
  for (const binding of all.flatMap(({ services = [] }) => services)) outer.add(binding);
  outer.addStandard(readiness.service);
  outer.addStandard(reflectionOf(all.flatMap(serviceNamesOf)));
  await readiness.watch(launched, (name) => peers.silentFor(name));

  async function stop(): Promise<void> {
    const graceMs = settings.drainSeconds * 1000;
    readiness.end();
    const handingBack = all.map((service) =>
      within(graceMs, async () => service.drain?.()).catch((err: unknown) => logger.warn({ err }, 'Could not drain')),
    );
    // Until Kubernetes has taken the pod out of its services, new calls still arrive.
    await sleep(settings.drainDelaySeconds * 1000);
    draining.abort(SHUTTING_DOWN);
    await Promise.all([...handingBack, outer.drain(graceMs)]);
    await closers.close();
  }
  return { address: outer.address, httpUrl: http.url, stop };
}

function tlsOf({ tlsCaFile: ca, tlsCertFile: cert, tlsKeyFile: key }: Settings): TlsSource | undefined {
  return cert === undefined ? undefined : tlsFromFiles({ ca, cert, key });
}
