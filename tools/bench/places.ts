import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { collect } from '@doseg/concurrency';
import { importStations, registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import { readRegister } from '@doseg/station-files';
import { startServing } from '@doseg/testing';
import { type Figure, MEMORY_TARGET_MB, REFERENCE_DATA, costFigures, measureCommand, median, shared } from './measure';

const DATA = [
  ...REFERENCE_DATA,
  ...['--population', shared('slovenia/areas/population-1km.csv')],
  ...['--municipalities', shared('slovenia/areas/municipalities.geojson')],
  ...['--places', shared('slovenia/areas/settlements.geojson')],
];
const TOWNS = ['Bled', 'Ljubljana', 'Maribor', 'Koper', 'Celje', 'Murska Sobota', 'Kocevje', 'Bovec'];
const TARGET = 1 / 100;
const STATION = 'si-krvavec-98900';
const SAMPLES = 500_000;

/** Reception and measurements on the whole test register. */
export async function* places(): AsyncGenerator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const args = [...DATA, '--data', join(folder, 'register')];
  let serving = await startServing(args);
  try {
    const connection = connect(serving.address);
    const { registry } = registryClients(connection);
    await importStations(registry, await readRegister(shared('slovenia/stations/fm.csv')));
    await collect(registry.awaitCurrent({ sequence: 0 }));
    connection.close();
    yield* reception(serving.address, 'just after the import');
    await serving.stop();
    serving = await startServing(args);
    yield* reception(serving.address, 'just after a start');
    const server = ['--server', serving.address];
    yield* costFigures(
      '  the whole command',
      measureCommand(() => ['reception', 'Bled', ...server]),
    );

    const file = join(folder, 'drive.csv');
    for (const perCell of [50, 1]) {
      writeFileSync(file, madeUpSamples(perCell));
      const cost = measureCommand((out) => ['measurements', STATION, file, '--out', out, ...server], { runs: 1 });
      yield* costFigures(`measurements: ${SAMPLES} samples, ${perCell} a cell, with the files`, cost);
    }
    const peakKb = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${serving.pid}/status`, 'utf8'))?.[1]);
    yield { name: "  the server's peak memory", value: (peakKb * 1024) / 1e6, unit: 'MB', target: MEMORY_TARGET_MB };
  } finally {
    await serving.stop();
    rmSync(folder, { recursive: true });
  }
}

/** Each town is asked about once, by name: two calls. */
async function* reception(address: string, when: string): AsyncGenerator<Figure> {
  const connection = connect(address);
  const service = connection.client(ReceptionServiceService);
  await registryClients(connection).registry.getStatistics({});
  const seconds: number[] = [];
  for (const name of TOWNS) {
    const start = performance.now();
    const { places: found } = await service.findPlaces({ name });
    await service.getReception({ place: found[0].position });
    seconds.push((performance.now() - start) / 1000);
  }
  connection.close();
  yield { name: `reception by name, the first ${when}`, value: seconds[0], unit: 's', target: TARGET };
  yield { name: '  other places, median', value: median(seconds.slice(1)), unit: 's', target: TARGET };
}

/** Row by row over the middle of the country. */
function madeUpSamples(perCell: number): string {
  const lines = Array.from({ length: SAMPLES }, (_, i) => {
    const cell = Math.floor(i / perCell);
    const [latitude, longitude] = [45.8 + 0.001 * Math.floor(cell / 1000), 13.9 + 0.0014 * (cell % 1000)];
    return `${latitude.toFixed(6)},${longitude.toFixed(6)},${50 + (i % 37)}.5,2\n`;
  });
  return `latitude,longitude,field_dbuvm,height_m\n${lines.join('')}`;
}
