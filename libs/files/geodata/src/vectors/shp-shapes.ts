import { invalidInput } from '@doseg/fault';
import type { Position } from 'geojson';
import { openShp } from 'shapefile';
import { ByteCursor } from './byte-cursor';
import { type StoredShape, emptyShape, featurePlace, toPairs } from './feature';
import { checkFeatureCount } from './limits';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const HEADER_TYPE_OFFSET = 32;
const RECORD_HEADER_BYTES = 8;
const BOX_BYTES = 32;
const POINT_BYTES = 16;
/** The same types with heights or measures are 10 and 20 higher, and begin alike. */
const ShapeType = { Null: 0, Point: 1, Line: 3, Polygon: 5, MultiPoint: 8 } as const;
const LAST_PLAIN_TYPE = 28;

/**
 * The shapes of a .shp file, in order. The `shapefile` package is given one checked record at a time: given the file,
 * it stops silently where that is cut short, and passes over a record that is damaged or of another type.
 */
export async function parseShapes(bytes: Uint8Array, fileName: string): Promise<StoredShape[]> {
  const header = new ByteCursor(bytes, fileName);
  if (header.uint32(false) !== FILE_CODE) throw invalidInput(`${fileName}: it is not a Shapefile.`);
  header.skip(20);
  const length = 2 * header.uint32(false);
  const file = new ByteCursor(new ByteCursor(bytes, fileName).take(length), fileName);
  file.skip(HEADER_BYTES);
  const shapes: StoredShape[] = [];
  while (file.remaining > 0) {
    checkFeatureCount(shapes.length + 1, fileName);
    file.skip(4);
    shapes.push(await readShape(file.take(2 * file.uint32(false)), featurePlace(fileName, shapes.length)));
  }
  return shapes;
}

async function readShape(record: Uint8Array, place: string): Promise<StoredShape> {
  const type = checkedType(new ByteCursor(record, place), place);
  if (type === ShapeType.Null) return emptyShape();
  // Rings are stored as lines are, and are read so. The package would sort them into shells and holes by their
  // direction, which fills a hole that runs the wrong way, and takes time as holes × points.
  const file = fileOf(record, type === ShapeType.Polygon ? ShapeType.Line : type);
  const { value: geometry } = await (await openShp(file)).read();
  let parts: Position[][] = [];
  if (geometry.type === 'Point') parts = [[geometry.coordinates]];
  else if (geometry.type === 'MultiPoint' || geometry.type === 'LineString') parts = [geometry.coordinates];
  else if (geometry.type === 'MultiLineString') parts = geometry.coordinates;
  const pairs = parts.map(toPairs);
  if (type === ShapeType.Polygon) return { ...emptyShape(), areas: [pairs] };
  return type === ShapeType.Line
    ? { ...emptyShape(), lines: [() => pairs] }
    : { ...emptyShape(), points: [...pairs[0]] };
}

/** A record's type without heights and measures. It must hold as much as it says, with its parts in order. */
function checkedType(record: ByteCursor, place: string): number {
  const code = record.uint32();
  const type = code <= LAST_PLAIN_TYPE ? code % 10 : code;
  if (type === ShapeType.Point) record.skip(POINT_BYTES);
  else if (type === ShapeType.MultiPoint) {
    record.skip(BOX_BYTES);
    record.skip(POINT_BYTES * record.uint32());
  } else if (type === ShapeType.Line || type === ShapeType.Polygon) {
    record.skip(BOX_BYTES);
    const [partCount, pointCount] = [record.uint32(), record.uint32()];
    const starts = new ByteCursor(record.take(4 * partCount), place);
    for (let part = 0, start = 0; part <= partCount; part++) {
      const next = part < partCount ? starts.uint32() : pointCount;
      record.skip(POINT_BYTES * (next - start));
      start = next;
    }
  } else if (type !== ShapeType.Null) {
    throw invalidInput(`${place}: shape type ${code} is not supported. Save the layer as polygons or points.`);
  }
  return type;
}

/** A .shp file of one record. */
function fileOf(record: Uint8Array, type: number): Buffer {
  const file = Buffer.concat([new Uint8Array(HEADER_BYTES + RECORD_HEADER_BYTES), record]);
  file.writeInt32LE(type, HEADER_TYPE_OFFSET);
  file.writeInt32BE(record.length / 2, HEADER_BYTES + 4);
  file.writeInt32LE(type, HEADER_BYTES + RECORD_HEADER_BYTES);
  return file;
}
