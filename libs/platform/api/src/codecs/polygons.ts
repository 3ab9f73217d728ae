import { invalidInput } from '@doseg/fault';
import type { MultiPolygon } from '@doseg/grid';
import type { PolygonsPart } from '@doseg/proto/contour/v1/contour';
import { pack, unpack } from './packed';

/** 512 KiB of coordinates, so that a message has room for parts of two contours. */
const POINTS_PER_PART = 1 << 15;

/** No part for no polygons. */
export function polygonsToParts(polygons: MultiPolygon): PolygonsPart[] {
  const rings = polygons.flat();
  const ringCounts = polygons.map((polygon) => polygon.length);
  const pointCounts = rings.map((ring) => ring.length / 2);
  const points = pointCounts.reduce((sum, count) => sum + count, 0);
  const coordinates = new Float64Array(2 * points);
  let at = 0;
  for (const ring of rings) {
    coordinates.set(ring, at);
    at += ring.length;
  }
  return Array.from({ length: Math.ceil(points / POINTS_PER_PART) }, (_, part) => {
    const [from, to] = [part * POINTS_PER_PART, (part + 1) * POINTS_PER_PART];
    return {
      ringCounts: ringCounts.slice(from, to),
      pointCounts: pointCounts.slice(from, to),
      coordinates: pack(coordinates.subarray(2 * from, 2 * to)),
    };
  });
}

export function polygonsFromParts(received: readonly (PolygonsPart | undefined)[], field: string): MultiPolygon {
  const parts = received.filter((part) => part !== undefined);
  const coordinates = unpack(Float64Array, Buffer.concat(parts.map((part) => part.coordinates)), field);
  let at = 0;
  const rings = parts.flatMap((part) => part.pointCounts).map((count) => coordinates.subarray(at, (at += 2 * count)));
  let ring = 0;
  const polygons = parts.flatMap((part) => part.ringCounts).map((count) => rings.slice(ring, (ring += count)));
  if (at !== coordinates.length || ring !== rings.length) {
    throw invalidInput(`${field}: the counts of rings and points do not match the coordinates.`);
  }
  return polygons;
}
