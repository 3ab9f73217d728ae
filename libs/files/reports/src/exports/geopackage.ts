import type { Database, SqlJsStatic, SqlValue } from 'sql.js';
import { type Feature, type PropertyValue, propertyNames, withArea } from './feature';
import { D96_TM, envelopeOf, geometryBlob } from './geopackage-geometry';
import { GEOPACKAGE_SCHEMA } from './geopackage-schema';

/** One table of a GeoPackage. Its columns are its features' properties. */
export interface FeatureLayer {
  readonly name: string;
  readonly description?: string;
  readonly features: readonly Feature[];
}

/** The format demands a time, and the same inputs must give the same bytes. */
const LAST_CHANGE = '1970-01-01T00:00:00.000Z';

let sqlite: Promise<SqlJsStatic> | undefined;

/** A GeoPackage of MultiPolygon layers in D96/TM. */
export async function geoPackageBytes(layers: readonly FeatureLayer[]): Promise<Uint8Array> {
  sqlite ??= import('sql.js').then(({ default: start }) => start());
  const database = new (await sqlite).Database();
  try {
    database.run(GEOPACKAGE_SCHEMA);
    for (const layer of layers) addLayer(database, layer);
    return database.export();
  } finally {
    database.close();
  }
}

function addLayer(database: Database, { name, description = '', features }: FeatureLayer): void {
  const insert = (table: string, values: SqlValue[]): void => {
    database.run(`INSERT INTO ${quoted(table)} VALUES (${values.map(() => '?').join()})`, values);
  };
  const keys = propertyNames(features);
  const columns = [
    'fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL',
    'geom MULTIPOLYGON',
    ...keys.map((key) => `${quoted(key)} ${columnType(features.map(({ properties }) => properties[key]))}`),
  ];
  database.run(`CREATE TABLE ${quoted(name)} (${columns.join(', ')})`);

  const rows = withArea(features);
  const [west, east, south, north] = envelopeOf(rows.flatMap(({ polygons }) => polygons));
  const bounds = [west, south, east, north].map((bound) => (rows.length > 0 ? bound : null));
  insert('gpkg_contents', [name, 'features', name, description, LAST_CHANGE, ...bounds, D96_TM]);
  insert('gpkg_geometry_columns', [name, 'geom', 'MULTIPOLYGON', D96_TM, 0, 0]);
  for (const { polygons, properties } of rows) {
    insert(name, [null, geometryBlob(polygons), ...keys.map((key) => sqlValue(properties[key]))]);
  }
}

/** Numbers are always REAL, so that a column has one type in every station's file. */
function columnType(values: readonly PropertyValue[]): string {
  const types = new Set(values.filter((value) => value !== null && value !== undefined).map((value) => typeof value));
  if (types.size > 1 || types.has('string')) return 'TEXT';
  return types.has('boolean') ? 'BOOLEAN' : types.has('number') ? 'REAL' : 'TEXT';
}

function sqlValue(value: PropertyValue): SqlValue {
  return typeof value === 'boolean' ? Number(value) : (value ?? null);
}

function quoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}
