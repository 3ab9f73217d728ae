// The boundaries of countries, coasts included: Natural Earth's at 1:10 million, from world-atlas.
import { type AtlasShape, arcsOf, readAtlas } from '@doseg/geodata';
import { type Position, RADIANS_PER_DEGREE } from '@doseg/grid';
import { nearestPointOnLine } from '@turf/nearest-point-on-line';

const EARTH_RADIUS_KM = 6371;
/** On the sphere, a distance differs from the geodesic by less than this. */
const SPHERE_ERROR = 1.01;

export interface Boundary {
  /** ISO 3166-1 alpha-2. */
  readonly country: string;
  /** Each line's points on the unit sphere, as x, y and z in turn. */
  readonly lines: readonly Float64Array[];
  /** The chord of its longest edge. */
  readonly longestEdge: number;
}

let boundaries: Boundary[] | undefined;

export function readBoundaries(): Boundary[] {
  return (boundaries ??= boundariesOfAtlas());
}

/** Only distances are wanted, so a country's arcs need not be joined into rings. */
function boundariesOfAtlas(): Boundary[] {
  const { longitudes, latitudes, arcStarts, shapes } = readAtlas('countries');
  const points = onUnitSphere(longitudes, latitudes);
  const lines = new Map<string, Float64Array[]>();
  for (const shape of shapes) {
    const country = countryOf(shape);
    const own = arcsOf(shape).map((arc) => points.subarray(3 * arcStarts[arc], 3 * arcStarts[arc + 1]));
    if (country !== undefined) lines.set(country, [...(lines.get(country) ?? []), ...own]);
  }
  return [...lines].map(([country, own]) => ({
    country,
    lines: own,
    longestEdge: Math.max(...own.map(longestEdgeOf)),
  }));
}

/** The atlas has ISO's numbers, which a locale turns into letters. Kosovo has none, and XK is the code in common use. */
function countryOf({ id, properties }: AtlasShape): string | undefined {
  if (id !== undefined) return new Intl.Locale(`und-${id}`).region;
  return properties?.name === 'Kosovo' ? 'XK' : undefined;
}

/** The nearest point of a boundary. Undefined only if that is farther than `withinKm`. */
export function nearestPointOf(
  { lines, longestEdge }: Boundary,
  from: Position,
  withinKm: number,
): Position | undefined {
  const site = onUnitSphere([from.longitude], [from.latitude]);
  let nearest = Infinity;
  for (const line of lines)
    for (let i = 0; i < line.length; i += 3) nearest = Math.min(nearest, chord(site, 0, line, i));
  if (nearest - longestEdge > (SPHERE_ERROR * withinKm) / EARTH_RADIUS_KM) return undefined;

  // No point of an edge is nearer than its start less its length, so turf need only see a few of the edges.
  const coordinates: number[][][] = [];
  for (const line of lines) {
    for (let i = 0; i + 3 < line.length; i += 3) {
      if (chord(site, 0, line, i) - chord(line, i, line, i + 3) > nearest + 1e-12) continue;
      coordinates.push([inDegrees(line, i), inDegrees(line, i + 3)]);
    }
  }
  const { geometry } = nearestPointOnLine({ type: 'MultiLineString', coordinates }, [from.longitude, from.latitude]);
  return { longitude: geometry.coordinates[0], latitude: geometry.coordinates[1] };
}

/** The North Pole is in no country, so a place is in one if the way there crosses its boundary an odd number of times. */
export function encloses({ lines }: Boundary, { latitude, longitude }: Position): boolean {
  const [cos, sin] = [Math.cos(longitude * RADIANS_PER_DEGREE), Math.sin(longitude * RADIANS_PER_DEGREE)];
  const slope = Math.tan(latitude * RADIANS_PER_DEGREE);
  let isInside = false;
  for (const line of lines) {
    for (let i = 0; i + 3 < line.length; i += 3) {
      // How far each end is east of the meridian's plane, and then where the edge passes through that plane.
      const from = line[i + 1] * cos - line[i] * sin;
      const to = line[i + 4] * cos - line[i + 3] * sin;
      if (from < 0 === to < 0) continue;
      const [x, y, z] = [i, i + 1, i + 2].map((k) => line[k] + (from / (from - to)) * (line[k + 3] - line[k]));
      const fromAxis = x * cos + y * sin;
      if (fromAxis > 0 && z > slope * fromAxis) isInside = !isInside;
    }
  }
  return isInside;
}

function onUnitSphere(longitudes: ArrayLike<number>, latitudes: ArrayLike<number>): Float64Array {
  const points = new Float64Array(3 * longitudes.length);
  for (let i = 0; i < longitudes.length; i++) {
    const longitude = longitudes[i] * RADIANS_PER_DEGREE;
    const latitude = latitudes[i] * RADIANS_PER_DEGREE;
    points[3 * i] = Math.cos(latitude) * Math.cos(longitude);
    points[3 * i + 1] = Math.cos(latitude) * Math.sin(longitude);
    points[3 * i + 2] = Math.sin(latitude);
  }
  return points;
}

function inDegrees(line: Float64Array, i: number): number[] {
  return [Math.atan2(line[i + 1], line[i]) / RADIANS_PER_DEGREE, Math.asin(line[i + 2]) / RADIANS_PER_DEGREE];
}

function longestEdgeOf(line: Float64Array): number {
  let longest = 0;
  for (let i = 0; i + 3 < line.length; i += 3) longest = Math.max(longest, chord(line, i, line, i + 3));
  return longest;
}

function chord(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return Math.sqrt((a[i] - b[j]) ** 2 + (a[i + 1] - b[j + 1]) ** 2 + (a[i + 2] - b[j + 2]) ** 2);
}
