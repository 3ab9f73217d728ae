import { invalidInput, rangeFault } from '@doseg/fault';
import { type Grid, TILE_CELLS, cellCount, tileWindow, tilesOver, wholeWindow } from '@doseg/grid';
import { MAPPED_CONDUCTIVITY } from '@doseg/p368';
import { quoted } from '@doseg/text';
import type { RasterSource } from '../rasters/raster-source';
import type { Reading } from '../reading';
import { type Feature, propertyOf } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import { missingProperty, numberIfStated } from './attributes';
import { checkOnTerrain, readPolygons } from './polygon-file';
import type { TileMaker } from './tile-cache';

/** As in the map of ITU-R P.832. */
const PROPERTY = 'gnd_cond';

/** Tiles in mS/m, NaN outside the polygons. Where polygons overlap, the one of smaller extent wins. */
export async function conductivityFromPolygons(
  path: string,
  grid: Grid,
  reading?: Reading,
): Promise<TileMaker<Float32Array>> {
  const zones = (await readPolygons(path, 'a conductivity map', reading))
    .map((feature) => ({ value: conductivityOf(feature), footprint: new Footprint(grid, feature.areas) }))
    .sort((a, b) => cellCount(b.footprint.window) - cellCount(a.footprint.window));
  const windows = zones.map(({ footprint }) => footprint.window);
  checkOnTerrain(path, windows, grid);

  const zonesByRow = new Map<number, typeof zones>();
  return (tile) => {
    const window = tileWindow(tile);
    const inRow =
      zonesByRow.get(tile.row) ??
      zones.filter(
        (_, i) => windows[i].row < window.row + window.rows && window.row < windows[i].row + windows[i].rows,
      );
    zonesByRow.set(tile.row, inRow);
    const values = new Float32Array(TILE_CELLS ** 2).fill(NaN);
    for (const { value, footprint } of inRow) footprint.paint(values, window, value);
    return values;
  };
}

function conductivityOf(feature: Feature): number {
  const stated = propertyOf(feature.properties, [PROPERTY]);
  if (stated === undefined) throw missingProperty(feature, PROPERTY);
  const value = numberIfStated(feature, [PROPERTY]);
  const fault = value === undefined ? `${quoted(String(stated))} is not a number` : conductivityFault(value);
  if (value === undefined || fault !== undefined)
    throw invalidInput(`${feature.place}, "${PROPERTY}": ${fault ?? ''}.`);
  return value;
}

/** Tiles in mS/m, NaN where the raster has no data. Each tile is checked when it is read. */
export async function conductivityFromRaster(raster: RasterSource, path: string): Promise<TileMaker<Float32Array>> {
  const [least, most] = [Math.fround(MAPPED_CONDUCTIVITY.min), MAPPED_CONDUCTIVITY.max];
  const tiles: TileMaker<Float32Array> = async (tile) => {
    const values = await raster.read(tileWindow(tile));
    for (let i = 0; i < values.length; i++) {
      if (!(values[i] < least || values[i] > most)) continue;
      const advice = values[i] <= 0 ? " If it marks cells without a value, set it as the file's no-data value." : '';
      throw invalidInput(
        `${path}: the conductivity ${conductivityFault(Number(values[i].toPrecision(6))) ?? ''}.${advice}`,
      );
    }
    return values;
  };
  for (const tile of tilesOver(wholeWindow(raster.grid))) {
    if ((await tiles(tile)).some((value) => value > 0)) return tiles;
  }
  throw invalidInput(`${path}: it has no conductivity anywhere on the terrain. Check its coordinate system.`);
}

function conductivityFault(value: number): string | undefined {
  const fault = rangeFault(value, MAPPED_CONDUCTIVITY);
  return fault && value > 0 && value < 1 ? `${fault}. If the map is in S/m, multiply it by 1000` : fault;
}
