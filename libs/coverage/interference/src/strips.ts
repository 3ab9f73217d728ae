// The reached cells of each block, laid out row by row over a window.
import { type ReachedCells, Verdict, type VerdictStrip } from '@doseg/act';
import { Territory } from '@doseg/api';
import { bytesOf } from '@doseg/file-io';
import { BLOCK_CELLS, NUMBERS_PER_RUN, type Window, blockCornerIn, fromBlockCorner } from '@doseg/grid';
import type { Case } from './case';

/** At up to seven bytes per cell, a strip stays well below gRPC's 4 MiB. */
const STRIP_CELLS = 1 << 18;

/** Every cell of the territory that is not reached is weak. `ranks` maps a limiter to its number in the result. */
export async function* stripsOf(
  { datasets, dataset }: Pick<Case, 'datasets' | 'dataset'>,
  window: Window,
  reached: readonly ReachedCells[],
  ranks: Uint16Array,
): AsyncGenerator<VerdictStrip> {
  const byBlockRow = new Map<number, Cursor[]>();
  for (const cells of reached.toSorted((a, b) => a.block.column - b.block.column)) {
    byBlockRow.set(cells.block.row, [...(byBlockRow.get(cells.block.row) ?? []), { cells, run: 0, cell: 0 }]);
  }
  const stripRows = Math.max(1, Math.min(window.rows, Math.floor(STRIP_CELLS / window.columns)));
  const hasField = reached.some(({ wantedDbuvm }) => wantedDbuvm.length > 0);
  const wantedDbuvm = new Float32Array(hasField ? stripRows * window.columns : 0);
  const limiters = new Uint16Array(stripRows * window.columns);

  for (let top = window.row; top < window.row + window.rows; top += stripRows) {
    const part = { ...window, row: top, rows: Math.min(stripRows, window.row + window.rows - top) };
    const verdicts = weakOrNotJudged(await datasets.read(dataset.id, 'territory', part));
    const strip = { verdicts, wantedDbuvm, limiters, reached: 0, interfered: 0 };
    for (let row = top; row < top + part.rows; row++) {
      const blockRow = Math.floor(row / BLOCK_CELLS);
      const end = (row + 1 - blockRow * BLOCK_CELLS) * BLOCK_CELLS;
      for (const cursor of byBlockRow.get(blockRow) ?? []) addCells(strip, part, cursor, end, ranks);
    }
    yield { verdicts, wantedDbuvm: wantedDbuvm.slice(0, strip.reached), limiters: limiters.slice(0, strip.interfered) };
  }
}

/** A block's cells, and the first run and cell that are in no strip yet. */
interface Cursor {
  readonly cells: ReachedCells;
  run: number;
  cell: number;
}

interface GrowingStrip extends VerdictStrip {
  reached: number;
  interfered: number;
}

/** Converts in place. Outside and inside already have the values of `NotJudged` and `Weak`, so only cells without terrain change. */
function weakOrNotJudged(territory: Uint8Array): Uint8Array {
  const bytes = bytesOf(territory);
  for (let cell = bytes.indexOf(Territory.InsideWithoutTerrain); cell >= 0 && cell < bytes.length; cell++) {
    if (territory[cell] !== Territory.Inside) territory[cell] = Verdict.NotJudged;
  }
  return territory;
}

/** Adds a block's runs whose offsets are below `end`. */
function addCells(strip: GrowingStrip, window: Window, cursor: Cursor, end: number, ranks: Uint16Array): void {
  const { block, limiters: runs, wantedDbuvm } = cursor.cells;
  const corner = blockCornerIn(window, block);
  let cells = 0;
  for (; cursor.run < runs.length && runs[cursor.run] < end; cursor.run += NUMBERS_PER_RUN) {
    const start = corner + fromBlockCorner(runs[cursor.run], window.columns);
    const length = runs[cursor.run + 1];
    const rank = ranks[runs[cursor.run + 2]];
    const verdict = rank === 0 ? Verdict.Covered : Verdict.Interfered;
    for (let i = 0; i < length; i++) strip.verdicts[start + i] = verdict;
    if (rank > 0) for (let i = 0; i < length; i++) strip.limiters[strip.interfered++] = rank;
    cells += length;
  }
  if (wantedDbuvm.length === 0) return;
  for (let i = 0; i < cells; i++) strip.wantedDbuvm[strip.reached++] = wantedDbuvm[cursor.cell++];
}
