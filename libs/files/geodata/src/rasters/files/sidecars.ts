import { readdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { statOf } from './folder';
import { type InputFile, diskFile } from './input-file';

const SIDECAR_ENDINGS = ['.prj', '.tfw', '.tifw', '.tiffw', '.wld', '.aux.xml', '.msk'];

/** The file that lies beside a raster and shares its name, with one of these endings in any letter case. */
export type FindSidecar = (...endings: string[]) => InputFile | undefined;

/** `relief.tif` has `relief.prj`, but `relief.tif.aux.xml`. */
function sidecarNames(name: string, endings: readonly string[]): string[] {
  const stem = name.slice(0, name.length - extname(name).length);
  return endings.flatMap((ending) => [name + ending, stem + ending]).map((path) => path.toLowerCase());
}

export function sidecarsAmong(files: readonly InputFile[]): (raster: InputFile) => FindSidecar {
  const byName = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  return (raster) =>
    (...endings) =>
      sidecarNames(raster.name, endings)
        .map((name) => byName.get(name))
        .find((file) => file !== undefined);
}

/** The files on disk that change how a raster is read. */
export function sidecarsOnDisk(path: string): InputFile[] {
  const wanted = sidecarNames(basename(path), SIDECAR_ENDINGS);
  return namesIn(dirname(path))
    .filter((name) => wanted.includes(name.toLowerCase()))
    .sort()
    .map((name) => diskFile(path.slice(0, -basename(path).length) + name, statOf(join(dirname(path), name)).size));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A file can be readable in a folder that may not be listed.
    return [];
  }
}

const MAX_SIDECAR_BYTES = 1 << 20;

/** Only ASCII matters in a sidecar, so dropping all else reads it in any encoding. */
export function sidecarText(file: InputFile | undefined): string | undefined {
  return file
    ?.read(0, Math.min(file.size, MAX_SIDECAR_BYTES))
    .toString('latin1')
    .replace(/[^\s -~]|\xa0/g, '');
}
