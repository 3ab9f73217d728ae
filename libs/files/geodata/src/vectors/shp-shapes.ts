import { invalidInput } from '@doseg/fault';
import { ByteCursor } from './byte-cursor';
import { type StoredShape, emptyShape, featurePlace } from './feature';
import { checkFeatureCount } from './limits';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const BOX_BYTES = 32;
/** The same types with heights or measures are 10 and 20 higher, and begin alike. */
const ShapeType = { Null: 0, Point: 1, Line: 3, Polygon: 5, MultiPoint: 8 } as const;
const LAST_PLAIN_TYPE = 28;

/** The shapes of a .shp file, in order. */
export function parseShapes(bytes: Uint8Array, fileName: string): StoredShape[] {
  const header = new ByteCursor(bytes, fileName);
  if (header.uint32(false) !== FILE_CODE) throw invalidInput(`${fileName}: it is not a Shapefile.`);
  header.skip(20);
  const length = 2 * header.uint32(false);
  const file = new ByteCursor(new ByteCursor(bytes, fileName).take(length), fileName);
  file.skip(HEADER_BYTES);
  const shapes: StoredShape[] = [];
  while (file.remaining > 0) {
    checkFeatureCount(shapes.length + 1, fileName);
    const place = featurePlace(fileName, shapes.length);
    file.skip(4);
    shapes.push(readShape(new ByteCursor(file.take(2 * file.uint32(false)), place), place));
  }
  return shapes;
}

function readShape(record: ByteCursor, place: string): StoredShape {
  const code = record.uint32();
  switch (code <= LAST_PLAIN_TYPE ? code % 10 : code) {
    case ShapeType.Null:
      return emptyShape();
    case ShapeType.Point:
      return { ...emptyShape(), points: [...record.pairs(1)] };
    case ShapeType.MultiPoint:
      record.skip(BOX_BYTES);
      return { ...emptyShape(), points: [...record.pairs(record.uint32())] };
    case ShapeType.Line:
      return { ...emptyShape(), hasLines: true };
    case ShapeType.Polygon:
      return { ...emptyShape(), areas: [readRings(record, place)] };
    default:
      throw invalidInput(`${place}: shape type ${code} is not supported. Save the layer as polygons or points.`);
  }
}

function readRings(record: ByteCursor, place: string): Float64Array[] {
  record.skip(BOX_BYTES);
  const [ringCount, pointCount] = [record.uint32(), record.uint32()];
  const table = new ByteCursor(record.take(4 * ringCount), place);
  const starts = Array.from({ length: ringCount }, () => table.uint32());
  return starts.map((start, i) => record.pairs((starts.at(i + 1) ?? pointCount) - start));
}
