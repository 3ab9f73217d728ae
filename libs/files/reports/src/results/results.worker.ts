import { serveTasks } from '@doseg/concurrency';
import { type GeoTiffOptions, encodeGeoTiff } from '@doseg/geodata';
import type { CellValues, Raster } from '@doseg/grid';
import { renderAnnex } from '../annex/render-annex';
import { geoJsonBytes } from '../exports/geojson';
import { geoPackageBytes } from '../exports/geopackage';
import { type KmlFeature, kmlBytes } from '../exports/kml';
import { vertexCsvBytes } from '../exports/vertex-csv';
import type { MapSheet } from '../map/sheet';
import { renderDocument } from '../pdf/document';

const tasks = {
  annex: renderAnnex,
  document: renderDocument,
  geoJson: geoJsonBytes,
  geoPackage: geoPackageBytes,
  geoTiff: ({ raster, ...options }: GeoTiffOptions & { raster: Raster<CellValues> }) => encodeGeoTiff(raster, options),
  kml: ({ features, name }: { features: readonly KmlFeature[]; name: string }) => kmlBytes(features, name),
  map: async (sheet: MapSheet) => (await import('../map/draw-map')).drawMap(sheet),
  printMap: async (sheet: MapSheet) => (await import('../map/print-map')).printMap(sheet),
  vertexCsv: vertexCsvBytes,
};

export type ResultTasks = typeof tasks;
export default serveTasks(tasks);
