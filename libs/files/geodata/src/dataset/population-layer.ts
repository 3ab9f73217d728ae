import { invalidInput } from '@doseg/fault';
import {
  CELL_M,
  type Grid,
  cellCount,
  copyCells,
  hasCell,
  intersectWindows,
  tileWindow,
  tilesOver,
  wholeWindow,
} from '@doseg/grid';
import type { RasterSource } from '../rasters/raster-source';
import type { Footprint } from '../vectors/footprint';
import { type CensusOptions, readParcels } from './census-file';
import { type Homeland, spreadCensus } from './census-spread';
import type { Parcel } from './parcel';
import { type TileMaker, tileKey } from './tile-cache';

export interface Ground {
  readonly grid: Grid;
  readonly elevation: TileMaker<Float32Array>;
  readonly territory?: Footprint;
}

/** Enough for a border drawn at 1:10 million. */
const REACH_KM = 5;

export async function populationFromCensus(
  path: string,
  ground: Ground,
  options: CensusOptions,
): Promise<TileMaker<Float32Array>> {
  const { grid, territory } = ground;
  const parcels = await readParcels(path, grid, options);
  const homeland: Homeland = territory
    ? { mask: (window) => territory.mask(window), reachCells: (1000 * REACH_KM) / CELL_M }
    : await terrainAsHomeland(parcels, ground);
  const { tiles, isWider, peopleAbroad } = spreadCensus(parcels, homeland);
  if (isWider) {
    const home = territory ? 'territory' : 'terrain';
    options.onNote?.(`${path}: it covers more than the ${home}, so only the people who live within that are counted.`);
  }
  if (peopleAbroad > 0) {
    const where = territory ? `more than ${REACH_KM} km outside the territory` : 'where there is no terrain';
    options.onNote?.(`${path}: ${Math.ceil(peopleAbroad)} of its people live ${where}, and are not counted.`);
  }
  return tiles;
}

/** The grid's edge is no border: those who live beyond it stay there. Nor is anyone moved out of a gap in the terrain. */
async function terrainAsHomeland(parcels: readonly Parcel[], { grid, elevation }: Ground): Promise<Homeland> {
  const masks = new Map<string, Uint8Array>();
  for (const parcel of parcels) {
    for (const tile of tilesOver(intersectWindows(parcel.window, wholeWindow(grid)))) {
      if (masks.has(tileKey(tile))) continue;
      const { column, row, columns } = tileWindow(tile);
      const heights = await elevation(tile);
      const isGap = (i: number): boolean =>
        Number.isNaN(heights[i]) &&
        hasCell(grid, { column: column + (i % columns), row: row + Math.floor(i / columns) });
      masks.set(
        tileKey(tile),
        new Uint8Array(heights.length).map((_, i) => (isGap(i) ? 0 : 1)),
      );
    }
  }
  return {
    reachCells: 0,
    mask(window) {
      const values = new Uint8Array(cellCount(window)).fill(1);
      for (const tile of tilesOver(window)) {
        const mask = masks.get(tileKey(tile));
        if (mask) copyCells(mask, tileWindow(tile), values, window);
      }
      return values;
    },
  };
}

export function populationFromRaster(raster: RasterSource, path: string): TileMaker<Float32Array> {
  return async (tile) =>
    (await raster.read(tileWindow(tile))).map((people) => {
      if (people < 0) throw invalidInput(`${path}: it holds a negative number of people. Set its no-data value.`);
      return people || 0;
    });
}
