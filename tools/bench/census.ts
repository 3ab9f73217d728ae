import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Figure, GROUND_DATA, costFigures, measureCommand, shared } from './measure';
import { FM_REGISTER, seededNumbers } from './reference-stations';

const ADDRESSES = 600_000;

/** What a register of residents adds to the coverage of a small station. */
export function* census(): Generator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const file = join(folder, 'addresses.csv');
  const coverage = ['coverage', 'si-bovec-92500', '--stations', FM_REGISTER, ...GROUND_DATA];
  try {
    writeFileSync(file, madeUpAddresses());
    yield* costFigures(
      'A small station with no census',
      measureCommand((out) => [...coverage, '--out', out]),
    );
    const cost = measureCommand((out) => [...coverage, '--population', file, '--census-square', '0', '--out', out]);
    yield* costFigures(`The same with ${ADDRESSES} address points`, cost);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Scattered evenly over the inhabited census squares, which takes up more cells than real addresses do. */
function madeUpAddresses(): string {
  const [, ...squares] = readFileSync(shared('slovenia/areas/population-1km.csv'), 'utf8').trimEnd().split('\n');
  const random = seededNumbers(2021);
  const lines = Array.from({ length: ADDRESSES }, (_, i) => {
    const [longitude, latitude] = squares[i % squares.length].split(',').map(Number);
    const place = [longitude + 0.013 * (random() - 0.5), latitude + 0.009 * (random() - 0.5)];
    return `${i},${place.map((degrees) => degrees.toFixed(7)).join()},${1 + (i % 6)}\n`;
  });
  return `id,longitude,latitude,population\n${lines.join('')}`;
}
