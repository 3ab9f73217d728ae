import { readFileSync } from 'node:fs';
import { parseRegister } from '@doseg/station-files';
import { type Figure, shared } from './measure';

/** Reading should take time in proportion to the rows: the test register, then the same ten and a hundred times over. */
export async function* stationFiles(): AsyncIterable<Figure> {
  const [headings, ...rows] = readFileSync(shared('slovenia/stations/fm.csv'), 'utf8').trimEnd().split('\n');
  for (const copies of [1, 10, 100]) {
    const lines = Array.from({ length: copies }, (_, copy) => rows.map((row) => `${copy}-${row}\n`).join(''));
    const bytes = Buffer.from(`${headings}\n${lines.join('')}`);
    const times: number[] = [];
    for (let run = 0; run < 5; run++) {
      const start = performance.now();
      await parseRegister(bytes, 'fm.csv');
      times.push(performance.now() - start);
    }
    yield { name: `Reading ${copies * rows.length} stations, best of 5`, value: Math.min(...times), unit: 'ms' };
  }
}
