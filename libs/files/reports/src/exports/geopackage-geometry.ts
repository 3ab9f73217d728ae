import type { GridPoint, MultiPolygon } from '@doseg/grid';

export const D96_TM = 3794;

const LITTLE_ENDIAN = 1;
const HAS_XY_ENVELOPE = 2;
const WKB_POINT = 1;
const WKB_POLYGON = 3;
const WKB_MULTIPOLYGON = 6;

/** West, east, south and north, in metres: the order of a GeoPackage envelope. */
export function envelopeOf(polygons: MultiPolygon): [number, number, number, number] {
  let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [outer] of polygons) {
    for (let i = 0; i < outer.length; i += 2) {
      west = Math.min(west, outer[i]);
      east = Math.max(east, outer[i]);
      south = Math.min(south, outer[i + 1]);
      north = Math.max(north, outer[i + 1]);
    }
  }
  return [west, east, south, north];
}

/** GeoPackageBinary: a header with the envelope, and then well-known binary. */
export function geometryBlob(polygons: MultiPolygon): Uint8Array {
  const ringBytes = polygons.flat().reduce((sum, ring) => sum + 4 + ring.byteLength, 0);
  const blob = Buffer.alloc(40 + 9 * (1 + polygons.length) + ringBytes);
  blob.write('GP');
  blob[3] = LITTLE_ENDIAN | HAS_XY_ENVELOPE;
  let at = blob.writeInt32LE(D96_TM, 4);
  for (const bound of envelopeOf(polygons)) at = blob.writeDoubleLE(bound, at);
  const begin = (type: number, parts: number): void => {
    at = blob.writeUInt8(LITTLE_ENDIAN, at);
    at = blob.writeUInt32LE(type, at);
    at = blob.writeUInt32LE(parts, at);
  };
  begin(WKB_MULTIPOLYGON, polygons.length);
  for (const rings of polygons) {
    begin(WKB_POLYGON, rings.length);
    for (const ring of rings) {
      at = blob.writeUInt32LE(ring.length / 2, at);
      for (const coordinate of ring) at = blob.writeDoubleLE(coordinate, at);
    }
  }
  return blob;
}

/** The same for a point, which needs no envelope. */
export function pointBlob({ eastingM, northingM }: GridPoint): Uint8Array {
  const blob = Buffer.alloc(29);
  blob.write('GP');
  blob[3] = LITTLE_ENDIAN;
  let at = blob.writeInt32LE(D96_TM, 4);
  at = blob.writeUInt8(LITTLE_ENDIAN, at);
  at = blob.writeUInt32LE(WKB_POINT, at);
  blob.writeDoubleLE(northingM, blob.writeDoubleLE(eastingM, at));
  return blob;
}
