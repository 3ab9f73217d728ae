import { decodeText } from '@doseg/text';
import { type InputFile, readWhole } from '../files/input-file';
import type { FindSidecar } from '../files/sidecars';
import type { Layer, ReadOptions } from '../layer';
import { isAsciiGrid, parseAsciiGrid } from './ascii-grid';
import { crsBeside, missingCrs } from './stated-crs';
import { SheetSet, crsInLidarName, crsInSheetName } from './xyz';
import { parsePoints } from './xyz-points';

/** The text files of one source: a layer for each ASCII grid, and one for all XYZ sheets of a coordinate system. */
export function readTextLayers(
  sourceName: string,
  files: readonly InputFile[],
  sidecarsOf: (file: InputFile) => FindSidecar,
  options: ReadOptions,
): Layer[] {
  const grids: Layer[] = [];
  const sets = new Map<string, SheetSet>();
  for (const file of files.toSorted((a, b) => b.size - a.size)) {
    const { name } = file;
    const { text } = decodeText(readWhole(file), name);
    file.close();
    if (isAsciiGrid(text)) {
      grids.push(parseAsciiGrid(text, name, crsBeside(sidecarsOf(file), options) ?? missingCrs(name)));
    } else {
      const epsg = crsBeside(sidecarsOf(file), { ...options, epsg: crsInSheetName(name) ?? options.epsg });
      const lidarEpsg = epsg === undefined ? crsInLidarName(name) : undefined;
      const key = [epsg, lidarEpsg].join();
      const set = sets.get(key) ?? new SheetSet(epsg, lidarEpsg);
      sets.set(key, set);
      set.add(parsePoints(text, name), name);
    }
  }
  return [...grids, ...[...sets.values()].map((set) => set.toLayer(sourceName))];
}
