import { filesIn, statOf } from '../files/folder';
import { type InputFile, diskFile } from '../files/input-file';
import { membersOf } from '../files/zip';
import { mayBeTextRaster, startsAsTextRaster } from './text-content';

/** `text` is an ESRI ASCII grid or an XYZ sheet: both are met as `.asc` and as `.txt`. */
export type Format = 'geotiff' | 'hgt' | 'dted' | 'text' | 'zip' | 'gzip';

export const FORMAT_NAMES = 'GeoTIFF, ESRI ASCII grid, XYZ, SRTM .hgt or DTED';

const BY_NAME: readonly [RegExp, Format][] = [
  [/\.(tiff?|geotiff?|gtiff?|cog)$/i, 'geotiff'],
  [/\.(asc|xyz)$/i, 'text'],
  [/\.hgt$/i, 'hgt'],
  [/\.dt[012]$/i, 'dted'],
  [/\.zip$/i, 'zip'],
  [/\.(tiff?|asc|xyz|hgt|dt[012])\.gz$/i, 'gzip'],
];

const BY_START: readonly [RegExp, Format][] = [
  [/^(II[*+]\0|MM\0[*+])/, 'geotiff'],
  [/^(UHL1|VOL1|HDR1)/, 'dted'],
  [/^PK/, 'zip'],
  [/^\W*ncols\s/i, 'text'],
];

export function formatByName(name: string): Format | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** An SRTM tile has no header, so only its name tells. */
export function formatOf(file: InputFile): Format | undefined {
  const named = formatByName(file.name);
  if (named === 'hgt') return named;
  const start = file.read(0, Math.min(file.size, 64)).toString('latin1');
  return BY_START.find(([pattern]) => pattern.test(start))?.[1] ?? named;
}

/** Whether a file, or the content of a zip or a folder, is a raster and not vectors or a table. It never throws. */
export async function isRasterFile(path: string): Promise<boolean> {
  const named = formatByName(path);
  if (named !== undefined && named !== 'zip') return true;
  let file: InputFile | undefined;
  try {
    const stats = statOf(path);
    if (stats.isDirectory()) return holdsRasters(filesIn(path));
    file = diskFile(path, stats.size);
    const format = formatOf(file);
    return format === 'zip' ? holdsRasters(await membersOf(file)) : format !== undefined;
  } catch {
    // Whichever reader is tried next will say what is wrong with the file.
    return false;
  } finally {
    file?.close();
  }
}

function holdsRasters(files: readonly InputFile[]): boolean {
  if (files.some(({ name }) => /\.shp$/i.test(name))) return false;
  if (files.some(({ name }) => formatByName(name) !== undefined)) return true;
  return files.some((file) => mayBeTextRaster(file.name) && startsAsTextRaster(file));
}
