import { invalidInput } from '@doseg/fault';
import { byName, filesIn, statOf } from './files/folder';
import { gunzipped } from './files/gzip';
import { type InputFile, diskFile } from './files/input-file';
import { sidecarsAmong, sidecarsOnDisk } from './files/sidecars';
import { membersOf } from './files/zip';
import { openDted } from './formats/dted';
import { openGeoTiff } from './formats/geotiff';
import { openHgt } from './formats/hgt';
import { FORMAT_NAMES, type Format, formatByName, formatOf } from './formats/recognise';
import type { Layer, ReadOptions } from './layer';
import { LIMITS, checkBytes } from './limits';

/** What the user names by one path: a file, a zip or a folder. */
export interface Source {
  readonly name: string;
  /** In order of priority, which is that of their names. */
  readonly layers: readonly Layer[];
  /** The rasters that were read. */
  readonly files: readonly string[];
  close(): void;
}

interface Found {
  readonly file: InputFile;
  readonly format: Format;
}

/** Every file that a source reaches, and the rasters among them. */
class Contents {
  readonly files: InputFile[] = [];
  readonly rasters: Found[] = [];
  #unpackedBytes = 0;

  constructor(private readonly path: string) {}

  async add(file: InputFile, format: Format | undefined, depth = 0): Promise<void> {
    if (this.files.push(file) > LIMITS.files) {
      throw invalidInput(`${this.path}: it holds more than the limit of ${LIMITS.files} files.`);
    }
    if (format === undefined) return;
    if (depth > 0) this.#unpackedBytes += file.size;
    checkBytes(this.path, 'it unpacks to at least', this.#unpackedBytes, LIMITS.unpackedBytes);
    if (format !== 'zip' && format !== 'gzip') this.rasters.push({ file, format });
    else if (depth >= LIMITS.archiveDepth) {
      throw invalidInput(`${file.name}: archives are nested deeper than the limit of ${LIMITS.archiveDepth}.`);
    } else {
      const members = format === 'zip' ? await membersOf(file) : [gunzipped(file)];
      for (const member of members) await this.add(member, formatByName(member.name), depth + 1);
    }
  }
}

export async function openSource(path: string, options: ReadOptions = {}): Promise<Source> {
  const contents = new Contents(path);
  const close = (): void => contents.files.forEach((file) => file.close());
  try {
    const stats = statOf(path);
    if (stats.isDirectory()) for (const file of filesIn(path)) await contents.add(file, formatByName(file.name));
    else {
      if (stats.size === 0) throw invalidInput(`${path}: the file is empty.`);
      const file = diskFile(path, stats.size);
      for (const sidecar of sidecarsOnDisk(path)) await contents.add(sidecar, undefined);
      await contents.add(file, formatOf(file) ?? (/\.(txt|csv)$/i.test(path) ? 'text' : undefined));
    }
    if (contents.rasters.length === 0) throw invalidInput(`${path}: no raster was found in it (${FORMAT_NAMES}).`);
    const layers = await openLayers(path, contents, options);
    return { name: path, layers, files: contents.rasters.map(({ file }) => file.name), close };
  } catch (error) {
    close();
    throw error;
  }
}

async function openLayers(path: string, { files, rasters }: Contents, options: ReadOptions): Promise<Layer[]> {
  const sidecarsOf = sidecarsAmong(files);
  const layers: Layer[] = [];
  const texts: InputFile[] = [];
  for (const { file, format } of rasters) {
    if (format === 'geotiff') layers.push(await openGeoTiff(file, sidecarsOf(file), options));
    else if (format === 'hgt') layers.push(openHgt(file));
    else if (format === 'dted') layers.push(openDted(file));
    else texts.push(file);
  }
  if (texts.length > 0) {
    const { readTextLayers } = await import('./formats/text');
    layers.push(...readTextLayers(path, texts, sidecarsOf, options));
  }
  return layers.sort(byName);
}

/** Opens them in turn, and leaves none open if one fails. */
export async function openSources(paths: readonly string[], options: ReadOptions = {}): Promise<Source[]> {
  const sources: Source[] = [];
  try {
    for (const path of paths) sources.push(await openSource(path, options));
    return sources;
  } catch (error) {
    for (const source of sources) source.close();
    throw error;
  }
}
