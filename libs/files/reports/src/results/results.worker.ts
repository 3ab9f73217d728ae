import { serveTasks } from '@doseg/concurrency';
import { type GeoTiffOptions, encodeGeoTiff } from '@doseg/geodata';
import type { CellValues, Raster } from '@doseg/grid';
import { renderAnnex } from '../annex/render-annex';
import { geoJsonBytes } from '../exports/geojson';
import { geoPackageBytes } from '../exports/geopackage';
import { type KmlFeature, kmlBytes } from '../exports/kml';
import { vertexCsvBytes } from '../exports/vertex-csv';
import type { MapSheet } from '../map/sheet';

const tasks = {
  annex: renderAnnex,
  geoJson: geoJsonBytes,
  geoPackage: geoPackageBytes,
  geoTiff: ({ raster, ...options }: GeoTiffOptions & { raster: Raster<CellValues> }) => encodeGeoTiff(raster, options),
  kml: ({ features, name }: { features: readonly KmlFeature[]; name: string }) => kmlBytes(features, name),
  map: async (sheet: MapSheet) => (await import('../map/draw-map')).drawMap(sheet),
  vertexCsv: vertexCsvBytes,
};

export type ResultTasks = typeof tasks;
export default serveTasks(tasks);
