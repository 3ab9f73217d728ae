import { invalidInput } from '@doseg/fault';
import { epsgOfWkt } from '@doseg/grid';
import { type FindSidecar, sidecarText } from '../files/sidecars';
import { crsBeside, missingCrs } from '../formats/stated-crs';
import { type Layer, type ReadOptions, type Transform, applyTransform } from '../layer';
import { transformOfControlPoints } from './control-points';
import type { Directory } from './directory';
import { epsgOfGeoKeys, tiesPixelCentres } from './geo-keys';
import { elementText } from './metadata';
import { Tag } from './tags';

/** Where the image lies. As in GDAL, an `.aux.xml` file overrides the tags, and a world file comes last. */
export function georeferenceOf(
  directory: Directory,
  sidecar: FindSidecar,
  options: ReadOptions,
): Pick<Layer, 'epsg' | 'transform'> {
  const { name } = directory.file;
  const auxiliary = sidecarText(sidecar('.aux.xml')) ?? '';
  const transform =
    sixNumbers(elementText(auxiliary, 'GeoTransform')) ?? transformOfTags(directory) ?? transformOfWorldFile(sidecar);
  if (!transform) {
    throw invalidInput(`${name}: it is not georeferenced: it has no origin and pixel size, and no world file.`);
  }
  const [, a, b, , c, d] = transform;
  if (!transform.every(Number.isFinite) || a * d === b * c) {
    throw invalidInput(`${name}: its origin and pixel size (${transform.join(', ')}) place it nowhere.`);
  }
  if (options.overrideEpsg !== undefined) return { transform, epsg: options.overrideEpsg };
  const wkt = elementText(auxiliary, 'SRS');
  const epsg = wkt ? epsgOfWkt(wkt, name) : (epsgOfGeoKeys(directory) ?? crsBeside(sidecar, options));
  return { transform, epsg: epsg ?? missingCrs(name) };
}

function transformOfTags(directory: Directory): Transform | undefined {
  const matrix = directory.numbers(Tag.ModelTransformation);
  const scale = directory.numbers(Tag.ModelPixelScale);
  const tie = directory.numbers(Tag.ModelTiepoint);
  let transform: Transform;
  if (scale.length >= 2 && tie.length >= 6) {
    transform = [tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]];
  } else if (matrix.length === 16) {
    transform = [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]];
  } else if (tie.length > 6) {
    transform = transformOfControlPoints(tie, directory.file.name);
  } else return undefined;
  return tiesPixelCentres(directory) ? fromCentreToCorner(transform) : transform;
}

function transformOfWorldFile(sidecar: FindSidecar): Transform | undefined {
  const lines = sixNumbers(sidecarText(sidecar('.tfw', '.tifw', '.tiffw', '.wld'))?.replaceAll(',', '.'));
  return lines && fromCentreToCorner([lines[4], lines[0], lines[2], lines[5], lines[1], lines[3]]);
}

function fromCentreToCorner(transform: Transform): Transform {
  const [x, y] = applyTransform(transform, -0.5, -0.5);
  return [x, transform[1], transform[2], y, transform[4], transform[5]];
}

function sixNumbers(text: string | undefined): Transform | undefined {
  const numbers = text?.match(/[^\s,]+/g)?.map(Number);
  return numbers?.length === 6 ? [numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]] : undefined;
}
