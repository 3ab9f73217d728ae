import { invalidInput } from '@doseg/fault';
import { epsgOfWkt } from '@doseg/grid';
import { type FindSidecar, sidecarText } from '../files/sidecars';
import type { ReadOptions } from '../layer';

/** The system of a raster that does not name its own: that of its `.prj` file, else the one the user gave. */
export function crsBeside(sidecar: FindSidecar, options: ReadOptions): number | undefined {
  if (options.overrideEpsg !== undefined) return options.overrideEpsg;
  const prj = sidecar('.prj');
  return prj ? epsgOfWkt(sidecarText(prj) ?? '', prj.name) : options.epsg;
}

export function missingCrs(name: string): never {
  throw invalidInput(
    `${name}: it names no coordinate system (CRS). Put a .prj file beside it, ` +
      'give --override-crs FILE=EPSG:CODE, or convert it with `doseg terrain build --source-crs EPSG:CODE`.',
  );
}
