import { invalidInput } from '@doseg/fault';
import { decodeText, quoted } from '@doseg/text';
import { packedFile } from '../rasters/files/input-file';
import { membersOf } from '../rasters/files/zip';
import { type StoredLayer, emptyShape, featurePlace } from './feature';
import { MAX_VECTOR_BYTES, checkFeatureCount } from './limits';
import { type XmlElement, readElements } from './xml-elements';

const CRS_ADVICE = 'KML must be in WGS 84';

/** The placemarks of KML 2, with their `name`, `description` and extended data, and the name of their `folder`. */
export function parseKml(bytes: Uint8Array, fileName: string): StoredLayer {
  const { text: xml, encoding, guessed } = decodeText(bytes, fileName);
  const features: StoredLayer['features'][number][] = [];
  const folderNames = new WeakMap<XmlElement, string>();
  let properties = new Map<string, string>();
  let shape = emptyShape();
  let rings: Float64Array[] = [];

  readElements(xml, fileName, (element, parents) => {
    const { name, text } = element;
    const parent = parents.at(-1);
    if (name === 'NetworkLink')
      throw invalidInput(
        `${fileName}: it links to another file, which is not read. Save all its placemarks in one file.`,
      );
    if (!parent) return;
    if (name === 'name' && parent.name === 'Folder') folderNames.set(parent, text);
    else if (name === 'Placemark') {
      checkFeatureCount(features.length + 1, fileName);
      features.push({ properties: { folder: folderNames.get(parent), ...Object.fromEntries(properties) }, shape });
      [properties, shape] = [new Map<string, string>(), emptyShape()];
    } else if (!parents.some((each) => each.name === 'Placemark')) return;
    else if (parent.name === 'Placemark' && ['name', 'description'].includes(name)) properties.set(name, text);
    else if (name === 'SimpleData') properties.set(element.attributes.name ?? '', text);
    else if (name === 'value' && parent.name === 'Data') properties.set(parent.attributes.name ?? '', text);
    else if (name === 'Polygon') {
      shape.areas.push(rings);
      rings = [];
    } else if (name === 'coordinates') {
      const pairs = pairsOf(text, featurePlace(fileName, features.length));
      if (parents.some((each) => each.name === 'Polygon')) rings.push(pairs);
      else if (parent.name === 'Point') shape.points.push(...pairs.subarray(0, 2));
      else shape.lines.push(() => [pairs]);
    }
  });
  return { crs: undefined, crsAdvice: CRS_ADVICE, guessedEncoding: guessed ? encoding : undefined, features };
}

/** A zip with one KML file, beside its pictures. */
export async function readKmz(bytes: Buffer, path: string): Promise<StoredLayer> {
  const zip = packedFile(path, bytes.length, () => bytes);
  try {
    const documents = (await membersOf(zip)).filter(({ name }) => /\.kml$/i.test(name));
    // GDAL writes a doc.kml that only links to its layers.
    const layers = documents.length > 1 ? documents.filter(({ name }) => name !== `${path}/doc.kml`) : documents;
    if (layers.length !== 1)
      throw invalidInput(`${path}: it holds ${layers.length} KML files, and not one. Unpack it and name the file.`);
    if (documents.reduce((sum, document) => sum + document.size, 0) > MAX_VECTOR_BYTES)
      throw invalidInput(`${path}: it unpacks to more than the limit of ${MAX_VECTOR_BYTES >> 20} MiB.`);
    const index = documents.find((document) => document !== layers[0]);
    if (index?.read(0, index.size).includes('Placemark'))
      throw invalidInput(`${path}: it holds 2 KML files, and not one. Unpack it and name the file.`);
    return parseKml(layers[0].read(0, layers[0].size), layers[0].name);
  } finally {
    zip.close();
  }
}

/** Each position is a longitude, a latitude and perhaps a height, with commas between. Some put spaces around those. */
function pairsOf(text: string, place: string): Float64Array {
  const positions = text.trim().replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ').filter(Boolean);
  const pairs = new Float64Array(2 * positions.length);
  positions.forEach((position, i) => {
    const numbers = position.split(',').map((part) => (part === '' ? NaN : Number(part)));
    if (numbers.length < 2 || numbers.length > 3 || !numbers.every(Number.isFinite))
      throw invalidInput(`${place}: ${quoted(position)} is not a longitude and a latitude, such as 14.5,46.05.`);
    pairs[2 * i] = numbers[0];
    pairs[2 * i + 1] = numbers[1];
  });
  return pairs;
}
