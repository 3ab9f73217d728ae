import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import { type Figure, costFigures, measureCommand, median, secondsOf } from '../measure';
import type { RunningRegister } from './register-job';

const TOWNS = ['Bled', 'Ljubljana', 'Maribor', 'Koper', 'Celje', 'Murska Sobota', 'Kocevje', 'Bovec'];
const TARGET = 1 / 100;
const STATION = 'si-krvavec-98900';
const SAMPLES = 500_000;

/** Each town is asked about once, by name: two calls. */
export async function* reception({ address, connection }: RunningRegister): AsyncGenerator<Figure> {
  const service = connection.client(ReceptionServiceService);
  const ask = async (name: string): Promise<unknown> =>
    service.getReception({ place: (await service.findPlaces({ name })).places[0].position });
  const seconds: number[] = [];
  for (const name of TOWNS) seconds.push(await secondsOf(() => ask(name)));
  yield { name: 'reception by name: median', value: median(seconds), unit: 's', target: TARGET };
  yield { name: '  the first', value: seconds[0], unit: 's', target: TARGET };
  const command = measureCommand(() => ['reception', 'Bled', '--server', address]);
  yield { name: '  as a whole command', value: command.seconds, unit: 's' };
}

export function* measurements({ address }: RunningRegister): Generator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const file = join(folder, 'drive.csv');
  try {
    for (const perCell of [50, 1]) {
      writeFileSync(file, madeUpSamples(perCell));
      const cost = measureCommand((out) => ['measurements', STATION, file, '--out', out, '--server', address], {
        runs: 1,
      });
      yield* costFigures(`measurements: ${SAMPLES} samples, ${perCell} a cell, with the files`, cost);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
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
