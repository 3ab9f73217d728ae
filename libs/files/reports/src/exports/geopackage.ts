import type { Database, SqlJsStatic } from 'sql.js';
import { type Feature, type PropertyValue, propertyNames, withArea } from './feature';
import { GEOPACKAGE_SCHEMA } from './geopackage-schema';
import { GeoPackageTable } from './geopackage-table';

/** One table of a GeoPackage. Its columns are its features' properties. */
export interface FeatureLayer {
  readonly name: string;
  readonly description?: string;
  readonly features: readonly Feature[];
}

let sqlite: Promise<SqlJsStatic> | undefined;

/** A GeoPackage of MultiPolygon layers in D96/TM. */
export function geoPackageBytes(layers: readonly FeatureLayer[]): Promise<Uint8Array> {
  return buildGeoPackage((database) => {
    for (const layer of layers) addLayer(database, layer);
  });
}

/** A GeoPackage with the tables that `fill` adds. */
export async function buildGeoPackage(fill: (database: Database) => Promise<void> | void): Promise<Uint8Array> {
  sqlite ??= import('sql.js').then(({ default: start }) => start());
  const database = new (await sqlite).Database();
  try {
    database.run(GEOPACKAGE_SCHEMA);
    await fill(database);
    return database.export();
  } finally {
    database.close();
  }
}

function addLayer(database: Database, { name, description = '', features }: FeatureLayer): void {
  const columns = propertyNames(features).map(
    (key) => [key, columnType(features.map(({ properties }) => properties[key]))] as const,
  );
  const table = new GeoPackageTable(database, { name, description, geometry: 'MULTIPOLYGON', columns });
  for (const { polygons, properties } of withArea(features)) table.add(polygons, properties);
  table.finish();
}

/** Numbers are always REAL, so that a column has one type in every station's file. */
function columnType(values: readonly PropertyValue[]): 'TEXT' | 'BOOLEAN' | 'REAL' {
  const types = new Set(values.filter((value) => value !== null && value !== undefined).map((value) => typeof value));
  if (types.size > 1 || types.has('string')) return 'TEXT';
  return types.has('boolean') ? 'BOOLEAN' : types.has('number') ? 'REAL' : 'TEXT';
}
