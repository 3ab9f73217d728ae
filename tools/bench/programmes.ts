import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDomestic } from '@doseg/act';
import { awaitCurrent, importStations, registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { readRegister } from '@doseg/station-files';
import { doseg, startServing } from '@doseg/testing';
import { peakMb } from './licence-changes';
import { type Figure, MEMORY_TARGET_MB, REFERENCE_DATA, measureCommand, shared } from './measure';

const PROGRAMMES = 100;
const TARGET = 1 / 10;
const DATA = [
  ...REFERENCE_DATA,
  ...['--population', shared('slovenia/areas/population-1km.csv')],
  ...['--municipalities', shared('slovenia/areas/municipalities.geojson')],
];

/** Whole commands against one server, with made-up programmes dealt out to the reference stations in turn. */
export async function* programmes(): AsyncGenerator<Figure> {
  const { entries } = await readRegister(shared('slovenia/stations/fm.csv'));
  const home = entries.map(({ station }) => station).filter(isDomestic);
  const named = entries.map(({ station }) => {
    const programme = isDomestic(station) ? `Made-up ${home.indexOf(station) % PROGRAMMES}` : undefined;
    return { station: { ...station, decision: { ...station.decision, programme } } };
  });
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const serving = await startServing([...DATA, '--data', folder]);
  const connection = connect(serving.address);
  const timed = (name: string, words: string[], runs: number, target?: number): Figure => {
    const { seconds } = measureCommand(() => [...words, '--json', '--server', serving.address], { runs });
    return { name, value: seconds, unit: 's', target };
  };
  try {
    const { registry } = registryClients(connection);
    await importStations(registry, { entries: named });
    await awaitCurrent(registry, 0);
    const decision = { decisionNumber: 'benchmark', legalBasis: 'none', evaluationId: 0, idempotencyKey: '' };
    for (const { id } of home) await registry.determine({ stationId: id, ...decision });

    const title = `programmes, ${PROGRAMMES} over ${home.length} determined stations`;
    yield timed(`${title}: the first call`, ['programmes'], 1, TARGET);
    yield timed('  later calls', ['programmes'], 3, TARGET);
    await doseg(['stations', 'set', 'si-krvavec-98900', 'antenna_height_m=150', '--wait', '--server', serving.address]);
    yield timed('  right after a licence change', ['programmes'], 1, TARGET);
    yield timed('unserved', ['unserved'], 3);
    yield { name: '  peak memory of the server', value: peakMb(serving), unit: 'MB', target: MEMORY_TARGET_MB };
  } finally {
    connection.close();
    await serving.stop('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  }
}
