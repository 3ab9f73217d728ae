import { invalidInput, numberIn, required, validated } from '@doseg/fault';
import { type Grid, type Raster, cellCount, sharedValues } from '@doseg/grid';
import type { VerdictsPart } from '@doseg/proto/contour/v1/contour';
import * as v from 'valibot';

const MAX_CELLS = 100_000_000;

const side = numberIn({ min: 1, max: 100_000, unit: 'cells' });
const metres = numberIn({ min: -20_000_000, max: 20_000_000, unit: 'm' });
const GridSchema = v.pipe(
  v.object({ westM: metres, northM: metres, columns: side, rows: side }),
  v.check((grid) => cellCount(grid) <= MAX_CELLS, `has more than the limit of ${MAX_CELLS} cells`),
);

/** A raster of verdicts that arrives in parts. It takes no more memory than has been sent. */
export class IncomingRaster {
  #grid?: Grid;
  readonly #parts: Buffer[] = [];
  #cells = 0;

  constructor(readonly field: string) {}

  add(part: VerdictsPart | undefined): void {
    if (!part) return;
    const place = `${this.field}.grid`;
    if (this.#grid && part.grid) throw invalidInput(`${place} belongs in the first part only.`);
    this.#grid ??= validated(GridSchema, required(part.grid, place), place);
    this.#cells += part.cells.length;
    if (this.#cells > cellCount(this.#grid)) throw this.#misfit(this.#grid);
    if (part.cells.length > 0) this.#parts.push(part.cells);
  }

  /** In memory that a worker thread can read without a copy. */
  whole(): Raster<Uint8Array> {
    const grid = required(this.#grid, this.field);
    if (this.#cells < cellCount(grid)) throw this.#misfit(grid);
    const values = sharedValues(Uint8Array, this.#cells);
    let at = 0;
    for (const part of this.#parts.splice(0)) at += part.copy(values, at);
    return { grid, values };
  }

  #misfit({ columns, rows }: Grid): Error {
    return invalidInput(`${this.field}.cells: ${this.#cells} cells were sent for a grid of ${columns} × ${rows}.`);
  }
}
