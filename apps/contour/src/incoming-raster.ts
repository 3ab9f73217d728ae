import { Verdict } from '@doseg/act';
import { unpack, verdictsToRuns } from '@doseg/api';
import { invalidInput, numberIn, required, validated } from '@doseg/fault';
import { type Grid, cellCount } from '@doseg/grid';
import type { VerdictsPart } from '@doseg/proto/contour/v1/contour';
import * as v from 'valibot';

const MAX_CELLS = 100_000_000;

const side = numberIn({ min: 1, max: 100_000, unit: 'cells' });
const metres = numberIn({ min: -20_000_000, max: 20_000_000, unit: 'm' });
const GridSchema = v.pipe(
  v.object({ westM: metres, northM: metres, columns: side, rows: side }),
  v.check((grid) => cellCount(grid) <= MAX_CELLS, `has more than the limit of ${MAX_CELLS} cells`),
);

/** A whole raster of verdicts, in little room. */
export interface RasterRuns {
  readonly grid: Grid;
  readonly parts: readonly Uint16Array[];
}

/** A raster of verdicts that arrives in parts. */
export class IncomingRaster {
  #grid?: Grid;
  readonly #parts: Uint16Array[] = [];
  #cells = 0;

  constructor(readonly field: string) {}

  add(part: VerdictsPart | undefined): void {
    if (!part) return;
    const place = `${this.field}.grid`;
    if (this.#grid && part.grid) throw invalidInput(`${place} belongs in the first part only.`);
    this.#grid ??= validated(GridSchema, required(part.grid, place), place);
    if (part.runs && part.cells.length > 0) throw invalidInput(`${this.field}: a part has both cells and runs.`);
    const runs = part.runs ? unpackRuns(part.runs, `${this.field}.runs`) : verdictsToRuns(part.cells).slice();
    for (let i = 0; i < runs.length; i += 2) {
      if (runs[i + 1] > Verdict.Covered) throw this.#noVerdict(this.#grid, runs[i + 1]);
      if (runs[i] === 0) throw invalidInput(`${this.field}.runs has a run of no cells.`);
      this.#cells += runs[i];
    }
    if (this.#cells > cellCount(this.#grid)) throw this.#misfit(this.#grid);
    if (runs.length > 0) this.#parts.push(runs);
  }

  whole(): RasterRuns {
    const grid = required(this.#grid, this.field);
    if (this.#cells < cellCount(grid)) throw this.#misfit(grid);
    return { grid, parts: this.#parts };
  }

  #noVerdict({ columns }: Grid, value: number): Error {
    const place = `row ${Math.floor(this.#cells / columns)}, column ${this.#cells % columns}`;
    return invalidInput(`${this.field}.cells, ${place}: ${value} is not a verdict (0–3).`);
  }

  #misfit({ columns, rows }: Grid): Error {
    return invalidInput(`${this.field}.cells: ${this.#cells} cells were sent for a grid of ${columns} × ${rows}.`);
  }
}

/** Read as 32 bits first, so that half a run is refused. */
function unpackRuns(bytes: Uint8Array, field: string): Uint16Array {
  const { buffer } = unpack(Uint32Array, bytes, field);
  return new Uint16Array(buffer);
}
