import { Fault, invalidInput } from '@doseg/fault';
import { type Grid, cellCount } from '@doseg/grid';
import { PEAK_CHUNK_CELLS, WORKSPACE_BYTES } from '../../assembly/constants';
import { createElevation, elevationWindow } from '../point/elevation';
import { createSea, seaBytes } from '../point/sea';
import type { Ground } from '../point/transmitter';
import { type Memory, PAGE_BYTES, WebAssembly } from './web-assembly';

/** A dataset's ground in the memory that the kernel runs in. Threads share all of it, and unwritten pages cost nothing. */
export interface SharedGround extends Ground {
  readonly memory: Memory;
  /** The addresses of the arrays of assembly/peaks.ts. */
  readonly peaks: { readonly values: number; readonly readyFlags: number };
}

/** 4 GB: all that WebAssembly can address. */
const MAX_PAGES = 65_536;
/** At a little over five bytes per cell, this leaves room for the threads' workspaces. */
const MAX_CELLS = 600e6;

export function createSharedGround(grid: Grid): SharedGround {
  const window = elevationWindow(grid);
  const cells = cellCount(window);
  if (cells > MAX_CELLS) {
    throw invalidInput(`The terrain has ${grid.columns} × ${grid.rows} cells. FM is computed on at most 550 million.`);
  }
  // The first page holds the kernel's constants.
  let pages = 1;
  const reserve = (bytes: number): number => {
    const start = pages * PAGE_BYTES;
    pages += Math.ceil(bytes / PAGE_BYTES);
    return start;
  };
  const heights = reserve(Float32Array.BYTES_PER_ELEMENT * cells);
  const sea = reserve(seaBytes(grid));
  const chunks = (window.columns / PEAK_CHUNK_CELLS + 1) * (window.rows / PEAK_CHUNK_CELLS + 1);
  // A peak takes four bytes, and there is one per four cells.
  const peaks = { values: reserve(cells + window.columns), readyFlags: reserve(chunks) };

  const memory = new WebAssembly.Memory({ initial: pages, maximum: MAX_PAGES, shared: true });
  const elevation = createElevation(grid, new Float32Array(memory.buffer, heights, cells));
  return { grid, elevation, sea: createSea(grid, memory.buffer, sea), memory, peaks };
}

/** The address of new memory, for one thread alone. */
export function reserveWorkspace({ memory }: SharedGround): number {
  try {
    return memory.grow(WORKSPACE_BYTES / PAGE_BYTES) * PAGE_BYTES;
  } catch (cause) {
    throw new Fault('precondition', 'The terrain and the threads do not fit in 4 GB together. Use fewer threads.', {
      cause,
    });
  }
}
