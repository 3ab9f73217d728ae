import { readdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { invalidInput, messageOf } from '@doseg/fault';
import { fileFault, readInputFile } from '@doseg/runtime';
import { decodeText } from '@doseg/text';
import { parseTable } from './dbf-table';
import type { StoredLayer } from './feature';
import { chooseLayer } from './layer-choice';
import { MAX_VECTOR_BYTES } from './limits';
import { parseShapes } from './shp-shapes';

/** The files of one Shapefile besides the .shp, by their extensions in lower case. */
type Parts = ReadonlyMap<string, { readonly name: string; readonly bytes: Uint8Array }>;

const PART_EXTENSIONS = ['.dbf', '.prj', '.cpg'];

const extensionOf = (name: string): string => extname(name).toLowerCase();
const stemOf = (name: string): string => name.slice(0, name.length - extname(name).length);
const isPartOf = (shpName: string, name: string): boolean =>
  stemOf(name) === stemOf(shpName) && PART_EXTENSIONS.includes(extensionOf(name));

/** The files beside a .shp file that are read with it. */
export async function shapefileParts(path: string): Promise<string[]> {
  if (extensionOf(path) !== '.shp') return [];
  const names = await readdir(dirname(path)).catch((cause: unknown) => Promise.reject(fileFault(path, 'read', cause)));
  const parts = names.filter((name) => isPartOf(basename(path), name));
  return parts.sort().map((name) => join(dirname(path), name));
}

export async function readShapefile(shp: Uint8Array, path: string): Promise<StoredLayer> {
  if (extensionOf(path) !== '.shp') throw invalidInput(`${path}: it is a part of a Shapefile. Name the .shp file.`);
  const parts = (await shapefileParts(path)).map(
    async (name) => [extensionOf(name), { name, bytes: await readInputFile(name, MAX_VECTOR_BYTES) }] as const,
  );
  return assemble(shp, path, new Map(await Promise.all(parts)));
}

export async function readZippedShapefile(zip: Uint8Array, path: string, layerName?: string): Promise<StoredLayer> {
  const { unzipSync } = await import('fflate');
  const sizes = new Map<string, number>();
  const unzip = (isWanted: (name: string) => boolean): Record<string, Uint8Array> => {
    try {
      return unzipSync(zip, { filter: ({ name, originalSize }) => (sizes.set(name, originalSize), isWanted(name)) });
    } catch (cause) {
      throw invalidInput(`${path}: the zip is cut short or damaged: ${messageOf(cause)}.`, cause);
    }
  };
  unzip(() => false);
  // macOS adds a hidden twin of every file.
  const shapefiles = [...sizes.keys()].filter((name) => extensionOf(name) === '.shp' && !/(^|\/)\._/.test(name));
  if (shapefiles.length === 0) throw invalidInput(`${path}: the zip holds no Shapefile. Unpack it and name the file.`);
  const layers = shapefiles.map((name) => stemOf(basename(name)));
  const shpName = shapefiles[chooseLayer(layers, layerName, path)];
  const partNames = [...sizes.keys()].filter((name) => isPartOf(shpName, name));
  if ([shpName, ...partNames].reduce((sum, name) => sum + (sizes.get(name) ?? 0), 0) > MAX_VECTOR_BYTES) {
    throw invalidInput(`${path}: it unpacks to more than the limit of ${MAX_VECTOR_BYTES >> 20} MiB.`);
  }
  const files = unzip((name) => name === shpName || partNames.includes(name));
  const parts = partNames.map((name) => [extensionOf(name), { name: `${path}, ${name}`, bytes: files[name] }] as const);
  return assemble(files[shpName], `${path}, ${shpName}`, new Map(parts));
}

function assemble(shp: Uint8Array, shpName: string, parts: Parts): StoredLayer {
  const textOf = (extension: string): string | undefined => {
    const part = parts.get(extension);
    return (part && decodeText(part.bytes, part.name).text.trim()) || undefined;
  };
  const shapes = parseShapes(shp, shpName);
  const dbf = parts.get('.dbf');
  const records = dbf ? parseTable(dbf.bytes, dbf.name, textOf('.cpg')) : shapes.map(() => ({}));
  if (records.length !== shapes.length) {
    throw invalidInput(`${shpName}: it has ${shapes.length} shapes, but its .dbf file has ${records.length} records.`);
  }
  return {
    crs: textOf('.prj'),
    crsAdvice: 'Put its .prj file beside it',
    features: records.flatMap((properties, i) => (properties ? { properties, shape: shapes[i] } : [])),
  };
}
