import { type DatasetInfo, type DatasetReader, type LayerName, hasSource, placeTile } from '@doseg/api';
import { Fault } from '@doseg/fault';
import { type CellValues, type Grid, cellCount, sharedValues, subgrid, tilesOver } from '@doseg/grid';

/** Seven bytes are kept for each. Slovenia's rectangle has four million. */
const MAX_CELLS = 40_000_000;

/** The rectangle around a dataset's territory, in memory that worker threads share. A layer that it lacks is left out. */
export interface Layers {
  readonly grid: Grid;
  readonly territory: Uint8Array;
  readonly people?: Float32Array;
  /** The index of each cell's municipality, plus 1; 0 for none. */
  readonly municipalities?: Uint16Array;
}

export async function readLayers(datasets: DatasetReader, dataset: DatasetInfo): Promise<Layers> {
  const window = dataset.territoryWindow;
  const cells = cellCount(window);
  if (cells > MAX_CELLS) {
    throw new Fault(
      'precondition',
      `The territory spans ${cells} cells, and programmes are counted in at most ${MAX_CELLS}. Start the services with a smaller --territory.`,
    );
  }
  const places = tilesOver(window);
  const read = async <Values extends CellValues>(layer: LayerName, values: Values): Promise<Values> => {
    const tiles = await datasets.tiles(dataset.id, layer, places);
    tiles.forEach((tile, i) => placeTile(tile, places[i], values, window));
    return values;
  };
  const [territory, people, municipalities] = await Promise.all([
    read('territory', sharedValues(Uint8Array, cells)),
    hasSource(dataset, 'population') ? read('population', sharedValues(Float32Array, cells)) : undefined,
    hasSource(dataset, 'municipalities') ? read('municipality', sharedValues(Uint16Array, cells)) : undefined,
  ]);
  return { grid: subgrid(dataset.grid, window), territory, people, municipalities };
}
