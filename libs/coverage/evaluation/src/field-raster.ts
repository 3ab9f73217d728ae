import type { Warning } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import {
  BLOCK_AREA,
  BLOCK_CELLS,
  type BlockPart,
  CELL_M,
  type Cell,
  type Grid,
  type GridPoint,
  type Raster,
  blockCornerIn,
  blockWindow,
  cellAt,
  cellCentre,
  cellCount,
  cellsIn,
  fromBlockCorner,
  intersectWindows,
  subgrid,
  tilesOver,
  toGridPoint,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import type { Calculators } from './calculators';
import type { EvaluationOptions } from './evaluate';
import { type BlockField, fieldSource } from './field-source';
import type { Scenario } from './scenario';

export interface FieldOptions extends EvaluationOptions {
  readonly radiusKm: number;
  readonly timePercent: number;
}

export interface FieldRaster extends Raster<Float32Array> {
  /** How many have a value. */
  readonly cells: number;
  readonly warnings: readonly Warning[];
}

const CALLS_AT_ONCE = 3;
const EVERY_OFFSET = new Uint16Array(BLOCK_AREA).map((_, offset) => offset);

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
  const parts = tilesOver(window, BLOCK_CELLS).map((block) => partWithin(grid, block, site, radiusM));
  const batches = source.batches(parts.filter((part) => cellsIn(part) > 0));
  let done = 0;
  let cells = 0;
  await mapAsDone(batches, CALLS_AT_ONCE, async (blocks) => {
    for (const [i, field] of (await source.fields(blocks)).entries()) {
      placeField(field, blockCornerIn(window, blocks[i].block), window.columns, values);
      cells += field.levelsDbuvm.length;
    }
    options.onProgress?.(++done / batches.length);
  });
  return { grid: subgrid(grid, window), values, cells, warnings: await source.warnings(window) };
}

function placeField({ offsets, levelsDbuvm }: BlockField, corner: number, columns: number, values: Float32Array): void {
  for (let i = 0; i < levelsDbuvm.length; i++)
    values[corner + fromBlockCorner(offsets ? offsets[i] : i, columns)] = levelsDbuvm[i];
}

/** The cells of a block that lie on the grid and within the radius. */
function partWithin(grid: Grid, block: Cell, site: GridPoint, radiusM: number): BlockPart {
  const onGrid = intersectWindows(blockWindow(block), wholeWindow(grid));
  const corner = cellCentre(grid, onGrid);
  const offsets = new Uint16Array(BLOCK_AREA);
  let count = 0;
  for (let row = 0; row < onGrid.rows; row++) {
    const northM = corner.northingM - row * CELL_M - site.northingM;
    const halfM = Math.sqrt(radiusM * radiusM - northM * northM);
    const first = Math.max(0, Math.ceil((site.eastingM - halfM - corner.eastingM) / CELL_M));
    const last = Math.min(onGrid.columns - 1, Math.floor((site.eastingM + halfM - corner.eastingM) / CELL_M));
    if (!(first <= last)) continue;
    offsets.set(EVERY_OFFSET.subarray(row * BLOCK_CELLS + first, row * BLOCK_CELLS + last + 1), count);
    count += last - first + 1;
  }
  return count === BLOCK_AREA ? { block } : { block, offsets: offsets.subarray(0, count) };
}
