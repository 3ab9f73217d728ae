import { Fault } from '@doseg/fault';
import { BLOCKS_A_CALL, FieldClient, siteWarnings } from '@doseg/fm-judging';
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
  windowOf,
} from '@doseg/grid';
import { inBatches, mapAsDone } from '@doseg/runtime';
import type { Warning } from '@doseg/verdicts';
import type { Calculators } from './calculators';
import type { EvaluationOptions } from './evaluate';
import type { Scenario } from './scenario';

export interface FieldOptions extends EvaluationOptions {
  readonly radiusKm: number;
  readonly timePercent: number;
}

/** Some cells of a block, each as 128 × row + column. */
interface Cells {
  readonly block: Cell;
  readonly offsets: Uint16Array;
}

type FieldsOf = (blocks: Cells[]) => Promise<{ offsets: Uint16Array; levelsDbuvm: ArrayLike<number> }[]>;

const CALLS_AT_ONCE = 3;

/** The wanted station's field in dB(µV/m), in every cell within the radius that has terrain. The others are NaN. */
export async function fieldRaster(
  calculators: Calculators,
  scenario: Scenario,
  options: FieldOptions,
): Promise<Raster<Float32Array>> {
  const { grid } = await calculators.datasets.dataset(scenario.datasetId, options);
  const site = toGridPoint(scenario.wanted);
  const radiusM = options.radiusKm * 1000;
  const window = intersectWindows(windowAround(cellAt(grid, site), Math.ceil(radiusM / CELL_M)), wholeWindow(grid));
  const values = new Float32Array(cellCount(window)).fill(NaN);

  const fieldsOf = fieldSource(calculators, scenario, options);
  const batches = inBatches(tilesOver(window, BLOCK_CELLS), BLOCKS_A_CALL);
  let done = 0;
  await mapAsDone(batches, CALLS_AT_ONCE, async (blocks) => {
    const fields = await fieldsOf(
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
  return { grid: subgrid(grid, window), values };
}

function fieldSource(
  { propagation }: Calculators,
  { datasetId, wanted, method }: Scenario,
  options: FieldOptions,
): FieldsOf {
  if (wanted.band !== 'fm') throw new Fault('unimplemented', 'Only the field of an FM station can be computed.');
  const client = new FieldClient(propagation, datasetId, method.choices, options);
  const source = { station: wanted, timePercent: options.timePercent, offsetDb: 0 };
  return (blocks) =>
    client.levels(
      [source],
      blocks.map((cells) => ({ ...cells, floorsDbuvm: -Infinity })),
    );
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

/** What the reader of such a raster must know about the station's site. */
export async function fieldWarnings(
  { datasets, propagation }: Calculators,
  { datasetId, wanted, method }: Scenario,
  grid: Grid,
): Promise<Warning[]> {
  if (wanted.band !== 'fm') return [];
  const window = windowOf((await datasets.dataset(datasetId)).grid, grid);
  return siteWarnings(
    [wanted],
    await new FieldClient(propagation, datasetId, method.choices, {}).sites([wanted], window),
  );
}
