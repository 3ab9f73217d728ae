// Copernicus DEM GLO-90 as the Registry of Open Data on AWS publishes it: one Cloud Optimized GeoTIFF for each square
// degree that has land, all listed in tileList.txt. Its documentation says to take the other squares as sea at 0 m.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { collect, mapConcurrently } from '@doseg/concurrency';
import { readInputFile, writeWholeFile } from '@doseg/file-io';
import { WGS_84, cellCount, intersectWindows } from '@doseg/grid';
import { type Box, windowOfBox } from '../box';
import { packedFile } from '../files/input-file';
import { openGeoTiff } from '../formats/geotiff';
import { OFFICIAL_LATTICE } from '../lattice';
import { type Layer, cutWindow, extentOf, northUp } from '../layer';
import { LIMITS, checkCells } from '../limits';
import { type Source, openSources } from '../open-source';
import { type DownloadOptions, download } from './download';

export const COPERNICUS_URL = 'https://copernicus-dem-90m.s3.amazonaws.com';

export interface CopernicusOptions extends DownloadOptions {
  readonly url: string;
  /** Where tiles are kept. Those already there are not fetched again. */
  readonly folder: string;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** A square degree, by its south-west corner. */
interface Square {
  readonly west: number;
  readonly south: number;
}

const TILE_LIST = 'tileList.txt';
const PIXELS_PER_DEGREE = 1200;
const PARALLEL_DOWNLOADS = 4;

/** The tiles that a box touches as one source, and, if it has any, the squares of open sea as another. */
export async function fetchCopernicus(box: Box, options: CopernicusOptions): Promise<Source[]> {
  const { columns, rows } = windowOfBox(box, OFFICIAL_LATTICE);
  checkCells('The box', columns, rows, LIMITS.terrainCells);
  const failed = new AbortController();
  const shared = { ...options, url: options.url.replace(/\/+$/, ''), signal: failed.signal };
  const listed = await fetchTileList(shared);
  const squares = squaresOf(box);
  const land = squares.filter((square) => listed.has(tileName(square)));
  const sea = squares.filter((square) => !listed.has(tileName(square)));

  let done = 0;
  const fetching = mapConcurrently(land, PARALLEL_DOWNLOADS, async (square) => {
    const path = await fetchTile(tileName(square), shared);
    options.onProgress?.(++done / land.length);
    return path;
  });
  const tiles = await openSources(await collect(fetching).finally(() => failed.abort()));
  const sources: Source[] = [
    {
      name: 'Copernicus GLO-90',
      layers: tiles.flatMap(({ layers }) => layers),
      files: tiles.flatMap(({ files }) => files),
      close: () => tiles.forEach((tile) => tile.close()),
    },
    { name: 'Copernicus GLO-90, open sea', layers: sea.map(seaLayer), files: [], close: () => undefined },
  ];
  return sources.filter(({ layers }) => layers.length > 0);
}

function squaresOf(box: Box): Square[] {
  const squares: Square[] = [];
  for (let south = Math.floor(box.south); south < box.north; south++) {
    for (let west = Math.floor(box.west); west < box.east; west++) squares.push({ west, south });
  }
  return squares;
}

/** A box lies north of the equator and east of Greenwich. "30" is the spacing in tenths of a second. */
function tileName({ west, south }: Square): string {
  return `Copernicus_DSM_COG_30_N${south}_00_E${String(west).padStart(3, '0')}_00_DEM`;
}

/** Sea is told by the list and never by a missing file, so that a wrong address cannot turn land into sea. */
async function fetchTileList(options: CopernicusOptions): Promise<Set<string>> {
  const namesIn = (list: Buffer): Set<string> => new Set(list.toString().match(/Copernicus_DSM_COG_30_\w+_DEM/g));
  const path = await fetchOnce(TILE_LIST, TILE_LIST, options, (list) => {
    if (namesIn(list).size === 0) throw new Error('it lists no GLO-90 tile');
  });
  return namesIn(await readInputFile(path, LIMITS.wholeBytes));
}

function fetchTile(name: string, options: CopernicusOptions): Promise<string> {
  return fetchOnce(`${name}/${name}.tif`, `${name}.tif`, options, async (body) => {
    const layer = await openGeoTiff(
      packedFile('the tile', body.length, () => body),
      () => undefined,
      {},
    );
    checkCells('the tile', layer.columns, layer.rows, 10 * PIXELS_PER_DEGREE ** 2);
    await layer.read(extentOf(layer));
  });
}

/** A file is kept only once it is whole and has passed its check. */
async function fetchOnce(
  key: string,
  fileName: string,
  options: CopernicusOptions,
  check: (body: Buffer) => Promise<void> | void,
): Promise<string> {
  const path = join(options.folder, fileName);
  if (existsSync(path)) return path;
  await writeWholeFile(path, await download(`${options.url}/${key}`, check, options));
  return path;
}

/** On the pixel lattice of the tiles, whose first pixel is centred on their north-west corner. */
function seaLayer(square: Square): Layer {
  const size = 1 / PIXELS_PER_DEGREE;
  const shape = { columns: PIXELS_PER_DEGREE, rows: PIXELS_PER_DEGREE };
  return {
    ...{ ...shape, name: tileName(square), epsg: WGS_84, synthetic: false },
    transform: northUp(square.west - size / 2, square.south + 1 + size / 2, size),
    read(window) {
      const inside = intersectWindows(window, extentOf(shape));
      return Promise.resolve(cutWindow(new Float32Array(cellCount(inside)), inside, window));
    },
  };
}
