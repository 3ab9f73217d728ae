import { mapConcurrently } from '@doseg/concurrency';
import { type RegistryClient, polygonsFromArtifact } from '@doseg/evaluation';
import { toGridPoint } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';
import { GeoPackageTable, type TableDefinition, buildGeoPackage } from '@doseg/reports';
import { readContour } from '../areas/recorded-contour';
import type { OnProgress } from '../proposals/progress';
import { COLUMNS, type Kind } from './columns';

const CONTOURS_AT_ONCE = 3;

const TYPES: Record<Kind, TableDefinition['columns'][number][1]> = {
  ...{ text: 'TEXT', word: 'TEXT', boolean: 'BOOLEAN', date: 'DATE' },
  ...{ number: 'REAL', area: 'REAL', share: 'REAL', count: 'INTEGER', id: 'INTEGER' },
};

/** Each is read by the number that its row has, so a change in the meantime cannot part a contour from its figures. */
const AREA_LAYERS = [
  { name: 'evaluated', description: 'The exact contour of each latest evaluation', key: 'evaluationId' },
  { name: 'legal', description: 'Each legal area, as determined or adopted', key: 'determinationId' },
] as const;

export interface Reading {
  readonly registry: RegistryClient;
  readonly call: CallOptions;
  readonly onProgress: OnProgress;
}

/** Every layer has every column. Only a few contours are held at a time, beside the file itself. */
export function reportGeoPackage(rows: readonly ReportRow[], reading: Reading): Promise<Uint8Array> {
  const columns = COLUMNS.map(({ field, kind }) => [field, TYPES[kind]] as const);
  const areasOf = (key: 'evaluationId' | 'determinationId'): { row: ReportRow; id: number }[] =>
    rows.flatMap((row) => (row[key] === undefined ? [] : { row, id: row[key] }));
  const areaCount = AREA_LAYERS.reduce((count, { key }) => count + areasOf(key).length, 0);

  return buildGeoPackage(async (database) => {
    const description = "Each station's site";
    const sites = new GeoPackageTable(database, { name: 'stations', description, geometry: 'POINT', columns });
    for (const row of rows) sites.add(toGridPoint(row), { ...row });
    sites.finish();

    let done = 0;
    for (const { key, ...layer } of AREA_LAYERS) {
      const table = new GeoPackageTable(database, { ...layer, geometry: 'MULTIPOLYGON', columns });
      const contours = mapConcurrently(areasOf(key), CONTOURS_AT_ONCE, async ({ row, id }) => ({
        row,
        polygons: polygonsFromArtifact(await readContour(reading, { $case: key, value: id })),
      }));
      for await (const { row, polygons } of contours) {
        if (polygons.length > 0) table.add(polygons, { ...row });
        reading.onProgress(++done / areaCount);
      }
      table.finish();
    }
  });
}
