import { setTimeout as sleep } from 'node:timers/promises';
import type { Station } from '@doseg/act';
import { collect } from '@doseg/concurrency';
import { type RegistryClient, importStations, registryClients } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { connect } from '@doseg/grpc';
import { readRegister } from '@doseg/station-files';
import type { Serving } from '@doseg/testing';
import { type Figure, shared } from './measure';
import { PAUSE_MS, READERS, readUntil } from './readers';
import { startSeparateServices } from './separate-services';

/** The first evaluates the country, the second re-evaluates it under the readers, and the rest show the memory. */
const RUNS = 4;
const SAMPLE_EVERY_MS = 1000;

interface Usage {
  readonly cpuSeconds: number;
  readonly residentMb: number;
}

/** The services as separate processes during national re-evaluations: what readers see, and what each service uses. */
export async function* loadBenchmark(): AsyncGenerator<Figure> {
  const stations = (await readRegister(shared('slovenia/stations/fm.csv'))).entries.map(({ station }) => station);
  const own = stations.filter(({ country }) => country === 'SI');
  const services = await startSeparateServices();
  const [names, servings] = [Object.keys(services.servings), Object.values(services.servings)];
  const { address } = services.servings.registry;
  const connection = connect(address);
  try {
    for (let run = 1; run <= RUNS; run++) {
      const done = new AbortController();
      const startMs = performance.now();
      const [, samples, readings] = await Promise.all([
        evaluateAll(registryClients(connection).registry, stations, run).finally(() => done.abort()),
        sampleUntil(done.signal, servings),
        run === 2 ? readUntil(done.signal, address, own) : undefined,
      ]);
      const peaksMb = names.map((_, i) => Math.max(...samples.usages.map((all) => all[i].residentMb)));
      yield { name: `run ${run}: ${own.length} stations`, value: (performance.now() - startMs) / 1000, unit: 's' };
      yield { name: '  peak memory, summed over six processes', value: peaksMb.reduce((a, b) => a + b), unit: 'MB' };
      yield { name: '  slowest health check', value: samples.slowestProbeMs, unit: 'ms' };
      if (readings) {
        const { timesMs, errors } = readings;
        if (errors.length > 0) throw new Error(`${errors.length} reads failed. The first: ${errors[0]}`);
        const name = `  ${READERS} readers who pause ${PAUSE_MS / 1000} s between calls, with no error`;
        yield { name, value: timesMs.length, unit: 'calls' };
        yield { name: '    median', value: timesMs[timesMs.length >> 1], unit: 'ms' };
        yield { name: '    99th percentile', value: timesMs[Math.ceil(0.99 * timesMs.length) - 1], unit: 'ms' };
      }
      if (run < RUNS) continue;
      const [first, last] = [samples.usages[0], samples.usages[samples.usages.length - 1]];
      for (const [i, name] of names.entries()) {
        yield { name: `  ${name}: peak memory`, value: peaksMb[i], unit: 'MB' };
        yield { name: `  ${name}: CPU`, value: last[i].cpuSeconds - first[i].cpuSeconds, unit: 's' };
      }
    }
  } finally {
    connection.close();
    await services.stop();
  }
}

/** Every antenna is a little higher in each run, so nothing of an earlier one can be used again. */
async function evaluateAll(registry: RegistryClient, stations: readonly Station[], run: number): Promise<void> {
  const entries = stations.map((station) => ({
    station: station.band === 'fm' ? { ...station, antennaHeightM: station.antennaHeightM + run } : station,
  }));
  const { receipt } = await importStations(registry, { entries });
  const last = (await collect(registry.awaitCurrent(required(receipt, 'receipt')))).at(-1);
  if (last?.parked !== 0) throw new Error('Some stations could not be evaluated.');
}

async function sampleUntil(
  signal: AbortSignal,
  servings: readonly Serving[],
): Promise<{ usages: Usage[][]; slowestProbeMs: number }> {
  const usages: Usage[][] = [];
  let slowestProbeMs = 0;
  async function sample({ httpUrl }: Serving): Promise<Usage> {
    const startMs = performance.now();
    await (await fetch(`${httpUrl}/healthz`)).text();
    slowestProbeMs = Math.max(slowestProbeMs, performance.now() - startMs);
    const metrics = await (await fetch(`${httpUrl}/metrics`)).text();
    const read = (name: string): number => Number(new RegExp(`^${name} (.+)$`, 'm').exec(metrics)?.[1]);
    return { cpuSeconds: read('process_cpu_seconds_total'), residentMb: read('process_resident_memory_bytes') / 1e6 };
  }
  while (!signal.aborted) {
    usages.push(await Promise.all(servings.map(sample)));
    await sleep(SAMPLE_EVERY_MS);
  }
  return { usages, slowestProbeMs };
}
