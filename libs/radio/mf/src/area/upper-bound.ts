// An upper bound on a distant ground wave in a window. The paths are cut into stretches by their distance from the transmitter,
// and Millington's sums take each stretch at the best ground that any path can meet there.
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

const STRETCH_STEPS = TILE_CELLS;
const STRETCH_KM = STRETCH_STEPS / STEPS_PER_KM;
/** A place is at most 181 steps from a sample. Up to `FARTHEST_STRETCH`, the grid's scale adds less than a fifth to that. */
const AROUND_SAMPLE_CELLS = 220;
const FARTHEST_STRETCH = 130;
/** Nearer, a field changes too much within one stretch. */
const NEAREST_STRETCH = 4;
/** For the paths that end within a stretch, and for the grounds between those of `ANY_GROUND`. */
const MARGIN_DB = 3;

/** Far from its start a wave falls a little more slowly over very good land than over sea. */
const ANY_GROUND = [SEA, ASSUMED_LAND, ...[1, 10, 30, 100, 300, 1000, 10_000].map(groundCode)];

/** The tiles under the paths from a transmitter to a window. */
export interface Stretches {
  /** From the transmitter outwards, as far as the longest path goes. */
  readonly tiles: readonly Cell[][];
  /** How many stretches every path crosses whole. */
  readonly crossed: number;
}

export interface WaveBound {
  /** With the source's offset. */
  readonly levelDbuvm: number;
  readonly crossesAssumedLand: boolean;
}

export const NO_BOUND: WaveBound = { levelDbuvm: Infinity, crossesAssumedLand: false };

/** Undefined for a source that cannot be bounded: a sky wave, or a transmitter that is too near or too far. */
export function stretchesUnderPaths(grid: Grid, { station, skyWave }: MfSource, window: Window): Stretches | undefined {
  const plane = siteOf(grid, station).groundPlane;
  if (skyWave || !plane.geodesic) return undefined;
  const [siteColumn, siteRow] = placeOf(grid, station);
  const column = Math.max(window.column, Math.min(siteColumn, window.column + window.columns));
  const row = Math.max(window.row, Math.min(siteRow, window.row + window.rows));
  // The nearest place on the grid is not quite the nearest on the Earth.
  const crossed = Math.floor((0.99 * Math.hypot(plane.xOf(column, row), plane.yOf(column, row))) / STRETCH_STEPS);
  const { fromRad, toRad, longest } = sectorOf(plane, window);
  const count = Math.ceil(longest / STRETCH_STEPS);
  if (crossed < NEAREST_STRETCH || count > FARTHEST_STRETCH) return undefined;

  const tiles = Array.from({ length: count }, (_, stretch) => {
    const gaps = Math.ceil((toRad - fromRad) * (stretch + 1));
    const near = new Map<number, Cell>();
    for (let sample = 0; sample < gaps; sample++) {
      const azimuthDeg = (fromRad + ((toRad - fromRad) * (sample + 0.5)) / gaps) / RADIANS_PER_DEGREE;
      const [x, y] = placeOf(grid, alongGeodesic(station, { distanceKm: (stretch + 0.5) * STRETCH_KM, azimuthDeg }));
      const around = windowAround({ column: Math.floor(x), row: Math.floor(y) }, AROUND_SAMPLE_CELLS);
      for (const tile of tilesOver(around)) near.set(tile.row * 4096 + tile.column, tile);
    }
    return [...near.values()];
  });
  return { tiles, crossed };
}

/** The map needs only each tile's ground as a whole. */
export function boundOver(
  { tiles, crossed }: Stretches,
  map: GroundMap,
  source: MfSource,
  { choices }: Method,
): WaveBound {
  const { station, period, offsetDb } = source;
  const curves = groundCurves(station.frequencyHz, choices);
  const grounds = tiles.map((stretch) =>
    [...new Set(stretch.map((tile) => map.uniformCode([tile])))].flatMap((code) => code ?? ANY_GROUND),
  );
  const attenuationDb = (code: number, stretches: number): number =>
    curves.table(code).attenuationDb(stretches * STRETCH_KM);
  /** The most that a stretch can add to a sum which has passed so many stretches before it. */
  const bestDb = (stretch: number, passed: number): number =>
    Math.max(...grounds[stretch].map((code) => attenuationDb(code, passed + 1) - attenuationDb(code, passed)));

  let greatestDbuvm = -Infinity;
  for (let length = crossed; length <= tiles.length; length++) {
    let sumsDb = 0;
    for (let stretch = 0; stretch < length; stretch++)
      sumsDb += bestDb(stretch, stretch) + bestDb(stretch, length - 1 - stretch);
    const losslessDbuvm = losslessFieldDbuvm(mfOperation(station, period).emrpKw, length * STRETCH_KM);
    greatestDbuvm = Math.max(greatestDbuvm, losslessDbuvm + sumsDb / 2);
  }
  return {
    levelDbuvm: greatestDbuvm + MARGIN_DB + offsetDb,
    crossesAssumedLand: grounds.slice(0, crossed).some((codes) => codes.every((code) => code === ASSUMED_LAND)),
  };
}
