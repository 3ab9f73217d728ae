import { isDomestic } from '@doseg/act';
import { importStations, registryClients } from '@doseg/evaluation';
import { doseg } from '@doseg/testing';
import { type Figure, measureCommand } from '../measure';
import type { RunningRegister } from './register-job';

const PROGRAMMES = 100;
const TARGET = 1 / 10;

/** Whole commands, with made-up programmes dealt out to the stations in turn. */
export async function* programmes({ address, connection, stations }: RunningRegister): AsyncGenerator<Figure> {
  const entries = stations.filter(isDomestic).map((station, i) => ({
    station: { ...station, decision: { ...station.decision, programme: `Made-up ${i % PROGRAMMES}` } },
    fields: ['decision.programme' as const],
  }));
  await importStations(registryClients(connection).registry, { entries });
  const timed = (name: string, command: string, runs: number, target?: number): Figure => {
    const { seconds } = measureCommand(() => [command, '--json', '--server', address], { runs });
    return { name, value: seconds, unit: 's', target };
  };
  yield timed(`programmes, ${PROGRAMMES} over ${entries.length} stations: the first call`, 'programmes', 1, TARGET);
  yield timed('  later calls', 'programmes', 3, TARGET);
  await doseg(['stations', 'set', 'si-krvavec-98900', 'antenna_height_m=150', '--wait', '--server', address]);
  yield timed('  right after a licence change', 'programmes', 1, TARGET);
  yield timed('unserved', 'unserved', 3);
}
