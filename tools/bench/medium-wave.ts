import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeGeoTiff } from '@doseg/geodata';
import { cellCount } from '@doseg/grid';
import { type Figure, MEMORY_TARGET_MB, REFERENCE_DATA, costFigures, measureCommand, shared } from './measure';

/** The reference terrain's grid. */
const GRID = { westM: 260_980, northM: 278_035, columns: 4390, rows: 3500 };

export const MF_COVERAGE = [
  'coverage',
  'si-domzale-918',
  '--stations',
  shared('slovenia/stations/mf.csv'),
  ...REFERENCE_DATA,
];

export async function* mediumWave(): AsyncGenerator<Figure> {
  const dense = MF_COVERAGE.map((argument) => argument.replace(/mf\.csv$/, 'mf-dense.csv'));
  const { seconds, peakMb } = measureCommand((out) => [...dense, '--out', out]);
  yield { name: 'A 50 kW MF station among 40 distant interferers', value: seconds, unit: 's', target: 0.75 };
  yield { name: '  peak memory', value: peakMb, unit: 'MB', target: MEMORY_TARGET_MB };

  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  try {
    const map = join(folder, 'conductivity.tif');
    for (const sideCells of [10, 1]) {
      writeFileSync(map, await encodeGeoTiff({ grid: GRID, values: randomSquares(sideCells) }));
      const noisy = measureCommand((out) => [...MF_COVERAGE, '--conductivity', map, '--out', out], { runs: 1 });
      yield* costFigures(
        `A 50 kW MF station on random ground of 0.3–30 mS/m, in squares of ${100 * sideCells} m`,
        noisy,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function randomSquares(sideCells: number): Float32Array {
  return new Float32Array(cellCount(GRID)).map((_, cell) => {
    const column = Math.floor((cell % GRID.columns) / sideCells);
    const row = Math.floor(cell / GRID.columns / sideCells);
    const noise = 43_758.5453 * Math.sin(12.9898 * column + 78.233 * row);
    return 0.3 * 100 ** (noise - Math.floor(noise));
  });
}
