import { CELLS_PER_KM, ELEVATION_MARGIN_CELLS, groundAtM } from '@doseg/fm-field';
import { RECEIVER_RANGE_KM } from '@doseg/p1546';
import * as batch from './batch';
import { SCAN_WASM } from './generated/scan-wasm';
import type { SharedGround } from './shared-ground';
import { WebAssembly } from './web-assembly';

export const SCAN_STEPS = RECEIVER_RANGE_KM * CELLS_PER_KM;

/** `scan` of assembly/scan.ts. */
type Scan = (...addressesAndSizes: number[]) => void;

const SLOPE_COLUMN = batch.slope.byteOffset / Float64Array.BYTES_PER_ELEMENT;

/**
 * Raises each cell's slope to that of the steepest ground towards the transmitter, as the plain profile finds it, but reads
 * only the stretches whose peaks rise above the slope so far. A cell with no ground at all that way gets 0.
 */
export class ClearanceScan {
  readonly #scan: Scan;

  constructor(readonly ground: SharedGround) {
    const instance = new WebAssembly.Instance(new WebAssembly.Module(SCAN_WASM), { env: { memory: ground.memory } });
    this.#scan = (instance.exports as { scan: Scan }).scan;
  }

  run(count: number, receiverHeightM: number): void {
    const { elevation, peaks, desks, desksTaken } = this.ground;
    let desk = 0;
    while (Atomics.compareExchange(desksTaken, desk, 0, 1) === 1) desk = (desk + 1) % desksTaken.length;
    const start = desk * batch.SCAN_COLUMNS.length;
    desks.set(batch.SCAN_COLUMNS, start);
    this.#scan(
      desks.byteOffset + desk * batch.SCAN_COLUMNS.byteLength,
      count,
      elevation.heightsM.byteOffset,
      peaks.fine.byteOffset,
      peaks.coarse.byteOffset,
      elevation.window.columns,
      ELEVATION_MARGIN_CELLS,
      receiverHeightM,
    );
    for (let cell = 0; cell < count; cell++) {
      const slope = desks[start + SLOPE_COLUMN + cell];
      if (Number.isNaN(slope)) this.#scanPlainly(cell, receiverHeightM);
      else batch.slope[cell] = slope;
    }
    Atomics.store(desksTaken, desk, 0);
  }

  #scanPlainly(cell: number, receiverHeightM: number): void {
    let steepest = -Infinity;
    for (let step = 1; step <= Math.min(batch.steps[cell], SCAN_STEPS); step++) {
      const x = batch.columns[cell] - batch.east[cell] * step;
      const y = batch.rows[cell] - batch.south[cell] * step;
      const slope = (groundAtM(this.ground.elevation, x, y) - (batch.groundM[cell] + receiverHeightM)) / step;
      if (slope > steepest) steepest = slope;
    }
    batch.slope[cell] = Math.max(batch.slope[cell], steepest === -Infinity ? 0 : steepest);
  }
}
