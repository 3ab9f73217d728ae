import { statOf } from './files/folder';
import { diskFile } from './files/input-file';
import { sidecarsAmong, sidecarsOnDisk } from './files/sidecars';
import { openGeoTiff } from './formats/geotiff';
import type { Layer, ReadOptions } from './layer';

/** What the user names by one path. */
export interface Source {
  readonly path: string;
  readonly layers: readonly Layer[];
  close(): void;
}

export function openSource(path: string, options: ReadOptions = {}): Source {
  const files = [diskFile(path, statOf(path).size), ...sidecarsOnDisk(path)];
  const close = (): void => files.forEach((file) => file.close());
  try {
    return { path, layers: [openGeoTiff(files[0], sidecarsAmong(files)(files[0]), options)], close };
  } catch (error) {
    close();
    throw error;
  }
}
