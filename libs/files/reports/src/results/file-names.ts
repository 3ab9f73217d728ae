/** Every file that a result can have. Any other file in a station's folder is the user's. */
export const FILE_NAMES = [
  'annex.pdf',
  'coverage.csv',
  'coverage.geojson',
  'coverage.gpkg',
  'coverage.kml',
  'difference.geojson',
  'difference.png',
  'field.tif',
  'generalised.csv',
  'generalised.geojson',
  'limiter.tif',
  'map.png',
  'municipalities.csv',
  'stations.json',
  'status.tif',
  'summary.json',
] as const;
export type FileName = (typeof FILE_NAMES)[number];

export interface ResultFile {
  readonly name: FileName;
  readonly bytes: Uint8Array;
}

const MEDIA_TYPES: Record<string, string> = {
  csv: 'text/csv; charset=utf-8',
  geojson: 'application/geo+json',
  gpkg: 'application/geopackage+sqlite3',
  json: 'application/json',
  kml: 'application/vnd.google-earth.kml+xml',
  pdf: 'application/pdf',
  png: 'image/png',
  txt: 'text/plain; charset=iso-8859-1',
  tif: 'image/tiff',
};

export function mediaTypeOf(name: string): string {
  return MEDIA_TYPES[name.slice(name.indexOf('.') + 1)];
}

export const FORMATS = ['geojson', 'gpkg', 'kml', 'csv', 'pdf'] as const;
export type Format = (typeof FORMATS)[number];

/** What each format adds to a result. GeoJSON is in every result. */
export const FILES_OF_FORMAT: Record<Format, readonly FileName[]> = {
  geojson: [],
  gpkg: ['coverage.gpkg'],
  kml: ['coverage.kml'],
  csv: ['coverage.csv', 'generalised.csv'],
  pdf: ['annex.pdf'],
};
