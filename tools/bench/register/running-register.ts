// The jobs on a running register. They share one server, which evaluates the test register first.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@doseg/grpc';
import { NATS, POSTGRES, type Serving, startCluster, startServing } from '@doseg/testing';
import { type Figure, MEMORY_TARGET_MB, REFERENCE_DATA, peakMbOf, shared } from '../measure';
import { referenceStations } from '../reference-stations';
import { fit } from './fit';
import { licenceChanges, nationalEvaluation } from './licence-changes';
import { measurements, reception } from './places';
import { programmes } from './programmes';
import type { RegisterJob } from './register-job';
import { whatIf } from './what-if';

const DATA = [...REFERENCE_DATA, '--places', shared('slovenia/areas/settlements.geojson')];

export async function* inOneProcess(): AsyncGenerator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const serving = await startServing([...DATA, '--data', folder]);
  try {
    const jobs = [nationalEvaluation, licenceChanges, whatIf, fit, reception, programmes, measurements];
    yield* runJobs(jobs, serving.address, [serving]);
  } finally {
    await serving.stop('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  }
}

/** With PostgreSQL, NATS and two evaluators. */
export async function* inCluster(): AsyncGenerator<Figure> {
  const missing = [POSTGRES, NATS].find(({ met }) => !met);
  if (missing) {
    console.log(`  Skipped: ${missing.otherwise}.`);
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const cluster = await startCluster(DATA, { DOSEG_DATA: folder });
  try {
    yield* runJobs([nationalEvaluation, licenceChanges], cluster.address, Object.values(cluster.processes));
  } finally {
    await cluster.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function* runJobs(jobs: RegisterJob[], address: string, processes: Serving[]): AsyncGenerator<Figure> {
  const register = { address, connection: connect(address), stations: await referenceStations() };
  try {
    for (const job of jobs) {
      yield* job(register);
      const value = Math.max(...processes.map(({ pid }) => peakMbOf(pid)));
      yield { name: '  peak memory of the largest server so far', value, unit: 'MB', target: MEMORY_TARGET_MB };
    }
  } finally {
    register.connection.close();
  }
}
