// An upper bound on a distant ground wave in a window. The paths are cut into bands by their distance from the transmitter,
// and Millington's sums take each band at the best ground that any path can meet there.
import { type Method, mfOperation } from '@doseg/act';
import {
  type Cell,
  type Grid,
  RADIANS_PER_DEGREE,
  TILE_CELLS,
  type Window,
  tilesOver,
  windowAround,
} from '@doseg/grid';
import { losslessFieldDbuvm } from '@doseg/p368';
import { sectorOf } from '../point/fan-tiles';
import { alongGeodesic } from '../point/geodesic';
import { ASSUMED_LAND, SEA, groundCode } from '../point/ground-code';
import { groundCurves } from '../point/ground-curves';
import type { GroundMap } from '../point/ground-map';
import { STEPS_PER_KM, placeOf } from '../point/path-plane';
import { siteOf } from '../point/site';
import type { MfSource } from '../point/source';

const BAND_STEPS = TILE_CELLS;
const BAND_KM = BAND_STEPS / STEPS_PER_KM;
/** A place is at most 181 steps from a probe. Up to `FARTHEST_BAND`, the grid stretches that by less than a fifth. */
const AROUND_PROBE_CELLS = 220;
const FARTHEST_BAND = 130;
/** Nearer, a field changes too much within one band. */
const NEAREST_BAND = 4;
/** For the paths that end within a band, and for the grounds between those of `ANY_GROUND`. */
const MARGIN_DB = 3;

/** Far from its start a wave falls a little more slowly over very good land than over sea. */
const ANY_GROUND = [SEA, ASSUMED_LAND, ...[1, 10, 30, 100, 300, 1000, 10_000].map(groundCode)];

/** The tiles under the paths from a transmitter to a window. */
export interface Bands {
  /** From the transmitter outwards, as far as the longest path goes. */
  readonly tiles: readonly Cell[][];
  /** How many bands every path crosses whole. */
  readonly crossed: number;
}

export interface WaveBound {
  /** With the source's offset. */
  readonly levelDbuvm: number;
  readonly crossesAssumedLand: boolean;
}

export const NO_BOUND: WaveBound = { levelDbuvm: Infinity, crossesAssumedLand: false };

/** Undefined for a source that cannot be bounded: a sky wave, or a transmitter that is too near or too far. */
export function bandsUnderPaths(grid: Grid, { station, skyWave }: MfSource, window: Window): Bands | undefined {
  const plane = siteOf(grid, station).groundPlane;
  if (skyWave || !plane.geodesic) return undefined;
  const [siteColumn, siteRow] = placeOf(grid, station);
  const column = Math.max(window.column, Math.min(siteColumn, window.column + window.columns));
  const row = Math.max(window.row, Math.min(siteRow, window.row + window.rows));
  // The nearest place on the grid is not quite the nearest on the Earth.
  const crossed = Math.floor((0.99 * Math.hypot(plane.xOf(column, row), plane.yOf(column, row))) / BAND_STEPS);
  const { fromRad, toRad, longest } = sectorOf(plane, window);
  const count = Math.ceil(longest / BAND_STEPS);
  if (crossed < NEAREST_BAND || count > FARTHEST_BAND) return undefined;

  const tiles = Array.from({ length: count }, (_, band) => {
    const gaps = Math.ceil((toRad - fromRad) * (band + 1));
    const near = new Map<number, Cell>();
    for (let probe = 0; probe < gaps; probe++) {
      const azimuthDeg = (fromRad + ((toRad - fromRad) * (probe + 0.5)) / gaps) / RADIANS_PER_DEGREE;
      const [x, y] = placeOf(grid, alongGeodesic(station, { distanceKm: (band + 0.5) * BAND_KM, azimuthDeg }));
      const around = windowAround({ column: Math.floor(x), row: Math.floor(y) }, AROUND_PROBE_CELLS);
      for (const tile of tilesOver(around)) near.set(tile.row * 4096 + tile.column, tile);
    }
    return [...near.values()];
  });
  return { tiles, crossed };
}

/** The map needs only each tile's ground as a whole. */
export function boundOver({ tiles, crossed }: Bands, map: GroundMap, source: MfSource, { choices }: Method): WaveBound {
  const { station, period, offsetDb } = source;
  const curves = groundCurves(station.frequencyHz, choices);
  const grounds = tiles.map((band) =>
    [...new Set(band.map((tile) => map.uniformCode([tile])))].flatMap((code) => code ?? ANY_GROUND),
  );
  const attenuationDb = (code: number, bands: number): number => curves.table(code).attenuationDb(bands * BAND_KM);
  /** The most that a band can add to a sum which has passed so many bands before it. */
  const bestDb = (band: number, passed: number): number =>
    Math.max(...grounds[band].map((code) => attenuationDb(code, passed + 1) - attenuationDb(code, passed)));

  let greatestDbuvm = -Infinity;
  for (let length = crossed; length <= tiles.length; length++) {
    let sumsDb = 0;
    for (let band = 0; band < length; band++) sumsDb += bestDb(band, band) + bestDb(band, length - 1 - band);
    const losslessDbuvm = losslessFieldDbuvm(mfOperation(station, period).emrpKw, length * BAND_KM);
    greatestDbuvm = Math.max(greatestDbuvm, losslessDbuvm + sumsDb / 2);
  }
  return {
    levelDbuvm: greatestDbuvm + MARGIN_DB + offsetDb,
    crossesAssumedLand: grounds.slice(0, crossed).some((codes) => codes.every((code) => code === ASSUMED_LAND)),
  };
}
