import type { FieldExplanation, FmStation } from '@doseg/act';
import type { DatasetReader } from '@doseg/api';
import { type TaskRunner, type WorkerPool, inBatches, mapConcurrently } from '@doseg/concurrency';
import { invalidInput } from '@doseg/fault';
import {
  type BlockCells,
  type BlockLevels,
  type PointFields,
  type SiteReport,
  gridPlaceOf,
  lineOfSightWindow,
  groundAtM,
  isWithinRange,
  seaWindows,
  transmitterSideWindow,
} from '@doseg/fm';
import {
  BLOCK_AREA,
  BLOCK_CELLS,
  type BlockPart,
  type Cell,
  type Window,
  blockWindow,
  cellCount,
  cellsIn,
  hasCell,
  intersectWindows,
  tilesOver,
  uniteWindows,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { FmFieldTasks, FmInput, SetOfSources } from './fm-field.worker';
import { FmInputs, type Prepared, type Setting } from './fm-inputs';

/** A task is short, so that a cancelled call soon stops. */
const CELLS_PER_TASK = 8 * BLOCK_AREA;

/** FM fields on the threads of a pool, over ground that it fetches as needed. */
export class FmEngine {
  readonly inputs: FmInputs;
  readonly #run: TaskRunner<FmFieldTasks>;

  constructor(
    readonly datasets: DatasetReader,
    readonly pool: WorkerPool,
  ) {
    this.inputs = new FmInputs(datasets);
    this.#run = pool.tasksOf('fm-field');
  }

  async explain(
    setting: Setting,
    cell: Cell,
    call: CallOptions,
  ): Promise<{ groundM: number; fields: FieldExplanation[] }> {
    const window = windowAround(cell, 0);
    const { store, input, sites, fillForPaths } = await this.inputs.prepare(setting, [window], call);
    const far = sites.findIndex((site) => !isWithinRange(window, site));
    if (far >= 0) throw invalidInput(`${setting.sources[far].station.id} is over 1,000 km from the cell.`);
    if (!hasCell(store.dataset.grid, cell)) throw invalidInput('The cell is outside the terrain.');
    await fillForPaths();
    const groundM = groundAtM(store.shared.ground.elevation, cell.column, cell.row);
    if (Number.isNaN(groundM)) throw invalidInput('The cell has no terrain.');
    return { groundM, fields: await this.#run('explain', { input, cell }, call.signal) };
  }

  /** The strongest source in the cells of each block, in the blocks' order. */
  async *levels(
    setting: Setting,
    blocks: readonly BlockCells[],
    exact: boolean,
    call: CallOptions,
  ): AsyncGenerator<BlockLevels> {
    const batches = this.inTasks(setting, blocks, call, (run, input, batch) =>
      run('levels', { input, blocks: batch, exact }, call.signal),
    );
    for await (const levels of batches) yield* levels;
  }

  /** Fetches the ground for the paths to some blocks, and runs a task on a few of them at a time. Results keep their order. */
  async *inTasks<Block extends BlockPart, Result>(
    setting: Setting,
    blocks: readonly Block[],
    call: CallOptions,
    task: (run: TaskRunner<FmFieldTasks>, input: FmInput, batch: Block[]) => Promise<Result>,
  ): AsyncGenerator<Result> {
    const windows = blocks.map(({ block }) => blockWindow(block));
    const { store, input, fillForPaths } = await this.inputs.prepare(setting, windows, call);
    const outside = windows.findIndex((window) => !overlaps(window, wholeWindow(store.dataset.grid)));
    if (outside >= 0) throw invalidInput(`blocks[${outside}] is outside the terrain.`);
    if (blocks.length === 0) return;
    await fillForPaths();

    const { threads } = this.pool;
    yield* mapConcurrently(inBatches(blocks, blocksPerTask(blocks, threads)), 3 * threads, (batch) =>
      task(this.#run, input, batch),
    );
  }

  /** The blocks in which the setting's one source may reach the threshold, of those that touch `within`. */
  async reach(
    setting: Setting,
    thresholdDbuvm: number,
    within: Window | undefined,
    call: CallOptions,
  ): Promise<Cell[]> {
    const { store, input, sites } = await this.inputs.prepare(setting, [], call);
    const whole = wholeWindow(store.dataset.grid);
    if (!isWithinRange(whole, sites[0])) return [];
    await store.fill({ elevation: [transmitterSideWindow(input.area, sites[0])] });
    const window = intersectWindows(
      await this.#run('reachWindow', { input, thresholdDbuvm }, call.signal),
      within ?? whole,
    );
    const blocks = tilesOver(window, BLOCK_CELLS);
    if (blocks.length === 0) return [];
    await store.fill({ sea: seaWindows(blocks.map(blockWindow).reduce(uniteWindows), sites[0]) });
    return this.#run('reachedBlocks', { input, window, thresholdDbuvm }, call.signal);
  }

  /** The setting's one source in scattered cells, exactly. */
  async points(setting: Setting, cells: Int32Array, call: CallOptions): Promise<PointFields> {
    const { store, input, sites } = await this.#prepareForPoints(setting, cells, call);
    await store.fill({ elevation: [lineOfSightWindow(input.area, sites[0])] });
    return this.#run('points', { input, cells }, call.signal);
  }

  /** The strongest of each set in scattered cells. The sets take the setting's sources in turn. */
  async estimates(
    setting: Setting,
    cells: Int32Array,
    sets: SetOfSources[],
    call: CallOptions,
  ): Promise<Float32Array[]> {
    const { input } = await this.#prepareForPoints(setting, cells, call, BLOCK_CELLS);
    return this.#run('estimates', { input, cells, sets }, call.signal);
  }

  /** The kernel reads the ground of whole blocks, so for it the window around the cells is widened to squares of that side. */
  async #prepareForPoints(setting: Setting, cells: Int32Array, call: CallOptions, side = 1): Promise<Prepared> {
    const { grid } = await this.datasets.dataset(setting.datasetId, call);
    const window = windowOver(cells, 1);
    const onGrid = intersectWindows(window, wholeWindow(grid));
    if (cellCount(onGrid) < cellCount(window)) throw invalidInput('Some of the cells are outside the terrain.');
    const prepared = await this.inputs.prepare(setting, [windowOver(cells, side)], call);
    await prepared.fillForPaths();
    return prepared;
  }

  async describeSites(
    datasetId: string,
    stations: readonly FmStation[],
    window: Window,
    call: CallOptions,
  ): Promise<SiteReport[]> {
    const store = await this.inputs.storeOf(datasetId, call);
    const { shared } = store;
    const sites = stations.map((station) => gridPlaceOf(store.dataset.grid, station));
    await store.fill({ elevation: sites.map((site) => transmitterSideWindow(window, site)) });
    const missing = await this.#run('lackTerrain', { shared, sites, window }, call.signal);
    return sites.map(({ x, y }, i) => {
      const terrainM = groundAtM(shared.ground.elevation, x, y);
      return { terrainM: Number.isNaN(terrainM) ? undefined : terrainM, terrainMissing: missing[i] };
    });
  }
}

/** Every thread gets a share, unless the cells are so few that preparing the sources twice would cost more. */
function blocksPerTask(blocks: readonly BlockPart[], threads: number): number {
  const cells = blocks.reduce((sum, part) => sum + cellsIn(part), 0);
  const tasks = Math.max(Math.ceil(cells / CELLS_PER_TASK), Math.min(threads, Math.ceil(cells / BLOCK_AREA)));
  return Math.ceil(blocks.length / Math.max(1, tasks));
}

const overlaps = (a: Window, b: Window): boolean => cellCount(intersectWindows(a, b)) > 0;

/** The smallest window of whole squares that holds some cells, each a column and a row. */
function windowOver(cells: Int32Array, side: number): Window {
  const least = [Infinity, Infinity];
  const most = [-Infinity, -Infinity];
  for (let i = 0; i < cells.length; i++) {
    least[i & 1] = Math.min(least[i & 1], cells[i]);
    most[i & 1] = Math.max(most[i & 1], cells[i]);
  }
  const [column, row] = least.map((index) => side * Math.floor(index / side));
  const [east, south] = most.map((index) => side * (Math.floor(index / side) + 1));
  return { column, row, columns: east - column, rows: south - row };
}
