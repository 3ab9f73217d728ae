import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { FmStation, Station } from '@doseg/act';
import { stationFromMessage, stationToMessage } from '@doseg/api';
import { type RegistryClient, awaitCurrent, importStations, registryClients } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { connect } from '@doseg/grpc';
import type { Receipt } from '@doseg/proto/registry/v1/registry';
import { NATS, POSTGRES, type Serving, jobOutcomes, startCluster, startServing } from '@doseg/testing';
import { type Figure, MEMORY_TARGET_MB, REFERENCE_DATA } from './measure';
import { referenceStations, seededNumbers } from './reference-stations';

const CHANGE_COUNT = 20;
const SEED = 1546;

/** What a licence holder applies for. Each changes the station's own field, and so what it does to all the others. */
const CHANGES: readonly ((station: FmStation) => Partial<FmStation>)[] = [
  ({ erpKw }) => ({ erpKw: 2 * erpKw }),
  ({ antennaHeightM }) => ({ antennaHeightM: antennaHeightM + 20 }),
  ({ frequencyHz }) => ({ frequencyHz: frequencyHz + (frequencyHz < 100e6 ? 300_000 : -300_000) }),
  ({ latitude }) => ({ latitude: latitude + 0.002 }),
];

export async function* licenceChanges(register?: readonly Station[]): AsyncGenerator<Figure> {
  const stations = register ?? (await referenceStations());
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  try {
    const missing = [POSTGRES, NATS].find(({ met }) => !met);
    if (missing) console.log(`  Skipped with PostgreSQL and NATS: ${missing.otherwise}.`);
    else yield* inCluster(stations, join(folder, 'cluster'));
    yield* inOneProcess(stations, join(folder, 'embedded'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function* inCluster(stations: readonly Station[], folder: string): AsyncGenerator<Figure> {
  const cluster = await startCluster(REFERENCE_DATA, { DOSEG_DATA: folder });
  try {
    yield* measure('PostgreSQL, NATS and two evaluators', cluster.address, stations);
    const { evaluator, otherEvaluator } = cluster.processes;
    for (const [i, serving] of [evaluator, otherEvaluator].entries()) {
      const { computed = 0, reused = 0 } = await jobOutcomes(serving);
      yield { name: `  evaluated by evaluator ${i + 1}`, value: computed + reused, unit: 'stations' };
    }
    const peaksMb = Object.values(cluster.processes).map(peakMb);
    yield {
      name: '  peak memory of the largest process',
      value: Math.max(...peaksMb),
      unit: 'MB',
      target: MEMORY_TARGET_MB,
    };
    yield { name: "  sum of the four processes' peaks", value: peaksMb.reduce((sum, mb) => sum + mb), unit: 'MB' };
  } finally {
    await cluster.stop();
  }
}

async function* inOneProcess(stations: readonly Station[], folder: string): AsyncGenerator<Figure> {
  const serving = await startServing([...REFERENCE_DATA, '--data', folder]);
  try {
    yield* measure('everything in one process', serving.address, stations);
    yield { name: '  peak memory', value: peakMb(serving), unit: 'MB', target: MEMORY_TARGET_MB };
  } finally {
    await serving.stop('SIGKILL');
  }
}

async function* measure(title: string, address: string, stations: readonly Station[]): AsyncGenerator<Figure> {
  const connection = connect(address);
  const { registry } = registryClients(connection);
  try {
    while (!(await registry.getStatistics({})).basis) await setTimeout(50);
    const startMs = performance.now();
    const { receipt } = await importStations(registry, { entries: stations.map((station) => ({ station })) });
    yield {
      name: `${title}: import ${stations.length} stations`,
      value: (performance.now() - startMs) / 1000,
      unit: 's',
    };
    const seconds = await secondsUntilCurrent(registry, receipt);
    const slovenian = stations.filter(({ country }) => country === 'SI').map(({ id }) => id);
    yield { name: `  evaluate the ${slovenian.length} Slovenian ones`, value: seconds, unit: 's' };

    // With a legal area for each, every job also works out what is lost and gained.
    const decision = { decisionNumber: 'benchmark', legalBasis: 'none', evaluationId: 0, idempotencyKey: '' };
    for (const stationId of slovenian) await registry.determine({ stationId, ...decision });
    const times = (await timeChanges(registry, slovenian)).sort((a, b) => a - b);
    const median = (times[CHANGE_COUNT / 2 - 1] + times[CHANGE_COUNT / 2]) / 2;
    const name = '  one licence change, until all are current';
    yield { name: `${name}: median`, value: median, unit: 's', target: 1 / 8 };
    yield {
      name: `${name}: slowest of ${CHANGE_COUNT}`,
      value: Math.max(...times),
      unit: 's',
      target: 1 / 2,
    };
  } finally {
    connection.close();
  }
}

async function timeChanges(registry: RegistryClient, ids: readonly string[]): Promise<number[]> {
  const random = seededNumbers(SEED);
  const times: number[] = [];
  for (let i = 0; i < CHANGE_COUNT; i++) {
    const stationId = ids[Math.floor(random() * ids.length)];
    const record = required((await registry.getStation({ stationId })).status?.record, 'record');
    const before = stationFromMessage(record.station, stationId) as FmStation;
    const station = stationToMessage({ ...before, ...CHANGES[i % CHANGES.length](before) });
    const { receipt } = await registry.updateStation({ station, etag: record.etag, reason: '', idempotencyKey: '' });
    times.push(await secondsUntilCurrent(registry, receipt));
  }
  return times;
}

async function secondsUntilCurrent(registry: RegistryClient, receipt: Receipt | undefined): Promise<number> {
  const startMs = performance.now();
  if ((await awaitCurrent(registry, required(receipt, 'receipt').sequence)) > 0)
    throw new Error('A station was parked instead of evaluated.');
  return (performance.now() - startMs) / 1000;
}

/** Linux only, as SPLAT! is. */
export function peakMb({ pid }: Serving): number {
  return (Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024) / 1e6;
}
