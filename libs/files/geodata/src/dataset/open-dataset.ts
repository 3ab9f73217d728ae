import type { LayerName, Outlines } from '@doseg/api';
import { Fault } from '@doseg/fault';
import { type TileValues, intersectWindows, tileWindow, wholeWindow } from '@doseg/grid';
import { openTerrain } from '../rasters/open-terrain';
import type { RasterSource } from '../rasters/raster-source';
import type { DataFiles } from './data-files';
import type { Dataset } from './dataset';
import { type Manifest, idOf, manifestOf } from './manifest';
import { municipalityTiles } from './municipalities';
import { municipalitiesAsPlaces, rankPlaces } from './places';
import { profileOf } from './profile';
import { type Contents, readContents } from './read-contents';
import { Readings } from './readings';
import { seaTiles, wholeTileAtSea } from './sea-layer';
import { settlementsOf } from './settlements';
import { territoryTiles } from './territory-layer';
import { type TileMaker, cachedTiles } from './tile-cache';

type Layers = Partial<Record<LayerName, TileMaker<TileValues | Uint16Array>>>;

/** Enough for a walk along a profile, or along a row of places. Clients keep what they read. */
const TILES_KEPT = 32;

/** Opens and checks every file, by the rules and the choices of the manifest if one is given. */
export async function openDataset(files: DataFiles, known?: Manifest): Promise<Dataset> {
  const asked = known ?? (await manifestOf(files));
  const readings = new Readings(files, asked);
  const terrain = await openTerrain(files.terrain, readings.of('terrain'));
  const rasters = [terrain];
  const close = async (): Promise<void> => {
    for (const raster of rasters) await raster.close();
  };
  try {
    const contents = await readContents(files, asked, { terrain, readings, onOpen: (raster) => rasters.push(raster) });
    const { manifest, notes } = readings;
    const sources = manifest.sources.map(({ role, name, layer, sha256 }) => {
      return { role, name: layer === undefined ? name : `${name}#${layer}`, sha256 };
    });
    const { grid, synthetic } = terrain;
    const info = { id: idOf(manifest), grid, synthetic, sources, censusSquareM: manifest.censusSquareM };
    return { ...info, files, manifest, notes, ...layersOf(terrain, contents), close };
  } catch (error) {
    await close();
    throw error;
  }
}

function layersOf(
  terrain: RasterSource,
  contents: Contents,
): Pick<
  Dataset,
  'territoryWindow' | 'municipalities' | 'tile' | 'isAllSea' | 'conductivity' | 'profile' | 'outlines' | 'settlements'
> {
  const { grid } = terrain;
  const elevation: TileMaker<Float32Array> = (tile) => terrain.read(tileWindow(tile));
  const { sea, territory, population, municipalities = [], places, conductivity } = contents;
  // The territory's tiles are made from these, and are asked for just before them.
  const compactElevation = cachedTiles<TileValues>(
    async (tile) => (await terrain.readStored(tileWindow(tile))) ?? elevation(tile),
    2 * TILES_KEPT,
  );
  const layers: Layers = {
    elevation: compactElevation,
    sea: seaTiles(grid, sea),
    territory: territoryTiles(compactElevation, territory?.footprint),
    population,
    municipality: municipalities.length > 0 ? municipalityTiles(municipalities) : undefined,
  };

  let outlines: Promise<Outlines> | undefined;
  const makeOutlines = async (): Promise<Outlines> => ({
    border: territory?.areas.flat() ?? [],
    municipalities: municipalities.flatMap(({ areas }) => areas.flat()),
    places: await rankPlaces(places ?? municipalitiesAsPlaces(municipalities, grid), {
      grid,
      municipalities,
      population: population && cachedTiles(population, TILES_KEPT),
    }),
  });
  return {
    territoryWindow: intersectWindows(territory?.footprint.window ?? wholeWindow(grid), wholeWindow(grid)),
    municipalities: municipalities.map(({ id, name }) => ({ id, name })),
    async tile(layer, tile) {
      const make = layers[layer];
      if (!make) throw new Fault('precondition', `The dataset has no ${layer} layer.`);
      return make(tile);
    },
    isAllSea: wholeTileAtSea(grid, sea),
    conductivity,
    profile: (from, to) => profileOf(grid, cachedTiles(elevation, TILES_KEPT), from, to),
    outlines: () => (outlines ??= makeOutlines()),
    settlements: () => settlementsOf(places ?? [], grid),
  };
}
