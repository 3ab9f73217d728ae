import { invalidInput } from '@doseg/fault';
import { type Ground, createElevation, createSea, elevationWindow } from '@doseg/fm-field';
import { type Grid, cellCount } from '@doseg/grid';
import { SCAN_COLUMNS } from './batch';
import { type Peaks, createPeaks } from './peaks';
import { type Memory, WebAssembly } from './web-assembly';

/** A dataset's ground in the memory that the scan runs in. Threads share all of it, and only what is written takes room. */
export interface SharedGround extends Ground {
  readonly memory: Memory;
  readonly peaks: Peaks;
  /** Room for the batches being scanned, and a 1 for each place that is taken. */
  readonly desks: Float64Array;
  readonly desksTaken: Int32Array;
}

/** As many as there can be threads. */
const DESKS = 256;
const PAGE_BYTES = 65_536;
const MAX_PAGES = 65_536;
/** Four for a height, and under one for its peaks. */
const BYTES_A_CELL = 5;

export function createSharedGround(grid: Grid): SharedGround {
  const cells = cellCount(elevationWindow(grid));
  const pages = 2 + Math.ceil((DESKS * SCAN_COLUMNS.byteLength + BYTES_A_CELL * cells) / PAGE_BYTES);
  if (pages > MAX_PAGES) {
    throw invalidInput(`The terrain has ${grid.columns} × ${grid.rows} cells. FM is computed on at most 800 million.`);
  }
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  let used = PAGE_BYTES;
  const reserve = (bytes: number): number => (used += bytes) - bytes;

  const desks = new Float64Array(memory.buffer, reserve(DESKS * SCAN_COLUMNS.byteLength), DESKS * SCAN_COLUMNS.length);
  const elevation = createElevation(grid, new Float32Array(memory.buffer, reserve(4 * cells), cells));
  const peaks = createPeaks(elevation, (length) => new Uint16Array(memory.buffer, reserve(2 * length), length));
  const desksTaken = new Int32Array(new SharedArrayBuffer(4 * DESKS));
  return { grid, elevation, sea: createSea(grid), memory, peaks, desks, desksTaken };
}
