import { invalidInput } from '@doseg/fault';
import type { ByteCursor } from './byte-cursor';
import type { StoredShape } from './feature';
import { checkNesting } from './limits';

const WkbType = { Point: 1, LineString: 2, Polygon: 3, MultiPoint: 4, GeometryCollection: 7 } as const;
/** ISO codes count in thousands: plain, with a height, with a measure, with both. */
const DIMENSIONS = [2, 3, 3, 4];

/** Adds a geometry in ISO well-known binary to a shape. */
export function addWkb(shape: StoredShape, cursor: ByteCursor, place: string, depth = 0): void {
  checkNesting(depth, place);
  cursor.littleEndian = cursor.uint8() === 1;
  const code = cursor.uint32();
  const type = code % 1000;
  const dimensions = DIMENSIONS.at(Math.floor(code / 1000));
  if (dimensions === undefined || type < WkbType.Point || type > WkbType.GeometryCollection) {
    throw invalidInput(`${place}: geometry type ${code} is not supported. Save curves as plain polygons.`);
  }
  if (type === WkbType.Point) {
    const [x, y] = cursor.pairs(1, dimensions);
    const isEmpty = Number.isNaN(x) && Number.isNaN(y);
    if (!isEmpty) shape.points.push(x, y);
  } else if (type === WkbType.LineString) {
    const line = cursor.pairs(cursor.uint32(), dimensions);
    shape.lines.push(() => [line]);
  } else if (type === WkbType.Polygon) {
    const rings: Float64Array[] = [];
    for (let left = cursor.uint32(); left > 0; left--) rings.push(cursor.pairs(cursor.uint32(), dimensions));
    shape.areas.push(rings);
  } else {
    for (let left = cursor.uint32(); left > 0; left--) addWkb(shape, cursor, place, depth + 1);
  }
}
