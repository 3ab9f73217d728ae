import {
  BLOCK_CELLS,
  CELL_M,
  type Cell,
  type Grid,
  type GridPoint,
  type Raster,
  cellAt,
  cellCentre,
  cellCount,
  intersectWindows,
  subgrid,
  tilesOver,
  toGridPoint,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import { mapAsDone } from '@doseg/runtime';
import type { Warning } from '@doseg/verdicts';
import type { Calculators } from './calculators';
import type { EvaluationOptions } from './evaluate';
import { fieldSource } from './field-source';
import type { Scenario } from './scenario';

export interface FieldOptions extends EvaluationOptions {
  readonly radiusKm: number;
  readonly timePercent: number;
}

export interface FieldRaster extends Raster<Float32Array> {
  readonly warnings: readonly Warning[];
}

const CALLS_AT_ONCE = 3;

/** The wanted station's field in dB(µV/m), in every cell within the radius. FM has NaN where there is no terrain. */
export async function fieldRaster(
  calculators: Calculators,
  scenario: Scenario,
  options: FieldOptions,
): Promise<FieldRaster> {
  const dataset = await calculators.datasets.dataset(scenario.datasetId, options);
  const { grid } = dataset;
  const site = toGridPoint(scenario.wanted);
  const radiusM = options.radiusKm * 1000;
  const window = intersectWindows(windowAround(cellAt(grid, site), Math.ceil(radiusM / CELL_M)), wholeWindow(grid));
  const values = new Float32Array(cellCount(window)).fill(NaN);

  const source = fieldSource(calculators, dataset, scenario, options);
  const batches = source.batches(tilesOver(window, BLOCK_CELLS));
  let done = 0;
  await mapAsDone(batches, CALLS_AT_ONCE, async (blocks) => {
    const fields = await source.fields(
      blocks.map((block) => ({ block, offsets: offsetsWithin(grid, block, site, radiusM) })),
    );
    fields.forEach(({ offsets, levelsDbuvm }, b) => {
      const { column, row } = blocks[b];
      const corner = (row * BLOCK_CELLS - window.row) * window.columns + column * BLOCK_CELLS - window.column;
      for (let i = 0; i < offsets.length; i++) {
        values[corner + (offsets[i] >> 7) * window.columns + (offsets[i] & 127)] = levelsDbuvm[i];
      }
    });
    options.onProgress?.(++done / batches.length);
  });
  return { grid: subgrid(grid, window), values, warnings: await source.warnings(window) };
}

function offsetsWithin(grid: Grid, block: Cell, site: GridPoint, radiusM: number): Uint16Array {
  const corner = cellCentre(grid, { column: block.column * BLOCK_CELLS, row: block.row * BLOCK_CELLS });
  const offsets = new Uint16Array(BLOCK_CELLS ** 2);
  let count = 0;
  for (let offset = 0; offset < offsets.length; offset++) {
    const eastM = corner.eastingM + (offset & 127) * CELL_M - site.eastingM;
    const northM = corner.northingM - (offset >> 7) * CELL_M - site.northingM;
    if (eastM * eastM + northM * northM <= radiusM * radiusM) offsets[count++] = offset;
  }
  return offsets.subarray(0, count);
}
