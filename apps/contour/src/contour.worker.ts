import { Verdict } from '@doseg/act';
import { serveTasks } from '@doseg/concurrency';
import { invalidInput } from '@doseg/fault';
import type { Raster } from '@doseg/grid';
import { countCoverage, traceCoverage, traceDifference } from './tracer/trace';

type Verdicts = Raster<Uint8Array>;

/** Refuses a byte that is no verdict. It looks at four cells at a time, since a verdict has only the two lowest bits. */
function checked(raster: Verdicts, field: string): Verdicts {
  const { grid, values } = raster;
  const words = new Int32Array(values.buffer, values.byteOffset, values.length >> 2);
  let word = 0;
  while (word < words.length && (words[word] & ~0x03030303) === 0) word++;
  for (let cell = 4 * word; cell < values.length; cell++) {
    if (values[cell] <= Verdict.Covered) continue;
    const place = `row ${Math.floor(cell / grid.columns)}, column ${cell % grid.columns}`;
    throw invalidInput(`${field}.cells, ${place}: ${values[cell]} is not a verdict (0–3).`);
  }
  return raster;
}

const tasks = {
  trace: ({ verdicts, smallestPatchKm2 }: { verdicts: Verdicts; smallestPatchKm2: number }) =>
    traceCoverage(checked(verdicts, 'verdicts'), smallestPatchKm2),
  count: ({ verdicts }: { verdicts: Verdicts }) => countCoverage(checked(verdicts, 'verdicts')),
  compare: ({ before, after }: { before: Verdicts; after: Verdicts }) =>
    traceDifference(checked(before, 'before'), checked(after, 'after')),
};

export type ContourTasks = typeof tasks;
export default serveTasks(tasks);
