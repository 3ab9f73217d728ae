import { type TestNats, startNats } from './nats-server';
import { type TestPostgres, startPostgres } from './postgres-server';
import { freePort } from './server-process';
import { type Serving, startServing } from './serving';

const CALCULATORS = ['terrain', 'propagation', 'interference', 'contour'];
const PROCESSES = ['calculators', 'registry', 'evaluator', 'otherEvaluator'] as const;
type ClusterProcess = (typeof PROCESSES)[number];

/** Doseg as four processes on loopback, with a PostgreSQL and a NATS of its own. */
export interface Cluster {
  /** The registry's, which serves every command. */
  readonly address: string;
  readonly postgres: TestPostgres;
  readonly nats: TestNats;
  readonly processes: Readonly<Record<ClusterProcess, Serving>>;
  /** Starts one that has been stopped again, on its port. */
  start(name: ClusterProcess): Promise<void>;
  stop(): Promise<void>;
}

/** `dataArguments` go to the calculating services, and `settings` to every process. */
export async function startCluster(dataArguments: readonly string[], settings: NodeJS.ProcessEnv): Promise<Cluster> {
  const [postgres, nats] = await Promise.all([startPostgres(), startNats()]);
  const ports = await Promise.all(PROCESSES.map(freePort));
  const portOf = (name: ClusterProcess): string => String(ports[PROCESSES.indexOf(name)]);
  const addressOf = (name: ClusterProcess): string => `127.0.0.1:${portOf(name)}`;
  const env = {
    ...settings,
    ...Object.fromEntries(CALCULATORS.map((name) => [`DOSEG_${name.toUpperCase()}_ADDRESS`, addressOf('calculators')])),
    DOSEG_REGISTRY_ADDRESS: addressOf('registry'),
    DOSEG_EVALUATOR_ADDRESS: addressOf('evaluator'),
    DOSEG_DATABASE_URL: postgres.url,
    DOSEG_NATS_URL: nats.url,
  };
  const args = {
    calculators: [...CALCULATORS, ...dataArguments],
    registry: ['registry'],
    evaluator: ['evaluator'],
    otherEvaluator: ['evaluator'],
  };

  const processes: Partial<Record<ClusterProcess, Serving>> = {};
  const start = async (name: ClusterProcess): Promise<void> => {
    processes[name] = await startServing(args[name], { ...env, DOSEG_PORT: portOf(name) });
  };
  const stop = async (): Promise<void> => {
    await Promise.all(Object.values(processes).map((serving) => serving.stop('SIGKILL')));
    await Promise.all([postgres.stop(), nats.stop()]);
  };
  const failure = (await Promise.allSettled(PROCESSES.map(start))).find((result) => result.status === 'rejected');
  if (failure) {
    await stop();
    throw failure.reason;
  }
  return { address: addressOf('registry'), postgres, nats, processes: processes as Cluster['processes'], start, stop };
}

/** The attempts at jobs that an evaluator has ended so far, by their outcome. */
export async function jobOutcomes({ httpUrl }: Serving): Promise<Partial<Record<string, number>>> {
  const metrics = await (await fetch(`${httpUrl}/metrics`)).text();
  const samples = metrics.matchAll(/^doseg_evaluator_job_seconds_count\{.*outcome="([^"]+)".*\} (\d+)$/gm);
  return Object.fromEntries([...samples].map(([, outcome, count]) => [outcome, Number(count)]));
}
