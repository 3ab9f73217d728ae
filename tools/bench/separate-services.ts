import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Serving, freePort, startNats, startPostgres, startServing } from '@doseg/testing';
import { REFERENCE_DATA } from './measure';

/** Each service, with the threads that the Kubernetes manifests give it. */
const THREADS = { terrain: 1, propagation: 2, interference: 1, contour: 1, registry: 1, evaluator: 1 };

type ServiceName = keyof typeof THREADS;

export interface SeparateServices {
  readonly servings: Readonly<Record<ServiceName, Serving>>;
  stop(): Promise<void>;
}

/** A process for each service, on the reference data, with a PostgreSQL and a NATS of their own. */
export async function startSeparateServices(): Promise<SeparateServices> {
  const names = Object.keys(THREADS) as ServiceName[];
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const [postgres, nats] = await Promise.all([startPostgres(), startNats()]);
  const ports = await Promise.all(names.map(freePort));
  const env = {
    ...Object.fromEntries(names.map((name, i) => [`DOSEG_${name.toUpperCase()}_ADDRESS`, `127.0.0.1:${ports[i]}`])),
    DOSEG_DATABASE_URL: postgres.url,
    DOSEG_NATS_URL: nats.url,
  };
  const data = [...REFERENCE_DATA, '--data', folder];
  const servings = await Promise.all(
    names.map((name, i) =>
      startServing(
        [name, '--port', `${ports[i]}`, '--threads', `${THREADS[name]}`, ...(name === 'terrain' ? data : [])],
        env,
      ),
    ),
  );
  return {
    servings: Object.fromEntries(names.map((name, i) => [name, servings[i]])) as Record<ServiceName, Serving>,
    async stop() {
      await Promise.all(servings.map((serving) => serving.stop()));
      await Promise.all([postgres.stop(), nats.stop()]);
      rmSync(folder, { recursive: true });
    },
  };
}
