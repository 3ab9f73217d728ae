import { invalidInput } from '@doseg/fault';
import { WGS_84, systemAtNorthing } from '@doseg/grid';
import { byName, filesIn, statOf } from './files/folder';
import { type InputFile, diskFile } from './files/input-file';
import { sidecarsAmong, sidecarsOnDisk } from './files/sidecars';
import { openDted } from './formats/dted';
import { openGeoTiff } from './formats/geotiff';
import { openHgt } from './formats/hgt';
import { FORMAT_NAMES, formatOf } from './formats/recognise';
import { mayBeTextRaster } from './formats/text-content';
import type { Layer, ReadOptions } from './layer';
import { Contents } from './source-contents';

/** What the user names by one path: a file, a zip or a folder. */
export interface Source {
  readonly name: string;
  /** In order of priority, which is that of their names. */
  readonly layers: readonly Layer[];
  /** The rasters that were read. */
  readonly files: readonly string[];
  close(): void;
}

export async function openSource(path: string, options: ReadOptions = {}): Promise<Source> {
  const contents = new Contents(path, options);
  const close = (): void => contents.files.forEach((file) => file.close());
  try {
    const stats = statOf(path);
    if (stats.isDirectory()) for (const file of filesIn(path)) await contents.addMember(file);
    else {
      if (stats.size === 0) throw invalidInput(`${path}: the file is empty.`);
      const file = diskFile(path, stats.size);
      for (const sidecar of sidecarsOnDisk(path)) await contents.add(sidecar, undefined);
      const asText = /\.gz$/i.test(path) ? 'gzip' : 'text';
      await contents.add(file, formatOf(file) ?? (mayBeTextRaster(path) ? asText : undefined));
    }
    const { rasters, passedOver } = contents;
    if (rasters.length === 0) {
      throw invalidInput(`${path}: no raster was found in it (${FORMAT_NAMES}). ${passedOver ?? ''}`.trim());
    }
    if (passedOver !== undefined) options.onNote?.(`${path}: it holds other texts too. ${passedOver}`);
    const layers = await openLayers(path, contents, options);
    return { name: path, layers, files: rasters.map(({ file }) => file.name), close };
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
    if ((format === 'hgt' || format === 'dted') && (options.overrideEpsg ?? WGS_84) !== WGS_84) {
      throw invalidInput(`${file.name}: SRTM and DTED tiles are always in WGS 84, so --override-crs cannot apply.`);
    }
    if (format === 'geotiff') layers.push(await openGeoTiff(file, sidecarsOf(file), options));
    else if (format === 'hgt') layers.push(openHgt(file));
    else if (format === 'dted') layers.push(openDted(file));
    else texts.push(file);
  }
  if (texts.length > 0) {
    const { readTextLayers } = await import('./formats/text');
    layers.push(...readTextLayers(path, texts, sidecarsOf, options));
  }
  return layers.map((layer) => ({ ...layer, epsg: systemAtNorthing(layer.epsg, layer.transform[3]) })).sort(byName);
}

/** Opens them in turn, each with its own options, and leaves none open if one fails. */
export async function openSources(paths: readonly string[], options: readonly ReadOptions[] = []): Promise<Source[]> {
  const sources: Source[] = [];
  try {
    for (const [index, path] of paths.entries()) sources.push(await openSource(path, options.at(index)));
    return sources;
  } catch (error) {
    for (const source of sources) source.close();
    throw error;
  }
}
