import type { SourceRole } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import { type Grid, tileWindow } from '@doseg/grid';
import { quoted } from '@doseg/text';
import { isRasterFile } from '../rasters/formats/recognise';
import { openOnGrid } from '../rasters/open-on-grid';
import type { RasterSource } from '../rasters/raster-source';
import type { Reading } from '../reading';
import type { Area } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import { conductivityFromPolygons, conductivityFromRaster } from './conductivity-layer';
import type { DataFiles } from './data-files';
import { allOrEveryFault } from './every-fault';
import type { Manifest } from './manifest';
import { type Municipality, readMunicipalities } from './municipalities';
import { type StatedPlace, readPlaces } from './places';
import { checkOnTerrain, readPolygons } from './polygon-file';
import { type Ground, populationFromCensus, populationFromRaster } from './population-layer';
import type { Readings } from './readings';
import { seaFromMask, seaFromPolygons } from './sea-layer';
import type { TileMaker } from './tile-cache';

/** What the files that go with the terrain hold. Each is absent without its file. */
export interface Contents {
  readonly sea?: ReturnType<typeof seaFromPolygons>;
  readonly territory?: { readonly areas: Area[]; readonly footprint: Footprint };
  readonly population?: TileMaker<Float32Array>;
  readonly municipalities?: Municipality[];
  readonly places?: StatedPlace[];
  readonly conductivity?: TileMaker<Float32Array>;
}

interface Context {
  readonly terrain: RasterSource;
  readonly readings: Readings;
  /** Is given each raster that must be closed in the end. */
  readonly onOpen: (raster: RasterSource) => void;
}

/** Reads them at once, and tells of every bad one. */
export async function readContents(files: DataFiles, manifest: Manifest, context: Context): Promise<Contents> {
  const { terrain, readings, onOpen } = context;
  const { grid } = terrain;
  const ifGiven = async <Read>(
    role: Exclude<SourceRole, 'terrain'>,
    read: (path: string, reading: Reading) => Promise<Read>,
  ): Promise<Read | undefined> => (files[role] === undefined ? undefined : read(files[role], readings.of(role)[0]));
  const rasterOf = async (path: string, method: 'nearest' | 'sum', reading: Reading): Promise<RasterSource> => {
    const raster = await openOnGrid(path, grid, method, reading);
    onOpen(raster);
    return raster;
  };
  const { censusSquareM, populationField, populationWhere, addRepeatedShapes, nameField } = manifest;
  const isCensus = files.population !== undefined && !(await isRasterFile(files.population));
  if (!isCensus && (populationField ?? populationWhere ?? addRepeatedShapes) !== undefined) {
    throw invalidInput(
      '--population-field, --population-where and --add-repeated-shapes need a table or a vector file as --population.',
    );
  }
  let filesWithNameField = 0;
  const names = { nameField, onNameField: () => filesWithNameField++ };

  const territoryRead = ifGiven('territory', (path, reading) => readTerritory(path, grid, reading));
  const [sea, territory, population, municipalities, places, conductivity] = await allOrEveryFault([
    ifGiven('sea', async (path, reading) =>
      (await isRasterFile(path))
        ? seaFromMask(await rasterOf(path, 'nearest', reading), path, grid)
        : seaFromPolygons(await readAreas(path, 'the sea', reading), grid),
    ),
    territoryRead,
    ifGiven('population', async (path, reading) => {
      if (!isCensus) return populationFromRaster(await rasterOf(path, 'sum', reading), path);
      const footprint = (await territoryRead.catch(() => undefined))?.footprint;
      const ground: Ground = { grid, elevation: (tile) => terrain.read(tileWindow(tile)), territory: footprint };
      const choices = { censusSquareM, populationField, populationWhere, addRepeatedShapes };
      return populationFromCensus(path, ground, { ...reading, ...choices });
    }),
    ifGiven('municipalities', (path, reading) => readMunicipalities(path, grid, { ...reading, ...names })),
    ifGiven('places', (path, reading) => readPlaces(path, grid, { ...reading, ...names })),
    ifGiven('conductivity', async (path, reading) =>
      (await isRasterFile(path))
        ? conductivityFromRaster(await rasterOf(path, 'nearest', reading), path)
        : conductivityFromPolygons(path, grid, reading),
    ),
  ]);
  if (nameField !== undefined && filesWithNameField === 0) {
    throw invalidInput(`--name-field names ${quoted(nameField)}, which no file of municipalities or places has.`);
  }
  return { sea, territory, population, municipalities, places, conductivity };
}

async function readAreas(path: string, what: string, reading: Reading): Promise<Area[]> {
  return (await readPolygons(path, what, { ...reading, borders: {} })).flatMap(({ areas }) => areas);
}

async function readTerritory(path: string, grid: Grid, reading: Reading): Promise<Contents['territory']> {
  const areas = await readAreas(path, 'a territory', reading);
  const footprint = new Footprint(grid, areas);
  checkOnTerrain(path, [footprint.window], grid);
  return { areas, footprint };
}
