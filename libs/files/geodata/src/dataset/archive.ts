import { createReadStream } from 'node:fs';
import { mkdir, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import type { SourceRole } from '@doseg/api';
import { Fault, messageOf, validated } from '@doseg/fault';
import { draftPath, fileFault } from '@doseg/file-io';
import { parseJson } from '@doseg/text';
import { COASTLINE_VERSION } from '../coastline/shore-edges';
import { filesIn } from '../rasters/files/folder';
import { sidecarsOnDisk } from '../rasters/files/sidecars';
import { shapefileParts } from '../vectors/shapefile';
import type { DataFiles } from './data-files';
import { MANIFEST_SCHEMA, MANIFEST_VERSIONS, type Manifest, changedSources, idOf, sourceReferences } from './manifest';

export interface ArchivedDataset {
  readonly manifest: Manifest;
  readonly files: DataFiles;
}

const MANIFEST_FILE = 'manifest.json';

/** A folder with a copy of every dataset, each in a folder named by its id. Several processes may share it. */
export class Archive {
  constructor(private readonly folder: string) {}

  /** Undefined if the dataset is not here. Its files are hashed again, so a damaged copy is never served. */
  async find(id: string): Promise<ArchivedDataset | undefined> {
    if (!/^[0-9a-f]{64}$/.test(id)) return undefined;
    const home = join(this.folder, id);
    const text = await readFile(join(home, MANIFEST_FILE), 'utf8').catch((cause: unknown) => {
      if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw fileFault(home, 'read', cause);
    });
    if (text === undefined) return undefined;
    try {
      const manifest = parseManifest(text, home);
      const files = filesAt(home, manifest);
      if (idOf(manifest) !== id) throw new Error(`${MANIFEST_FILE} has changed.`);
      const changed = await changedSources(manifest, files);
      if (changed.length > 0) throw new Error(`its files have changed: ${changed.join(', ')}.`);
      return { manifest, files };
    } catch (cause) {
      if (cause instanceof Fault && cause.code === 'precondition') throw cause;
      const message = `The archived dataset in ${home} is damaged: ${messageOf(cause)} Restore it from a backup.`;
      throw new Fault('precondition', message, { cause });
    }
  }

  /** The dataset appears whole and on disk, or not at all. If another process was quicker, its copy stays. */
  async keep(manifest: Manifest, files: DataFiles): Promise<void> {
    const id = idOf(manifest);
    const home = join(this.folder, id);
    const draft = draftPath(home);
    try {
      const folders = new Set([draft]);
      for (const [index, { role, path }] of sourceReferences(files).entries()) {
        for (const [from, to] of await copiesOf(path, sourceAt(draft, index, role, manifest.sources[index].name))) {
          await writeDurably(to, contentOf(from));
          for (let folder = dirname(to); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
        }
      }
      if ((await changedSources(manifest, filesAt(draft, manifest))).length > 0) {
        throw new Fault('conflict', 'A data file changed while it was being archived. Start again when it is whole.');
      }
      await writeDurably(join(draft, MANIFEST_FILE), `${JSON.stringify(manifest, undefined, 2)}\n`);
      for (const folder of folders) await syncFolder(folder);
      await rename(draft, home).catch(async (cause: unknown) => {
        if (!(await this.find(id))) throw cause;
      });
      await syncFolder(this.folder);
    } catch (cause) {
      throw fileFault(this.folder, 'write', cause);
    } finally {
      await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    }
  }
}

function parseManifest(text: string, home: string): Manifest {
  const json = parseJson(text, MANIFEST_FILE) as Partial<Record<keyof Manifest, unknown>>;
  if (!MANIFEST_VERSIONS.some((version) => version === json.version) || json.coastline !== COASTLINE_VERSION) {
    const made = `format ${String(json.version)}, coastline ${String(json.coastline)}`;
    throw new Fault('precondition', `The dataset in ${home} needs the release of Doseg that archived it (${made}).`);
  }
  return validated(MANIFEST_SCHEMA, json, MANIFEST_FILE);
}

/** Each source has a folder, and keeps its name: that can tell its format, its place and its sidecar files. */
function sourceAt(home: string, index: number, role: SourceRole, name: string): string {
  return join(home, `${index + 1}-${role}`, name);
}

function filesAt(home: string, { sources, censusSquareM }: Manifest): DataFiles {
  const terrain: string[] = [];
  const others: Partial<Record<Exclude<SourceRole, 'terrain'>, string>> = {};
  sources.forEach(({ role, name, layer }, index) => {
    const reference = sourceAt(home, index, role, name) + (layer === undefined ? '' : `#${layer}`);
    if (role === 'terrain') terrain.push(reference);
    else others[role] = reference;
  });
  return { terrain, ...others, censusSquareM };
}

/** Every file that is read with a source, and where its copy goes. */
async function copiesOf(path: string, copy: string): Promise<[from: string, to: string][]> {
  if ((await stat(path)).isDirectory())
    return filesIn(path).map(({ name }) => [name, join(copy, relative(path, name))]);
  const paths = [path, ...sidecarsOnDisk(path).map(({ name }) => name), ...(await shapefileParts(path))];
  return [...new Map(paths.map((from) => [basename(from), from]))].map(([name, from]) => [
    from,
    join(dirname(copy), name),
  ]);
}

/** The file is opened only when this is read, so a failure reaches the reader. */
async function* contentOf(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path, { highWaterMark: 1 << 20 });
}

async function writeDurably(path: string, content: string | AsyncIterable<Uint8Array>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'wx', 0o444);
  try {
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Windows and some network file systems cannot do this, and need not. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}
