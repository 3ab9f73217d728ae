import { Fault } from '@doseg/fault';
import { Archive, type ArchivedDataset } from './archive';
import { checkArchive } from './check-archive';
import { type DataFiles, hasChoices } from './data-files';
import type { Dataset } from './dataset';
import { type Manifest, asVersion1, idOf, manifestOf } from './manifest';
import { openDataset } from './open-dataset';

export interface DatasetsOptions {
  readonly files: DataFiles;
  /** Where every dataset is kept, so that it can be served by its id for good. */
  readonly archiveFolder?: string;
  /** Hears what a user should know of how the files were read. */
  readonly onNote?: (note: string) => void;
  readonly onWarning?: (warning: string) => void;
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

  /** Looks at the disk, whatever is open. An empty id names the current one. */
  checkArchive(id: string): Promise<void> {
    return checkArchive(this.archive, id || this.current.id);
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#archived.values()].map(async (dataset) => (await dataset).close()));
    await this.current.close();
  }
}

/** Checks every file, so that bad input is found before any work. */
export async function openDatasets({ files, archiveFolder, onNote, onWarning }: DatasetsOptions): Promise<Datasets> {
  const archive = archiveFolder === undefined ? undefined : new Archive(archiveFolder);
  const current = await (archive ? archiveAndOpen(archive, files) : openDataset(files));
  for (const note of current.notes) onNote?.(note);
  if (current.warning !== undefined) onWarning?.(current.warning);
  return new Datasets(current, archive);
}

/** It is the copy that is served, so the files given may be replaced while the service runs. */
async function archiveAndOpen(archive: Archive, files: DataFiles): Promise<Dataset> {
  const asked = await manifestOf(files);
  const kept = (await archive.find(idOf(asked))) ?? (await archive.find(idOf(asVersion1(asked))));
  // Bad files must not be archived, and their faults must name them as the user did.
  const opened = await (kept ? openCopy(kept, asked, files) : openDataset(files, asked));
  if (kept && opened.id === idOf(kept.manifest)) return opened;
  await opened.close();
  await archive.keep(opened.manifest, files);
  const copy = await archive.find(opened.id);
  if (!copy) throw new Fault('conflict', `Dataset ${opened.id} was removed from the archive as it was being opened.`);
  return openCopy(copy, asked, files);
}

/**
 * Reads an archived copy by today's rules, which may give it another id. If they refuse files that are already in
 * service, and the user has asked for nothing new, those are served as before: an upgrade must not stop a register.
 */
async function openCopy({ files, manifest }: ArchivedDataset, asked: Manifest, given: DataFiles): Promise<Dataset> {
  const sources = asked.sources.map((source, index) => ({ ...source, name: manifest.sources[index].name }));
  try {
    return await openDataset(files, { ...asked, sources });
  } catch (error) {
    const isUnchanged = manifest.version === 1 && !hasChoices(given);
    if (!(isUnchanged && error instanceof Fault && error.code === 'invalid-input')) throw error;
    const dataset = await openDataset(files, manifest);
    const warning = `The dataset is read as it was when it was archived. As a new one it would be refused: ${error.message}`;
    return { ...dataset, warning };
  }
}

async function openArchived(archive: Archive | undefined, id: string): Promise<Dataset> {
  const kept = await archive?.find(id);
  if (kept) return openDataset(kept.files, kept.manifest);
  throw new Fault(
    'not-found',
    archive
      ? `The terrain service has no dataset ${id.slice(0, 64)} in its archive.`
      : `The terrain service has no dataset ${id.slice(0, 64)}, and it keeps no archive of earlier ones.`,
  );
}
