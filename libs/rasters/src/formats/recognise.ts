export type Format = 'geotiff' | 'ascii-grid' | 'hgt' | 'dted' | 'xyz' | 'zip';

const BY_NAME: readonly [RegExp, Format][] = [
  [/\.(tiff?|geotiff?|gtiff?|cog)$/i, 'geotiff'],
  [/\.asc$/i, 'ascii-grid'],
  [/\.hgt$/i, 'hgt'],
  [/\.dt[012]$/i, 'dted'],
  [/\.xyz$/i, 'xyz'],
  [/\.zip$/i, 'zip'],
];

export function formatByName(name: string): Format | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** Whether a file is a raster, not vectors or a table. */
export function isRasterFile(path: string): boolean {
  const format = formatByName(path);
  return format !== undefined && format !== 'zip';
}
