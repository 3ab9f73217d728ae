import { existsSync } from 'node:fs';
import { WGS_84, epsgOfWkt } from '@doseg/grid';
import { sidecarText, sidecarsOnDisk } from '../rasters/files/sidecars';

/** A `.prj` file belongs to a file with one of these endings sooner than to a table of the same name. */
const OTHER_OWNERS = ['.shp', '.asc', '.xyz', '.tif', '.tiff'];

export function isCensusTable(path: string): boolean {
  return /\.(csv|tsv|txt)$/i.test(path);
}

/** The grid that a `.prj` file beside a table names. A table's hash does not cover that file, so a manifest needs this. */
export function crsBesideTable(path: string): number | undefined {
  const sharesName = (ending: string): boolean => existsSync(path.replace(/\.\w+$/, ending));
  if (!isCensusTable(path) || OTHER_OWNERS.some(sharesName)) return undefined;
  const prj = sidecarsOnDisk(path).find(({ name }) => /\.prj$/i.test(name));
  try {
    const epsg = prj && epsgOfWkt(sidecarText(prj) ?? '', prj.name);
    return epsg === WGS_84 ? undefined : epsg;
  } finally {
    prj?.close();
  }
}
