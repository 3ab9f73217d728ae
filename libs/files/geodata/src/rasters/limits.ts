import { invalidInput } from '@doseg/fault';

const GIB = 2 ** 30;

/** Far above national use: Slovenia is 4 million cells at 100 m, and 1,700 million at 5 m. */
export const LIMITS = {
  /** A GeoTIFF or a zip on disk. Neither is held in memory. */
  fileBytes: 32 * GIB,
  /** What must be held whole: a text grid, a member of a zip, or one tile or strip of a GeoTIFF. */
  wholeBytes: 500 * 2 ** 20,
  /** The tags of one GeoTIFF, which are mostly its lists of tiles. */
  tagBytes: 256 * 2 ** 20,
  /** All the zipped rasters of one source, unpacked. */
  unpackedBytes: 2 * GIB,
  /** In one folder or zip. */
  files: 20_000,
  /** A zip of zipped tiles is two deep. */
  archiveDepth: 2,
  /** Of one file, at its own resolution. */
  sourceCells: 4e9,
  /** Of a text grid, or of all the XYZ sheets of one source. */
  textCells: 2e8,
  /** Of the 100 m terrain made from all sources. */
  terrainCells: 2e8,
} as const;

export function checkBytes(place: string, what: string, bytes: number, limit: number): void {
  const inMib = (value: number): number => Math.ceil(value / 2 ** 20);
  if (bytes > limit)
    throw invalidInput(`${place}: ${what} ${inMib(bytes)} MiB, over the limit of ${inMib(limit)} MiB.`);
}

export function checkCells(place: string, columns: number, rows: number, limit: number, advice = ''): void {
  if (!Number.isInteger(columns) || !Number.isInteger(rows) || columns < 1 || rows < 1) {
    throw invalidInput(`${place}: a raster cannot have ${columns} × ${rows} cells.`);
  }
  if (columns * rows > limit) {
    throw invalidInput(`${place}: ${columns} × ${rows} cells are over the limit of ${limit / 1e6} million.${advice}`);
  }
}
