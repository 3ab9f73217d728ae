// The boundaries of countries, coasts included: Natural Earth's at 1:10 million, from world-atlas.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { type Position, RADIANS_PER_DEGREE } from '@doseg/grid';
import { nearestPointOnLine } from '@turf/nearest-point-on-line';
import { transform } from 'topojson-client';
import type { GeometryCollection, MultiPolygon, Polygon, Topology } from 'topojson-specification';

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

let boundaries: Promise<Boundary[]> | undefined;

export function readBoundaries(): Promise<Boundary[]> {
  return (boundaries ??= readAtlas());
}

async function readAtlas(): Promise<Boundary[]> {
  const path = createRequire(import.meta.url).resolve('world-atlas/countries-10m.json');
  const atlas = JSON.parse(await readFile(path, 'utf8')) as Topology<{ countries: GeometryCollection }>;
  // Only distances are wanted, so a country's arcs need not be joined into rings.
  const decode = transform(atlas.transform ?? null);
  const arcs = atlas.arcs.map((arc) => onUnitSphere(arc.map((point, i) => decode(point, i > 0))));
  const lines = new Map<string, Float64Array[]>();
  for (const shape of atlas.objects.countries.geometries as (Polygon | MultiPolygon)[]) {
    const country = countryOf(shape);
    const own = shape.arcs.flat(2).map((i) => arcs[i < 0 ? ~i : i]);
    if (country !== undefined) lines.set(country, [...(lines.get(country) ?? []), ...own]);
  }
  return [...lines].map(([country, own]) => ({
    country,
    lines: own,
    longestEdge: Math.max(...own.map(longestEdgeOf)),
  }));
}

/** The atlas has ISO's numbers, which a locale turns into letters. Kosovo has none, and XK is the code in common use. */
function countryOf({ id, properties }: Polygon | MultiPolygon): string | undefined {
  if (id !== undefined) return new Intl.Locale(`und-${id}`).region;
  return properties && 'name' in properties && properties.name === 'Kosovo' ? 'XK' : undefined;
}

/** The nearest point of a boundary. Undefined only if that is farther than `withinKm`. */
export function nearestPointOf(
  { lines, longestEdge }: Boundary,
  from: Position,
  withinKm: number,
): Position | undefined {
  const site = onUnitSphere([[from.longitude, from.latitude]]);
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

function onUnitSphere(coordinates: number[][]): Float64Array {
  const points = new Float64Array(3 * coordinates.length);
  for (let i = 0; i < coordinates.length; i++) {
    const longitude = coordinates[i][0] * RADIANS_PER_DEGREE;
    const latitude = coordinates[i][1] * RADIANS_PER_DEGREE;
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
