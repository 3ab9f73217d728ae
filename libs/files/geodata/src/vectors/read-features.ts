import { stat } from 'node:fs/promises';
import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { decodeText } from '@doseg/text';
import type { Reading } from '../reading';
import type { Feature, StoredLayer } from './feature';
import { parseGeoJson } from './geojson';
import { parseGeoPackage } from './geopackage';
import { splitLayer } from './layer-choice';
import { MAX_VECTOR_BYTES } from './limits';
import { placeOnGrid } from './placement';
import { readShapefile, readZippedShapefile } from './shapefile';

/** The features of a GeoJSON file, a Shapefile or KML, zipped or not, or a GeoPackage. `FILE#LAYER` names one of several. */
export async function readFeatures(reference: string, reading?: Reading): Promise<Feature[]> {
  return placeOnGrid(await readLayer(reference, reading), reference);
}

/** The same, still in the file's own coordinates. */
export async function readLayer(
  reference: string,
  { onNote, overrideEpsg, inMemory }: Reading = {},
): Promise<StoredLayer> {
  const { path, layer } = splitLayer(reference);
  const bytes = inMemory ? inMemory.get(path) : await readInputFile(path, MAX_VECTOR_BYTES);
  if (!bytes) throw invalidInput(`${path}: it is not among the uploaded files.`);
  const stored = await parse(bytes, path, layer, inMemory);
  if (stored.guessedEncoding !== undefined) {
    onNote?.(
      `${path}: it is not UTF-8, and was read as ${stored.guessedEncoding}. If names look wrong, save it as UTF-8.`,
    );
  }
  return { ...stored, crs: overrideEpsg ?? stored.crs };
}

async function parse(
  bytes: Buffer,
  path: string,
  layer?: string,
  inMemory?: Reading['inMemory'],
): Promise<StoredLayer> {
  const start = bytes.toString('latin1', 0, 16);
  if (start.startsWith('PK') && /\.kmz$/i.test(path)) return (await import('./kml')).readKmz(bytes, path);
  if (start.startsWith('PK')) return readZippedShapefile(bytes, path, layer);
  if (start.startsWith('\0\0\x27\x0a') || /\.(shp|dbf|prj)$/i.test(path)) return readShapefile(bytes, path, inMemory);
  if (start.startsWith('SQLite format 3')) {
    if (!inMemory) await refuseUnsavedChanges(path);
    return parseGeoPackage(bytes, path, layer);
  }
  if (bytes.length === 0) throw invalidInput(`${path}: it is empty.`);
  if (/^[\s\0\xef\xbb\xbf\xfe\xff]*[{[]/.test(bytes.toString('latin1', 0, 1000))) {
    const { text, encoding, guessed } = decodeText(bytes, path);
    return { ...parseGeoJson(text, path), guessedEncoding: guessed ? encoding : undefined };
  }
  if (/<(\w+:)?kml[\s>]/.test(bytes.toString('latin1', 0, 4000).replaceAll('\0', '')))
    return (await import('./kml')).parseKml(bytes, path);
  throw invalidInput(`${path}: it is not GeoJSON, a Shapefile, a GeoPackage or KML.`);
}

/** SQLite keeps the latest changes in a second file until the program that made them closes the first. */
async function refuseUnsavedChanges(path: string): Promise<void> {
  const log = await stat(`${path}-wal`).catch(() => undefined);
  if (log && log.size > 0) {
    throw invalidInput(`${path}: some of its changes are still in ${path}-wal. Close it in the program that edits it.`);
  }
}
