import { Fault, invalidInput, messageOf } from '@doseg/fault';
import type { Database, SqlValue } from 'sql.js';
import { ByteCursor } from './byte-cursor';
import { type StoredLayer, type StoredShape, emptyShape, featurePlace } from './feature';
import { chooseLayer } from './layer-choice';
import { checkFeatureCount } from './limits';
import { addWkb } from './wkb';

type Row = Record<string, SqlValue>;

/** The doubles of a geometry's envelope, by the code in its flags. */
const ENVELOPE_DOUBLES = [0, 4, 6, 6, 8];
const JOURNAL_MODE_OFFSET = 18;
const SMALLEST_PAGE_BYTES = 512;

export async function parseGeoPackage(bytes: Uint8Array, path: string, layerName?: string): Promise<StoredLayer> {
  // SQLite would read the rest of a last page that is cut short as zeros.
  if (bytes.length % SMALLEST_PAGE_BYTES !== 0) throw invalidInput(`${path}: it is cut short or damaged.`);
  const { default: initSqlJs } = await import('sql.js');
  // QGIS leaves a file marked for write-ahead logging, which a database in memory cannot use.
  bytes.subarray(JOURNAL_MODE_OFFSET, JOURNAL_MODE_OFFSET + 2).fill(1);
  const database = new (await initSqlJs()).Database(bytes);
  try {
    return readLayer(database, path, layerName);
  } catch (cause) {
    if (cause instanceof Fault) throw cause;
    throw invalidInput(`${path}: it is damaged, or is not a GeoPackage of features: ${messageOf(cause)}.`, cause);
  } finally {
    database.close();
  }
}

function readLayer(database: Database, path: string, layerName?: string): StoredLayer {
  const layers = [...rowsOf(database, 'gpkg_geometry_columns')];
  const names = layers.map((layer) => String(layer.table_name));
  const layer = layers[chooseLayer(names, layerName, path)];
  const system = [...rowsOf(database, 'gpkg_spatial_ref_sys')].find(({ srs_id }) => srs_id === layer.srs_id);
  const features = [];
  for (const { [String(layer.column_name)]: geometry, ...properties } of rowsOf(database, String(layer.table_name))) {
    checkFeatureCount(features.length + 1, path);
    features.push({ properties, shape: shapeOf(geometry, featurePlace(path, features.length)) });
  }
  const isEpsg = String(system?.organization).toUpperCase() === 'EPSG';
  const wkt = Number(layer.srs_id) > 0 && system ? String(system.definition) : undefined;
  return {
    crs: isEpsg ? Number(system?.organization_coordsys_id) : wkt,
    crsAdvice: 'Assign its coordinate system in a GIS and save it again',
    features,
  };
}

/** Only of a real table: a view is a query, which could run for ever. */
function* rowsOf(database: Database, table: string): Generator<Row> {
  const tables = database.exec("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE", [table]);
  if (tables.length === 0) throw new Error(`it has no table ${table}`);
  const statement = database.prepare(`SELECT * FROM "${table.replaceAll('"', '""')}"`);
  while (statement.step()) yield statement.getAsObject();
}

function shapeOf(geometry: SqlValue, place: string): StoredShape {
  const shape = emptyShape();
  if (geometry === null) return shape;
  const cursor = new ByteCursor(geometry instanceof Uint8Array ? geometry : new Uint8Array(), place);
  const [g, p, , flags] = cursor.take(8);
  const envelopeDoubles = ENVELOPE_DOUBLES.at((flags >> 1) & 7);
  if (String.fromCharCode(g, p) !== 'GP' || envelopeDoubles === undefined) {
    throw invalidInput(`${place}: its geometry is damaged.`);
  }
  cursor.skip(8 * envelopeDoubles);
  addWkb(shape, cursor, place);
  return shape;
}
