// How far the kernel's estimates are from the plain calculation. The margin within which a verdict is in doubt must exceed it.
import { type FmStation, WANTED_TIME_PERCENT, fmProtections } from '@doseg/act';
import type { Scenario } from '@doseg/evaluation';
import { type BlockLevels, Kernel, type SharedGround, Signal, strongestInBlock } from '@doseg/fm';
import {
  BLOCK_AREA,
  BLOCK_CELLS,
  type Cell,
  type Window,
  blockWindow,
  columnInBlock,
  rowInBlock,
  tilesOver,
} from '@doseg/grid';
import type { Figure } from './measure';
import { seededNumbers } from './reference-stations';

/** One random cell of each run of this many is taken. */
const CELLS_PER_SAMPLE = 128;
/** Somewhat below the usual minimum field. */
const THRESHOLD_DBUVM = 60;

export function* estimateErrors(ground: SharedGround, territory: Window, scenarios: Scenario[]): Generator<Figure> {
  const kernel = new Kernel(ground);
  const random = seededNumbers(1546);
  const errorsDb = { wanted: [] as number[], 'strongest nuisance': [] as number[] };
  const blocks = tilesOver(territory, BLOCK_CELLS);

  for (const { wanted, interferers, method } of scenarios) {
    const signalOf = (station: FmStation, timePercent: number, offsetDb: number): Signal =>
      new Signal(kernel, { station, timePercent, offsetDb }, method.choices, territory);
    const own = [signalOf(wanted as FmStation, WANTED_TIME_PERCENT, 0)];
    const others = (interferers as FmStation[]).flatMap((station) =>
      fmProtections(wanted as FmStation, station, method).map((test) =>
        signalOf(station, test.timePercent, test.ratioDb),
      ),
    );
    for (const block of blocks) {
      const sample = Uint16Array.from(
        { length: BLOCK_AREA / CELLS_PER_SAMPLE },
        (_, i) => (i + random()) * CELLS_PER_SAMPLE,
      );
      const reached = strongestInBlock(
        kernel,
        own,
        { block, offsets: sample, thresholdsDbuvm: THRESHOLD_DBUVM },
        false,
      );
      const nuisance = strongestInBlock(
        kernel,
        others,
        { block, offsets: reached.offsets, thresholdsDbuvm: THRESHOLD_DBUVM },
        false,
      );
      errorsDb.wanted.push(...errorsOf(reached, own, block));
      errorsDb['strongest nuisance'].push(...errorsOf(nuisance, others, block));
    }
  }
  for (const [name, errors] of Object.entries(errorsDb)) {
    const sorted = Float64Array.from(errors).sort();
    const title = `${sorted.length} estimates of the ${name} field of ${scenarios.length} stations`;
    yield {
      name: `${title}: 99.9th percentile of the error`,
      value: sorted[Math.floor(0.999 * sorted.length)],
      unit: 'dB',
    };
    yield { name: '  the worst', value: sorted[sorted.length - 1], unit: 'dB' };
  }
}

function errorsOf({ offsets, levelsDbuvm, sourceIndices }: BlockLevels, signals: Signal[], block: Cell): number[] {
  const { column, row } = blockWindow(block);
  return Array.from(offsets, (offset, i) => {
    const signal = signals[sourceIndices.at(i) ?? 0];
    return Math.abs(levelsDbuvm[i] - signal.exactLevelDbuvm(column + columnInBlock(offset), row + rowInBlock(offset)));
  });
}
