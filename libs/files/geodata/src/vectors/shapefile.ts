import { readdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { invalidInput } from '@doseg/fault';
import { fileFault, readInputFile } from '@doseg/file-io';
import { decodeText } from '@doseg/text';
import { packedFile } from '../rasters/files/input-file';
import { membersOf } from '../rasters/files/zip';
import type { Reading } from '../reading';
import type { Table } from './dbf-table';
import type { StoredLayer } from './feature';
import { chooseLayer } from './layer-choice';
import { MAX_VECTOR_BYTES } from './limits';

/** One of the files that go with a .shp file. */
interface Part {
  readonly name: string;
  readonly bytes: Uint8Array;
}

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

export async function readShapefile(
  shp: Uint8Array,
  path: string,
  inMemory?: Reading['inMemory'],
): Promise<StoredLayer> {
  if (extensionOf(path) !== '.shp') throw invalidInput(`${path}: it is a part of a Shapefile. Name the .shp file.`);
  if (inMemory) {
    const files = [...inMemory].map(([name, bytes]) => ({ name, bytes }));
    return assemble(
      shp,
      path,
      files.filter(({ name }) => isPartOf(path, name)),
    );
  }
  const parts = (await shapefileParts(path)).map(async (name) => ({
    name,
    bytes: await readInputFile(name, MAX_VECTOR_BYTES),
  }));
  return assemble(shp, path, await Promise.all(parts));
}

export async function readZippedShapefile(bytes: Buffer, path: string, layerName?: string): Promise<StoredLayer> {
  const zip = packedFile(path, bytes.length, () => bytes);
  try {
    const members = await membersOf(zip);
    const shapefiles = members.filter(({ name }) => extensionOf(name) === '.shp');
    if (shapefiles.length === 0)
      throw invalidInput(`${path}: the zip holds no Shapefile. Unpack it and name the file.`);
    const layers = shapefiles.map(({ name }) => stemOf(basename(name)));
    const shp = shapefiles[chooseLayer(layers, layerName, path)];
    const others = members.filter(({ name }) => isPartOf(shp.name, name));
    if (others.reduce((sum, other) => sum + other.size, shp.size) > MAX_VECTOR_BYTES) {
      throw invalidInput(`${path}: it unpacks to more than the limit of ${MAX_VECTOR_BYTES >> 20} MiB.`);
    }
    const parts = others.map((part) => ({ name: part.name, bytes: part.read(0, part.size) }));
    return await assemble(shp.read(0, shp.size), shp.name, parts);
  } finally {
    zip.close();
  }
}

async function assemble(shp: Uint8Array, shpName: string, parts: readonly Part[]): Promise<StoredLayer> {
  const [{ parseShapes }, { parseTable }] = await Promise.all([import('./shp-shapes'), import('./dbf-table')]);
  const partOf = (extension: string): Part | undefined => parts.find(({ name }) => extensionOf(name) === extension);
  const textOf = (extension: string): string | undefined => {
    const part = partOf(extension);
    return (part && decodeText(part.bytes, part.name).text.trim()) || undefined;
  };
  const shapes = await parseShapes(shp, shpName);
  const dbf = partOf('.dbf');
  const { records, guessedEncoding }: Table = dbf
    ? await parseTable(dbf.bytes, dbf.name, textOf('.cpg'))
    : { records: shapes.map(() => ({})) };
  if (records.length !== shapes.length) {
    throw invalidInput(`${shpName}: it has ${shapes.length} shapes, but its .dbf file has ${records.length} records.`);
  }
  return {
    crs: textOf('.prj'),
    crsAdvice: 'Put its .prj file beside it',
    guessedEncoding,
    features: records.flatMap((properties, i) => (properties ? { properties, shape: shapes[i] } : [])),
  };
}
