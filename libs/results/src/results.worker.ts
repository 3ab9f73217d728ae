import { renderAnnex } from '@doseg/annex';
import { type KmlFeature, geoJsonBytes, geoPackageBytes, kmlBytes, vertexCsvBytes } from '@doseg/exports';
import type { CellValues, Raster } from '@doseg/grid';
import { drawMap } from '@doseg/map';
import { type GeoTiffOptions, encodeGeoTiff } from '@doseg/rasters';
import { serveTasks } from '@doseg/runtime';

const tasks = {
  annex: renderAnnex,
  geoJson: geoJsonBytes,
  geoPackage: geoPackageBytes,
  geoTiff: ({ raster, ...options }: GeoTiffOptions & { raster: Raster<CellValues> }) => encodeGeoTiff(raster, options),
  kml: ({ features, name }: { features: readonly KmlFeature[]; name: string }) => kmlBytes(features, name),
  map: drawMap,
  vertexCsv: vertexCsvBytes,
};

export type ResultTasks = typeof tasks;
export default serveTasks(tasks);
