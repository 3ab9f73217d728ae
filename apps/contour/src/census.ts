import { setImmediate as nextTurn } from 'node:timers/promises';
import { type CoverageArea, Tally, municipalityShares } from '@doseg/act';
import { type DatasetInfo, type DatasetReader, hasSource } from '@doseg/api';
import {
  type Grid,
  type Runs,
  TILE_CELLS,
  type Window,
  buildRuns,
  cellCount,
  intersectWindows,
  subgrid,
  tileWindow,
  tilesOver,
  uniteWindows,
  wholeWindow,
  windowOf,
} from '@doseg/grid';
import { LRUCache } from 'lru-cache';

/** Cells of a grid, to be counted in a dataset. */
interface Selection {
  readonly dataset: DatasetInfo;
  readonly grid: Grid;
  readonly cells: Runs;
}

/**
 * Counts people and municipalities, reading only the layers that a dataset has. Adding a band up costs less than
 * copying it to a worker, so it is done here, with a turn of the event loop after each large one.
 */
export class Census {
  readonly #totals = new LRUCache<string, Tally, DatasetInfo>({
    max: 4,
    ignoreFetchAbort: true,
    fetchMethod: (_id, _stale, { context }) => this.#wholeMunicipalities(context),
  });

  constructor(readonly datasets: DatasetReader) {}

  async population(selection: Selection, signal: AbortSignal): Promise<number | undefined> {
    if (!hasSource(selection.dataset, 'population')) return undefined;
    return (await this.#tally(selection, false, signal)).population;
  }

  async byMunicipality(
    selection: Selection,
    signal: AbortSignal,
  ): Promise<Pick<CoverageArea, 'population' | 'municipalities'>> {
    const { dataset } = selection;
    if (!hasSource(dataset, 'municipalities')) {
      return { population: await this.population(selection, signal), municipalities: [] };
    }
    const hasPopulation = hasSource(dataset, 'population');
    const [covered, whole] = await Promise.all([
      this.#tally(selection, true, signal),
      this.#totals.forceFetch(dataset.id, { context: dataset }),
    ]);
    return {
      population: hasPopulation ? covered.population : undefined,
      municipalities: municipalityShares(dataset.municipalities, covered, whole, hasPopulation),
    };
  }

  async #tally({ dataset, grid, cells }: Selection, byMunicipality: boolean, signal?: AbortSignal): Promise<Tally> {
    const tally = new Tally(dataset.municipalities.length);
    const whole = windowOf(dataset.grid, grid);
    for (let row = 0; row < grid.rows; row += TILE_CELLS) {
      const band = extentOfRows(cells, row, Math.min(row + TILE_CELLS, grid.rows));
      if (!band) continue;
      signal?.throwIfAborted();
      const window = { ...band, column: whole.column + band.column, row: whole.row + band.row };
      const [people, municipalities] = await Promise.all([
        hasSource(dataset, 'population') ? this.datasets.read(dataset.id, 'population', window) : undefined,
        byMunicipality ? this.datasets.read(dataset.id, 'municipality', window) : undefined,
      ]);
      tally.add(cells, { ...band, people, municipalities });
      if (cellCount(band) > TILE_CELLS ** 2) await nextTurn();
    }
    return tally;
  }

  async #wholeMunicipalities(dataset: DatasetInfo): Promise<Tally> {
    const tiles = tilesOver(wholeWindow(dataset.grid));
    const values = await this.datasets.tiles(dataset.id, 'municipality', tiles);
    const occupied = tiles.filter((_, i) => values[i] !== 0).map((tile) => tileWindow(tile));
    if (occupied.length === 0) return new Tally(dataset.municipalities.length);
    const grid = subgrid(dataset.grid, intersectWindows(occupied.reduce(uniteWindows), wholeWindow(dataset.grid)));
    return this.#tally({ dataset, grid, cells: buildRuns(grid, (_, add) => add(0, grid.columns)) }, true);
  }
}

/** The smallest window around the cells in some rows, if there are any. */
function extentOfRows({ columns, rowStarts, ends }: Runs, fromRow: number, toRow: number): Window | undefined {
  let [west, east, north, south] = [columns, 0, toRow, fromRow];
  for (let row = fromRow; row < toRow; row++) {
    if (rowStarts[row] === rowStarts[row + 1]) continue;
    west = Math.min(west, ends[2 * rowStarts[row]]);
    east = Math.max(east, ends[2 * rowStarts[row + 1] - 1]);
    north = Math.min(north, row);
    south = row + 1;
  }
  return north < south ? { column: west, row: north, columns: east - west, rows: south - north } : undefined;
}
