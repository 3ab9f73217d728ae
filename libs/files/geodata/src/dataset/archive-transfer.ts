// An archived dataset as a stream of its files' pieces, out of one archive and into another.
import { createReadStream } from 'node:fs';
import { mkdir, readdir, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { Fault, invalidInput, messageOf } from '@doseg/fault';
import { draftPath, fileFault } from '@doseg/file-io';
import { Archive, type ArchivedDataset } from './archive';

export interface FilePiece {
  /** In the dataset's folder, with "/" between names. */
  readonly path: string;
  readonly piece: Buffer;
}

const PIECE_BYTES = 1 << 19;

/** Fails before the first piece if the dataset is absent or damaged. */
export async function* archivedPieces(folder: string | undefined, id: string): AsyncGenerator<FilePiece> {
  if (folder === undefined || !(await new Archive(folder).find(id))) {
    throw new Fault('not-found', `The terrain service has no dataset ${id.slice(0, 64)} in its archive.`);
  }
  const home = join(folder, id);
  for (const file of await filesBelow(home)) {
    const path = relative(home, file).replaceAll(sep, '/');
    const content = createReadStream(file, { highWaterMark: PIECE_BYTES });
    for await (const piece of content) yield { path, piece: piece as Buffer };
    if (content.bytesRead === 0) yield { path, piece: Buffer.alloc(0) };
  }
}

async function filesBelow(folder: string): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    files.push(...(entry.isDirectory() ? await filesBelow(path) : [path]));
  }
  return files.sort();
}

/** Datasets on their way into an archive. They wait in a hidden folder, and only what matches its id goes on. */
export class IncomingDatasets {
  private readonly draft: string;
  private readonly ids = new Set<string>();

  constructor(private readonly folder: string) {
    this.draft = draftPath(join(folder, 'incoming'));
  }

  async add(id: string, { path, piece }: FilePiece): Promise<void> {
    const names = path.split('/');
    if (!/^[0-9a-f]{64}$/.test(id) || !names.every(isPlainName)) {
      throw invalidInput(`${JSON.stringify(`${id}/${path}`.slice(0, 200))} is not the name of a dataset's file.`);
    }
    this.ids.add(id);
    const file = join(this.draft, id, ...names);
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, piece, { flag: 'a' });
    } catch (cause) {
      throw fileFault(this.folder, 'write', cause);
    }
  }

  /** Checks them all, and then archives those that the archive lacks. */
  async keep(): Promise<void> {
    const archive = new Archive(this.folder);
    const wanted = new Map<string, ArchivedDataset>();
    for (const id of this.ids) {
      const dataset = await this.checked(id);
      if (!(await archive.find(id).catch(inTheWay))) wanted.set(id, dataset);
    }
    for (const [id, { manifest, files }] of wanted) {
      await archive.keep(manifest, files);
      await rm(join(this.draft, id), { recursive: true });
    }
  }

  /** Removes whatever is still waiting, and the archive's folder if that leaves it empty. */
  async close(): Promise<void> {
    await rm(this.draft, { recursive: true, force: true }).catch(() => undefined);
    await rmdir(this.folder).catch(() => undefined);
  }

  private async checked(id: string): Promise<ArchivedDataset> {
    const dataset = await new Archive(this.draft).find(id).catch((error: unknown) => {
      // The archive's own message names the hidden folder, and advises a backup.
      const { cause } = error as Error;
      throw invalidInput(`Dataset ${id} cannot be archived: ${messageOf(cause ?? error)}`, error);
    });
    if (!dataset) throw invalidInput(`Dataset ${id} cannot be archived: it has no manifest.`);
    return dataset;
  }
}

/** Windows also parts a path at a backslash. */
function isPlainName(name: string): boolean {
  return !['', '.', '..'].includes(name) && !name.includes('\0') && !name.includes(sep);
}

function inTheWay(cause: unknown): never {
  throw new Fault('precondition', `${messageOf(cause)} Move that folder away first.`, { cause });
}
