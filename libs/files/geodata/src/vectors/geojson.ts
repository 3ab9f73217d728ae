import { invalidInput } from '@doseg/fault';
import { parseJson, quoted } from '@doseg/text';
import { type Properties, type StoredLayer, type StoredShape, emptyShape, featurePlace } from './feature';
import { GEOJSON_LIMITS, checkFeatureCount, checkNesting } from './limits';

const CRS_ADVICE = 'Save it in WGS 84, or name its system in a "crs" member, such as EPSG:3794';

/** RFC 7946, and the older GeoJSON that names its coordinate system in `crs`. */
export function parseGeoJson(text: string, fileName: string): StoredLayer {
  const root = objectAt(parseJson(text, fileName, GEOJSON_LIMITS), fileName);
  const members = root.type === 'FeatureCollection' ? listAt(root.features, `${fileName}, features`) : [root];
  checkFeatureCount(members.length, fileName);
  const features = members.map((member, index) => {
    const place = featurePlace(fileName, index);
    const object = objectAt(member, place);
    const shape = emptyShape();
    if (object.type !== 'Feature') addGeometry(shape, object, place, 0);
    else if (object.geometry !== null) addGeometry(shape, objectAt(object.geometry, `${place}, geometry`), place, 0);
    return { properties: { id: object.id, ...objectAt(object.properties ?? {}, `${place}, properties`) }, shape };
  });
  return { crs: crsOf(root.crs, fileName), crsAdvice: CRS_ADVICE, features };
}

/** Its EPSG code, or else whatever it is called. */
function crsOf(crs: unknown, fileName: string): number | string | undefined {
  if (crs === undefined || crs === null) return undefined;
  const { name, code } = objectAt(objectAt(crs, `${fileName}, crs`).properties, `${fileName}, crs.properties`);
  if (typeof code === 'number') return code;
  const text = typeof name === 'string' ? name.trim() : '';
  if (/CRS:?84$/i.test(text)) return 4326;
  const digits = /EPSG\b.*?(\d+)$/i.exec(text.slice(0, 200))?.[1];
  return digits === undefined ? text : Number(digits);
}

function addGeometry(shape: StoredShape, geometry: Properties, place: string, depth: number): void {
  const { type, coordinates } = geometry;
  const parts = (): unknown[] => listAt(coordinates, `${place}, coordinates`);
  const ringsOf = (polygon: unknown): Float64Array[] =>
    listAt(polygon, `${place}, coordinates`).map((ring) => pairsOf(listAt(ring, `${place}, coordinates`), place));
  if (type === 'Polygon') shape.areas.push(ringsOf(coordinates));
  else if (type === 'MultiPolygon') for (const polygon of parts()) shape.areas.push(ringsOf(polygon));
  else if (type === 'Point') shape.points.push(...pairsOf(parts().length > 0 ? [coordinates] : [], place));
  else if (type === 'MultiPoint') for (const value of pairsOf(parts(), place)) shape.points.push(value);
  else if (type === 'LineString') shape.lines.push(() => ringsOf([coordinates]));
  else if (type === 'MultiLineString') shape.lines.push(() => ringsOf(coordinates));
  else if (type === 'GeometryCollection') {
    checkNesting(depth + 1, place);
    for (const member of listAt(geometry.geometries, `${place}, geometries`)) {
      addGeometry(shape, objectAt(member, place), place, depth + 1);
    }
  } else {
    const found = typeof type === 'string' ? `${quoted(type)} is not a type of GeoJSON` : 'it has no "type"';
    throw invalidInput(`${place}: ${found}.`);
  }
}

function pairsOf(positions: unknown[], place: string): Float64Array {
  const pairs = new Float64Array(2 * positions.length);
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (!Array.isArray(position) || typeof position[0] !== 'number' || typeof position[1] !== 'number') {
      throw invalidInput(`${place}: position ${i + 1} is not a pair of numbers, such as [14.5, 46.05].`);
    }
    pairs[2 * i] = position[0];
    pairs[2 * i + 1] = position[1];
  }
  return pairs;
}

function objectAt(value: unknown, place: string): Properties {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Properties;
  throw invalidInput(`${place}: GeoJSON has an object here, in braces.`);
}

function listAt(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw invalidInput(`${place}: GeoJSON has a list here, in square brackets.`);
}
