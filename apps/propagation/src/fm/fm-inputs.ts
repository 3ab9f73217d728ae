import type { DatasetReader } from '@doseg/api';
import {
  type FieldChoices,
  type GridPlace,
  type Source,
  gridPlaceOf,
  isWithinRange,
  receiverSideWindow,
  seaWindows,
  transmitterSideWindow,
} from '@doseg/fm';
import { BLOCK_CELLS, type Window, growWindow, uniteWindows, wholeWindow } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import { LRUCache } from 'lru-cache';
import type { FmInput } from './fm-field.worker';
import { GroundStore } from './ground-store';

/** Some sources on a dataset. */
export interface Setting {
  readonly datasetId: string;
  readonly sources: readonly Source[];
  readonly choices: FieldChoices;
}

export interface Prepared {
  readonly store: GroundStore;
  readonly input: FmInput;
  readonly sites: GridPlace[];
  /** Fetches the ground that the paths from the sites to the windows read. */
  readonly fillForPaths: () => Promise<void>;
}

/** Makes the input of a request's tasks, over each dataset's shared ground. */
export class FmInputs {
  readonly #stores = new LRUCache<string, GroundStore>({ max: 2 });
  #nextId = 0;

  constructor(readonly datasets: DatasetReader) {}

  /** For paths to some windows; with none, to anywhere. */
  async prepare({ datasetId, sources, choices }: Setting, windows: Window[], call: CallOptions): Promise<Prepared> {
    const store = await this.storeOf(datasetId, call);
    const { grid } = store.dataset;
    const sites = sources.map(({ station }) => gridPlaceOf(grid, station));
    // Blocks reach past the grid's edge.
    const area = windows.length > 0 ? windows.reduce(uniteWindows) : growWindow(wholeWindow(grid), BLOCK_CELLS);
    const near = sites.filter((site) => isWithinRange(area, site));
    const fillForPaths = (): Promise<void> =>
      store.fill({
        elevation: [
          ...sites.map((site) => transmitterSideWindow(area, site)),
          ...windows.map((window) => receiverSideWindow(window, near)),
        ],
        sea: near.flatMap((site) => seaWindows(area, site)),
      });
    return { store, sites, fillForPaths, input: { id: this.#nextId++, shared: store.shared, sources, choices, area } };
  }

  async storeOf(datasetId: string, call: CallOptions): Promise<GroundStore> {
    const dataset = await this.datasets.dataset(datasetId, call);
    const store = this.#stores.get(dataset.id) ?? new GroundStore(this.datasets, dataset);
    this.#stores.set(dataset.id, store);
    return store;
  }
}
