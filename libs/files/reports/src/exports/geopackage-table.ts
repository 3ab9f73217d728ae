import type { GridPoint, MultiPolygon } from '@doseg/grid';
import type { Database, SqlValue } from 'sql.js';
import type { PropertyValue } from './feature';
import { D96_TM, envelopeOf, geometryBlob, pointBlob } from './geopackage-geometry';

export interface TableDefinition {
  readonly name: string;
  readonly description: string;
  readonly geometry: 'MULTIPOLYGON' | 'POINT';
  /** Each column's type, by its name. A DATE is written as YYYY-MM-DD. */
  readonly columns: readonly (readonly [name: string, type: 'TEXT' | 'REAL' | 'INTEGER' | 'BOOLEAN' | 'DATE'])[];
}

/** The format demands a time, and the same inputs must give the same bytes. */
const LAST_CHANGE = '1970-01-01T00:00:00.000Z';

/** A layer of a GeoPackage that is written row by row, so that its polygons need not all be in memory at once. */
export class GeoPackageTable {
  #bounds?: readonly [west: number, south: number, east: number, north: number];

  constructor(
    private readonly database: Database,
    private readonly definition: TableDefinition,
  ) {
    const columns = [
      'fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL',
      `geom ${definition.geometry}`,
      ...definition.columns.map(([name, type]) => `${quoted(name)} ${type}`),
    ];
    database.run(`CREATE TABLE ${quoted(definition.name)} (${columns.join(', ')})`);
  }

  add(geometry: MultiPolygon | GridPoint, properties: Readonly<Record<string, PropertyValue>>): void {
    const isPoint = 'eastingM' in geometry;
    const [west, east, south, north] = isPoint
      ? [geometry.eastingM, geometry.eastingM, geometry.northingM, geometry.northingM]
      : envelopeOf(geometry);
    const [w, s, e, n] = this.#bounds ?? [west, south, east, north];
    this.#bounds = [Math.min(w, west), Math.min(s, south), Math.max(e, east), Math.max(n, north)];
    const values = this.definition.columns.map(([name]) => sqlValue(properties[name]));
    this.#insert(this.definition.name, [null, isPoint ? pointBlob(geometry) : geometryBlob(geometry), ...values]);
  }

  /** Lists the layer in the file's contents, with the bounds of its rows. */
  finish(): void {
    const { name, description, geometry } = this.definition;
    const bounds = this.#bounds ?? [null, null, null, null];
    this.#insert('gpkg_contents', [name, 'features', name, description, LAST_CHANGE, ...bounds, D96_TM]);
    this.#insert('gpkg_geometry_columns', [name, 'geom', geometry, D96_TM, 0, 0]);
  }

  #insert(table: string, values: SqlValue[]): void {
    this.database.run(`INSERT INTO ${quoted(table)} VALUES (${values.map(() => '?').join()})`, values);
  }
}

function sqlValue(value: PropertyValue): SqlValue {
  return typeof value === 'boolean' ? Number(value) : (value ?? null);
}

function quoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}
