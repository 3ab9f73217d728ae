import { Fault } from '@doseg/fault';
import { Archive } from './archive';
import type { DataFiles } from './data-files';
import type { Dataset } from './dataset';
import { idOf, manifestOf } from './manifest';
import { openDataset } from './open-dataset';

export interface DatasetsOptions {
  readonly files: DataFiles;
  /** Where every dataset is kept, so that it can be served by its id for good. */
  readonly archiveFolder?: string;
  /** Hears what a user should know of how the files were read. */
  readonly onNote?: (note: string) => void;
}

/** The dataset of the given files, and all those of the archive. */
export class Datasets {
  /** Datasets change a few times a year, so each stays open once it is asked for. */
  readonly #archived = new Map<string, Promise<Dataset>>();

  constructor(
    readonly current: Dataset,
    private readonly archive?: Archive,
  ) {}

  /** An empty id names the current one. */
  get(id: string): Promise<Dataset> {
    if (id === '' || id === this.current.id) return Promise.resolve(this.current);
    let dataset = this.#archived.get(id);
    if (!dataset) {
      dataset = openArchived(this.archive, id);
      this.#archived.set(id, dataset);
      // Another replica may yet archive it.
      dataset.catch(() => this.#archived.delete(id));
    }
    return dataset;
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#archived.values()].map(async (dataset) => (await dataset).close()));
    await this.current.close();
  }
}

/** Checks every file, so that bad input is found before any work. */
export async function openDatasets({ files, archiveFolder, onNote }: DatasetsOptions): Promise<Datasets> {
  const archive = archiveFolder === undefined ? undefined : new Archive(archiveFolder);
  const current = await (archive ? archiveAndOpen(archive, files) : openDataset(files));
  for (const note of current.notes) onNote?.(note);
  return new Datasets(current, archive);
}

/** It is the copy that is served, so the files given may be replaced while the service runs. */
async function archiveAndOpen(archive: Archive, files: DataFiles): Promise<Dataset> {
  const manifest = await manifestOf(files);
  const kept = await archive.find(idOf(manifest));
  if (kept) return openDataset(kept.files, kept.manifest);
  // Bad files must not be archived, and their faults must name them as the user did.
  await (await openDataset(files, manifest)).close();
  await archive.keep(manifest, files);
  return openArchived(archive, idOf(manifest));
}

async function openArchived(archive: Archive | undefined, id: string): Promise<Dataset> {
  const kept = await archive?.find(id);
  if (kept) return openDataset(kept.files, kept.manifest);
  const where = archive ? ' in its archive' : ', and it keeps no archive of earlier ones';
  throw new Fault('not-found', `The terrain service has no dataset ${id.slice(0, 64)}${where}.`);
}
