import type { DatasetInfo, DatasetReader, LayerName } from '@doseg/api';
import {
  CELL_M,
  type CellValues,
  INT16_MISSING,
  TILE_CELLS,
  type Window,
  cellAt,
  cellCentre,
  sharedValues,
  tilesOver,
} from '@doseg/grid';
import { FRAME } from './layout';
import type { View } from './view';

/** The dataset under a view: every cell, or when cells are smaller than pixels, about one for each pixel. */
export interface Ground {
  /** The centre of the north-west sample. */
  readonly eastingM: number;
  readonly northingM: number;
  readonly stepM: number;
  readonly columns: number;
  readonly rows: number;
  readonly elevationM: Float32Array;
  readonly sea: Uint8Array;
  readonly territory: Uint8Array;
}

export type GroundSource = Pick<DatasetReader, 'tiles' | 'outlines'>;

export function readGround(source: GroundSource, dataset: DatasetInfo, view: View): Promise<Ground> {
  const step = Math.max(1, Math.round(view.metresPerPx / CELL_M));
  const stepM = step * CELL_M;
  const first = cellAt(dataset.grid, { eastingM: view.westM - stepM, northingM: view.northM + stepM });
  const [columns, rows] = [FRAME.width, FRAME.height].map((px) => Math.ceil((px * view.metresPerPx) / stepM) + 4);
  return sampleGround(source, dataset, { ...first, columns, rows }, step);
}

/**
 * Every `step`th cell from the first, in so many columns and rows. It reads from the tiles themselves, so that memory
 * follows the size of the picture and not of the country.
 */
export async function sampleGround(
  source: GroundSource,
  dataset: DatasetInfo,
  { columns, rows, ...first }: Window,
  step: number,
): Promise<Ground> {
  const window = { ...first, columns: (columns - 1) * step + 1, rows: (rows - 1) * step + 1 };

  const sample = async <Values extends CellValues>(layer: LayerName, values: Values): Promise<Values> => {
    const places = tilesOver(window);
    const tiles = await source.tiles(dataset.id, layer, places);
    tiles.forEach((tile, i) => {
      const [column, row] = [places[i].column * TILE_CELLS - first.column, places[i].row * TILE_CELLS - first.row];
      sampleTile(tile, { column, row, columns, rows }, step, values);
    });
    return values;
  };
  const [elevationM, sea, territory] = await Promise.all([
    sample('elevation', sharedValues(Float32Array, columns * rows)),
    sample('sea', sharedValues(Uint8Array, columns * rows)),
    sample('territory', sharedValues(Uint8Array, columns * rows)),
  ]);
  return { ...cellCentre(dataset.grid, first), stepM: step * CELL_M, columns, rows, elevationM, sea, territory };
}

/** `place` has the tile's corner, in cells from the first sample, and the number of samples each way. */
function sampleTile(tile: CellValues | number, place: Window, step: number, samples: CellValues): void {
  const firstColumn = Math.max(0, Math.ceil(place.column / step));
  const count = Math.min(place.columns, Math.ceil((place.column + TILE_CELLS) / step)) - firstColumn;
  const endRow = Math.min(place.rows, Math.ceil((place.row + TILE_CELLS) / step));
  for (let row = Math.max(0, Math.ceil(place.row / step)); row < endRow; row++) {
    const from = (row * step - place.row) * TILE_CELLS + firstColumn * step - place.column;
    const to = row * place.columns + firstColumn;
    if (typeof tile !== 'number') sampleRow(tile, from, step, samples.subarray(to, to + count));
    else if (tile !== 0) samples.fill(tile, to, to + count);
  }
}

function sampleRow(tile: CellValues, from: number, step: number, samples: CellValues): void {
  for (let i = 0; i < samples.length; i++) {
    const value = tile[from + i * step];
    samples[i] = value === INT16_MISSING ? NaN : value;
  }
}
