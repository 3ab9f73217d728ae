import { basename, resolve } from 'node:path';
import { invalidInput } from '@doseg/fault';
import { quoted } from '@doseg/text';
import { splitLayer } from './vectors/layer-choice';

/** A user's word that a file is in another coordinate system than it states. */
export interface CrsOverride {
  /** Its path, or just its name. */
  readonly file: string;
  readonly epsg: number;
}

/** The overriding system of each of some files, if it has one. An override that names none of them is refused. */
export function overridesOf(
  references: readonly string[],
  overrides: readonly CrsOverride[] = [],
): (number | undefined)[] {
  const systems = references.map((): number | undefined => undefined);
  for (const { file, epsg } of overrides) {
    for (const index of indicesOf(file, references)) {
      if ((systems[index] ?? epsg) !== epsg)
        throw invalidInput(`--override-crs gives two systems for ${quoted(file)}.`);
      systems[index] = epsg;
    }
  }
  return systems;
}

/** A file that is named without a layer stands for each of its layers. */
function indicesOf(file: string, references: readonly string[]): number[] {
  const matching = (isIt: (path: string) => boolean): number[] =>
    references.flatMap((reference, index) => ([reference, splitLayer(reference).path].some(isIt) ? index : []));
  const byPath = matching((path) => resolve(path) === resolve(file));
  if (byPath.length > 0) return byPath;
  const byName = matching((path) => basename(path) === file);
  const paths = new Set(byName.map((index) => resolve(splitLayer(references[index]).path)));
  if (paths.size === 1) return byName;
  const cause = paths.size > 1 ? 'may be any of several files' : 'is not one of the data files';
  throw invalidInput(`--override-crs: ${quoted(file)} ${cause}. Name one of: ${references.join(', ')}.`);
}
