import { type DatasetInfo, type DatasetReader, type LayerName, hasSource, placeTile } from '@doseg/api';
import type { TaskRunner } from '@doseg/concurrency';
import { Fault } from '@doseg/fault';
import { type CellValues, cellCount, sharedValues, subgrid, tilesOver } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import type { Extent } from '../proposals/extent';
import type { Layers } from './measure';
import type { ProgrammeTasks } from './programmes.worker';

/** Seven bytes are kept for each. Slovenia's rectangle has four million. */
const MAX_CELLS = 40_000_000;

/** What sets of cells are counted on. */
export interface Country {
  readonly dataset: DatasetInfo;
  readonly layers: Layers;
  readonly whole: Extent;
  /** Empty unless they are counted. */
  readonly municipalities: DatasetInfo['municipalities'];
}

export function isCountable({ territoryWindow }: DatasetInfo): boolean {
  return cellCount(territoryWindow) <= MAX_CELLS;
}

/** Keeps the layers of the latest dataset, in memory that worker threads share. */
export class Countries {
  readonly #plain = latest((dataset) => this.#read(dataset));
  readonly #municipalities = latest((dataset) =>
    this.#fill(dataset, 'municipality', sharedValues(Uint16Array, cellCount(dataset.territoryWindow))),
  );

  constructor(
    private readonly datasets: DatasetReader,
    private readonly run: TaskRunner<ProgrammeTasks>,
  ) {}

  async of(dataset: DatasetInfo, { withMunicipalities = false } = {}): Promise<Country> {
    const country = await this.#plain(dataset);
    if (!withMunicipalities || !hasSource(dataset, 'municipalities')) return country;
    const layers = { ...country.layers, municipalities: await this.#municipalities(dataset) };
    return { ...country, layers, municipalities: dataset.municipalities };
  }

  async #read(dataset: DatasetInfo): Promise<Country> {
    const cells = cellCount(dataset.territoryWindow);
    if (!isCountable(dataset)) {
      throw new Fault(
        'precondition',
        `The territory spans ${cells} cells, and programmes are counted in at most ${MAX_CELLS}. Start the services with a smaller --territory.`,
      );
    }
    const [territory, people] = await Promise.all([
      this.#fill(dataset, 'territory', sharedValues(Uint8Array, cells)),
      hasSource(dataset, 'population')
        ? this.#fill(dataset, 'population', sharedValues(Float32Array, cells))
        : undefined,
    ]);
    const layers = { grid: subgrid(dataset.grid, dataset.territoryWindow), territory, people };
    return { dataset, layers, whole: await this.run('territory', layers), municipalities: [] };
  }

  async #fill<Values extends CellValues>(dataset: DatasetInfo, layer: LayerName, values: Values): Promise<Values> {
    const places = tilesOver(dataset.territoryWindow);
    const tiles = await this.datasets.tiles(dataset.id, layer, places);
    tiles.forEach((tile, i) => placeTile(tile, places[i], values, dataset.territoryWindow));
    return values;
  }
}

function latest<Value extends object>(read: (dataset: DatasetInfo) => Promise<Value>): typeof read {
  const cache = new LRUCache<string, Value, DatasetInfo>({
    max: 1,
    ignoreFetchAbort: true,
    fetchMethod: (_id, _stale, { context }) => read(context),
  });
  return (dataset) => cache.forceFetch(dataset.id, { context: dataset });
}
