import { invalidInput } from '@doseg/fault';
import { isUniform } from '@doseg/file-io';
import {
  type Cell,
  type Grid,
  type Window,
  cellCount,
  intersectWindows,
  subgrid,
  tileWindow,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import { isAllSea, seaCells } from '../coastline/coastline';
import type { RasterSource } from '../rasters/raster-source';
import { extentsOf } from '../vectors/extents';
import type { Area } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import type { TileMaker } from './tile-cache';

/** What a sea file says of a window's cells: 0 land, 1 sea, or UNKNOWN. Undefined if it says nothing of any. */
type SeaFile = (window: Window) => Uint8Array | Promise<Uint8Array | 0 | 1 | undefined>;

const UNKNOWN = 2;

/** The sea file where it reaches, and the packaged coastline elsewhere. That is loaded only for a cell that needs it. */
export function seaTiles(grid: Grid, file?: SeaFile): TileMaker<Uint8Array | number> {
  return async (tile) => {
    const window = tileWindow(tile);
    const values = await file?.(window);
    if (typeof values === 'number' || (values && !values.includes(UNKNOWN))) return values;
    const coastline = seaCells(subgrid(grid, window));
    if (values) for (let i = 0; i < values.length; i++) if (values[i] !== UNKNOWN) coastline[i] = values[i];
    return coastline;
  };
}

/** Whether a tile of `seaTiles` is all sea. Undefined if it may hold both sea and land. */
export function wholeTileAtSea(grid: Grid, file?: SeaFile): (tile: Cell) => Promise<boolean | undefined> {
  return async (tile) => {
    const window = tileWindow(tile);
    const values = await file?.(window);
    if (values !== undefined && typeof values !== 'number' && !isUniform(values)) return undefined;
    const value = typeof values === 'object' ? values[0] : (values ?? UNKNOWN);
    return value === UNKNOWN ? isAllSea(subgrid(grid, window)) : value === 1;
  };
}

export async function seaFromMask(mask: RasterSource, path: string, grid: Grid): Promise<SeaFile> {
  const read: SeaFile = async (window) => {
    if (cellCount(intersectWindows(window, wholeWindow(grid))) === 0) return undefined;
    const stored = await mask.readStored(window);
    if (stored === 0 || stored === 1) return stored;
    return stored instanceof Uint8Array && isZerosAndOnes(stored) ? stored : toSea(await mask.read(window), path);
  };
  // A sample shows at once a raster that is no mask, such as the terrain given twice.
  await read(windowAround({ column: grid.columns >> 1, row: grid.rows >> 1 }, 32));
  return read;
}

function isZerosAndOnes(values: Uint8Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] > 1) return false;
  return true;
}

function toSea(values: Float32Array, path: string): Uint8Array {
  const sea = new Uint8Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === 0) continue;
    if (value === 1 || value === 255) sea[i] = 1;
    else if (Number.isNaN(value)) sea[i] = UNKNOWN;
    else throw invalidInput(`${path}: a sea mask has 1 for sea and 0 for land, but this holds ${value}.`);
  }
  return sea;
}

/** Polygons say nothing beyond their own extent. They may have been cut to a box in degrees or in metres. */
export function seaFromPolygons(areas: readonly Area[], grid: Grid): SeaFile {
  const sea = new Footprint(grid, areas);
  const [inDegrees, inMetres] = extentsOf(areas).map((extent) => new Footprint(grid, [extent]));
  return (window) => {
    const known = inMetres.mask(window);
    const values = inDegrees.mask(window).map((inside, i) => (inside && known[i] ? 0 : UNKNOWN));
    sea.paint(values, window, 1);
    return values;
  };
}
