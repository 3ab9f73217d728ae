import { invalidInput } from '@doseg/fault';
import {
  type GridPoint,
  type Ring,
  type ToGrid,
  WEB_MERCATOR,
  WGS_84,
  converterTo3794,
  epsgOfWkt,
  supportedEpsg,
  unsupportedCrs,
} from '@doseg/grid';
import { type Feature, type StoredLayer, featurePlace } from './feature';
import { MAX_VERTICES } from './limits';
import { LONGEST_EDGE_DEG, clipToRegion, walkInShortSteps } from './region';

/** No place on Earth is further from the origin of a supported system. */
const FURTHEST_M = 2.1e7;
/** Files of the whole world often pass 180° or 90° by a rounding error. */
const SLACK_DEG = 0.01;
/** A line that is straight in Web Mercator is curved on the grid, but by under 0.5 m over this length. */
const LONGEST_WEB_EDGE_M = 5000;

export type Placer = (feature: StoredLayer['features'][number], index: number) => Feature;

/** A layer's features in D96/TM. One that names no coordinate system must be in degrees. */
export async function placeOnGrid(layer: StoredLayer, fileName: string): Promise<Feature[]> {
  return layer.features.map(await placerOf(layer, fileName));
}

/** The same, a feature at a time. */
export async function placerOf(layer: StoredLayer, fileName: string): Promise<Placer> {
  const epsg = systemOf(layer, fileName);
  const convert = await converterTo3794(epsg);
  let vertices = 0;
  const toGrid: ToGrid = (x, y) => {
    if (++vertices > MAX_VERTICES) throw invalidInput(`${fileName}: it has more than the limit of 20 million points.`);
    return convert(x, y);
  };
  const inDegrees = epsg === WGS_84;
  const [limitX, limitY] = inDegrees ? [180 + SLACK_DEG, 90 + SLACK_DEG] : [FURTHEST_M, FURTHEST_M];

  return ({ properties, shape }, index) => {
    const place = featurePlace(fileName, index);
    const check = (pairs: ArrayLike<number>): void => {
      for (let i = 0; i < pairs.length; i += 2) {
        if (Math.abs(pairs[i]) <= limitX && Math.abs(pairs[i + 1]) <= limitY) continue;
        const expected = inDegrees ? 'a longitude and a latitude' : `a place in EPSG:${epsg}`;
        const fault = `${pairs[i]}, ${pairs[i + 1]} is not ${expected}`;
        throw invalidInput(
          layer.crs === undefined
            ? `${place}: ${fault}, and the file names no coordinate system. ${layer.crsAdvice}, or give --override-crs FILE=EPSG:CODE.`
            : `${place}: ${fault}.`,
        );
      }
    };
    const placeRing = (stored: Float64Array): Ring => {
      check(stored);
      const ring = closed(stored, place);
      if (inDegrees) return ringFromDegrees(ring, toGrid);
      return ringFromMetres(ring, toGrid, place, epsg === WEB_MERCATOR ? LONGEST_WEB_EDGE_M : Infinity);
    };
    check(shape.points);
    const points: GridPoint[] = [];
    for (let i = 0; i < shape.points.length; i += 2) points.push(toGrid(shape.points[i], shape.points[i + 1]));
    const areas = shape.areas.map((rings) => rings.map(placeRing).filter(hasLength)).filter(hasLength);
    return { place, properties, areas, points };
  };
}

const hasLength = (list: ArrayLike<unknown>): boolean => list.length > 0;

/** The EPSG code that a layer is read in. */
export function systemOf({ crs = WGS_84 }: StoredLayer, fileName: string): number {
  const epsg = typeof crs === 'string' ? epsgOfWkt(crs, fileName) : supportedEpsg(crs);
  if (epsg === undefined) throw unsupportedCrs(fileName, `EPSG:${crs}`);
  return epsg;
}

/** People who type a polygon often leave out its last point, which can only be its first. */
function closed(ring: Float64Array, place: string): Float64Array {
  if (ring.length === 0) return ring;
  if (ring.length < 6) throw invalidInput(`${place}: a ring of its polygon has fewer than three points.`);
  return ring[0] === ring.at(-2) && ring[1] === ring.at(-1) ? ring : Float64Array.from([...ring, ring[0], ring[1]]);
}

function ringFromDegrees(ring: Float64Array, toGrid: ToGrid): Ring {
  const placed: number[] = [];
  walkInShortSteps(clipToRegion(ring), LONGEST_EDGE_DEG, (longitude, latitude) => {
    const { eastingM, northingM } = toGrid(longitude, latitude);
    placed.push(eastingM, northingM);
  });
  return new Float64Array(placed);
}

function ringFromMetres(ring: Float64Array, toGrid: ToGrid, place: string, longestEdgeM: number): Ring {
  const placed: number[] = [];
  walkInShortSteps(ring, longestEdgeM, (x, y) => {
    const { eastingM, northingM } = toGrid(x, y);
    if (!(Math.max(Math.abs(eastingM), Math.abs(northingM)) <= FURTHEST_M)) {
      throw invalidInput(`${place}: ${x}, ${y} is too far away to be put in D96/TM.`);
    }
    placed.push(eastingM, northingM);
  });
  return new Float64Array(placed);
}
