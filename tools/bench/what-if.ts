import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { FmStation, Station } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { awaitCurrent, importStations, registryClients } from '@doseg/evaluation';
import { type Connection, connect } from '@doseg/grpc';
import { EvaluatorServiceService } from '@doseg/proto/evaluator/v1/evaluator';
import { startServing } from '@doseg/testing';
import { type Figure, REFERENCE_DATA } from './measure';
import { referenceStations, seededNumbers } from './reference-stations';

const PROPOSAL_COUNT = 9;

/** What-ifs with their coordination, and scans of the whole FM band, on the evaluated test register. */
export async function* whatIfBenchmark(): AsyncGenerator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const serving = await startServing([...REFERENCE_DATA, '--data', folder]);
  const connection = connect(serving.address);
  try {
    const stations = await referenceStations();
    const { registry } = registryClients(connection);
    while (!(await registry.getStatistics({})).basis) await setTimeout(50);
    await importStations(registry, { entries: stations.map((station) => ({ station })) });
    await awaitCurrent(registry, 0);
    yield* measure(connection, proposalsBeside(stations));
  } finally {
    connection.close();
    await serving.stop('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  }
}

async function* measure(connection: Connection, proposals: readonly FmStation[]): AsyncGenerator<Figure> {
  const evaluator = connection.client(EvaluatorServiceService);
  const messages = proposals.map(stationToMessage);
  const times: number[] = [];
  for (const station of messages) {
    times.push(await secondsOf(evaluator.whatIf({ stations: [station], withArtifacts: false, testPoints: [] })));
  }
  const median = times.toSorted((a, b) => a - b)[PROPOSAL_COUNT >> 1];
  yield { name: 'A what-if of 0.5–3 kW with its coordination: median', value: median, unit: 's', target: 1 / 12 };
  yield { name: '  the first, which reads the boundaries', value: times[0], unit: 's' };
  for (const [i, name] of ['A scan of the whole FM band', '  a second, at another site'].entries()) {
    const value = await secondsOf(evaluator.scanFrequencies({ station: messages[i], testPoints: [] }));
    yield { name, value, unit: 's', target: 1 / 2 };
  }
}

/** New stations about a kilometre from Slovenian sites, on any channel. */
function proposalsBeside(stations: readonly Station[]): FmStation[] {
  const random = seededNumbers(1984);
  const sites = stations.filter(({ country }) => country === 'SI');
  return Array.from({ length: PROPOSAL_COUNT }, (_, i) => {
    const { latitude, longitude } = sites[Math.floor(random() * sites.length)];
    return {
      ...{ id: `proposal-${i}`, name: 'Made up', country: 'SI', band: 'fm', latitude, longitude: longitude + 0.01 },
      frequencyHz: 87_600_000 + 100_000 * Math.floor(204 * random()),
      ...{ erpKw: 0.5 + 2.5 * random(), antennaHeightM: 30, attenuationDb: [], effectiveHeightsM: [] },
    };
  });
}

async function secondsOf(answer: AsyncIterable<unknown>): Promise<number> {
  const startMs = performance.now();
  await collect(answer);
  return (performance.now() - startMs) / 1000;
}
