import type { LayerName, Outlines } from '@doseg/api';
import { Fault } from '@doseg/fault';
import { type Grid, type TileValues, intersectWindows, tileWindow, wholeWindow } from '@doseg/grid';
import { isRasterFile } from '../rasters/formats/recognise';
import { openOnGrid } from '../rasters/open-on-grid';
import { openTerrain } from '../rasters/open-terrain';
import type { RasterSource } from '../rasters/raster-source';
import type { Area } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import { conductivityFromPolygons, conductivityFromRaster } from './conductivity-layer';
import type { DataFiles } from './data-files';
import type { Dataset } from './dataset';
import { allOrEveryFault } from './every-fault';
import { type Manifest, idOf, manifestOf } from './manifest';
import { municipalityTiles, readMunicipalities } from './municipalities';
import { municipalitiesAsPlaces, rankPlaces, readPlaces } from './places';
import { checkOnTerrain, readPolygons } from './polygon-file';
import { type Ground, type PopulationLayer, populationFromCensus, populationFromRaster } from './population-layer';
import { profileOf } from './profile';
import { seaFromMask, seaFromPolygons, seaTiles } from './sea-layer';
import { territoryTiles } from './territory-layer';
import { type TileMaker, cachedTiles } from './tile-cache';

type Layers = Partial<Record<LayerName, TileMaker<TileValues | Uint16Array>>>;
type OpenRaster = (path: string, method: 'nearest' | 'sum') => Promise<RasterSource>;

/** Enough for a walk along a profile, or along a row of places. Clients keep what they read. */
const TILES_KEPT = 32;

/** Opens and checks every file. The manifest may be given where it has been worked out already. */
export async function openDataset(files: DataFiles, known?: Manifest): Promise<Dataset> {
  const manifest = known ?? (await manifestOf(files));
  const terrain = await openTerrain(files.terrain);
  const rasters = [terrain];
  const close = async (): Promise<void> => {
    for (const raster of rasters) await raster.close();
  };
  const openRaster: OpenRaster = async (path, method) => {
    const raster = await openOnGrid(path, terrain.grid, method);
    rasters.push(raster);
    return raster;
  };
  try {
    const { censusSquareM } = manifest;
    const contents = await openLayers({ ...files, censusSquareM }, terrain, openRaster);
    const sources = manifest.sources.map(({ role, name, layer, sha256 }) => {
      return { role, name: layer === undefined ? name : `${name}#${layer}`, sha256 };
    });
    const { grid, synthetic } = terrain;
    return { id: idOf(manifest), grid, synthetic, sources, censusSquareM, files, ...contents, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function openLayers(
  files: DataFiles & { censusSquareM: number },
  terrain: RasterSource,
  openRaster: OpenRaster,
): Promise<
  Pick<Dataset, 'territoryWindow' | 'municipalities' | 'notes' | 'tile' | 'conductivity' | 'profile' | 'outlines'>
> {
  const { grid } = terrain;
  const elevation: TileMaker<Float32Array> = (tile) => terrain.read(tileWindow(tile));
  const notes: string[] = [];
  const addNote = (note: string): number => notes.push(note);
  const territoryRead = ifGiven(files.territory, (path) => readTerritory(path, grid, addNote));
  const [sea, territory, population, municipalities = [], places, conductivity] = await allOrEveryFault([
    ifGiven(files.sea, async (path) =>
      (await isRasterFile(path))
        ? seaFromMask(await openRaster(path, 'nearest'), path, grid)
        : seaFromPolygons(await readAreas(path, 'the sea', addNote), grid),
    ),
    territoryRead,
    ifGiven(files.population, async (path): Promise<PopulationLayer> => {
      if (await isRasterFile(path)) return populationFromRaster(await openRaster(path, 'sum'), path);
      const ground: Ground = { grid, elevation, territory: (await territoryRead.catch(() => undefined))?.footprint };
      return populationFromCensus(path, files.censusSquareM, ground);
    }),
    ifGiven(files.municipalities, (path) => readMunicipalities(path, grid, addNote)),
    ifGiven(files.places, (path) => readPlaces(path, grid, addNote)),
    ifGiven(files.conductivity, async (path) =>
      (await isRasterFile(path))
        ? conductivityFromRaster(await openRaster(path, 'nearest'), path)
        : conductivityFromPolygons(path, grid),
    ),
  ]);
  // The territory's tiles are made from these, and are asked for just before them.
  const compactElevation = cachedTiles<TileValues>(
    async (tile) => (await terrain.readStored(tileWindow(tile))) ?? elevation(tile),
    2 * TILES_KEPT,
  );
  const layers: Layers = {
    elevation: compactElevation,
    sea: seaTiles(grid, sea),
    territory: territoryTiles(compactElevation, territory?.footprint),
    population: population?.tiles,
    municipality: municipalities.length > 0 ? municipalityTiles(municipalities) : undefined,
  };

  let outlines: Promise<Outlines> | undefined;
  const makeOutlines = async (): Promise<Outlines> => ({
    border: territory?.areas.flat() ?? [],
    municipalities: municipalities.flatMap(({ areas }) => areas.flat()),
    places: await rankPlaces(places ?? municipalitiesAsPlaces(municipalities, grid), {
      grid,
      municipalities,
      population: population && cachedTiles(population.tiles, TILES_KEPT),
    }),
  });
  return {
    territoryWindow: intersectWindows(territory?.footprint.window ?? wholeWindow(grid), wholeWindow(grid)),
    municipalities: municipalities.map(({ id, name }) => ({ id, name })),
    // Sorted, since the files are read at once.
    notes: [...(population?.notes ?? []), ...notes.toSorted()],
    async tile(layer, tile) {
      const make = layers[layer];
      if (!make) throw new Fault('precondition', `The dataset has no ${layer} layer.`);
      return make(tile);
    },
    conductivity,
    profile: (from, to) => profileOf(grid, cachedTiles(elevation, TILES_KEPT), from, to),
    outlines: () => (outlines ??= makeOutlines()),
  };
}

async function ifGiven<Read>(
  path: string | undefined,
  read: (path: string) => Promise<Read>,
): Promise<Read | undefined> {
  return path === undefined ? undefined : read(path);
}

async function readAreas(path: string, what: string, onNote: (note: string) => void): Promise<Area[]> {
  return (await readPolygons(path, what, { borders: { onNote } })).flatMap(({ areas }) => areas);
}

async function readTerritory(
  path: string,
  grid: Grid,
  onNote: (note: string) => void,
): Promise<{ areas: Area[]; footprint: Footprint }> {
  const areas = await readAreas(path, 'a territory', onNote);
  const footprint = new Footprint(grid, areas);
  checkOnTerrain(path, [footprint.window], grid);
  return { areas, footprint };
}
