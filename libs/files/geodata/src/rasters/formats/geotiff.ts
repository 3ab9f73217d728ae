import { invalidInput } from '@doseg/fault';
import type { InputFile } from '../files/input-file';
import type { FindSidecar } from '../files/sidecars';
import type { Layer, ReadOptions } from '../layer';
import { type Band, openBand } from '../tiff/band';
import { type Directory, readDirectories } from '../tiff/directory';
import { georeferenceOf } from '../tiff/georeference';
import { metadataOf } from '../tiff/metadata';
import { Tag } from '../tiff/tags';

const FULL_SIZE_MASK = 4;
const COLOUR_PHOTOMETRICS = [2, 5, 6, 8];
const ALPHA_SAMPLES = [1, 2];

/** The first band of a GeoTIFF, at full resolution. */
export async function openGeoTiff(file: InputFile, sidecar: FindSidecar, options: ReadOptions): Promise<Layer> {
  const [image, ...others] = await readDirectories(file);
  if (COLOUR_PHOTOMETRICS.includes(image.number(Tag.Photometric) ?? 1)) {
    throw invalidInput(`${file.name}: it is a colour picture, not a raster of values.`);
  }
  const { noData, scale, offset, synthetic } = metadataOf(image, sidecar);
  const band = openBand(image, 0, noData);
  const mask = await openMask(image, others, sidecar);
  return {
    ...band,
    ...georeferenceOf(image, sidecar, options),
    name: file.name,
    synthetic,
    readStored: mask || scale !== 1 || offset !== 0 ? undefined : band.readStored,
    async read(window) {
      const values = await band.read(window);
      if (scale !== 1 || offset !== 0) for (let i = 0; i < values.length; i++) values[i] = values[i] * scale + offset;
      const valid = await mask?.read(window);
      if (valid) for (let i = 0; i < values.length; i++) if (valid[i] === 0) values[i] = NaN;
      return values;
    },
  };
}

/** Besides a no-data value, GDAL marks voids by a zero in a mask, inside the file or beside it, or in an alpha band. */
async function openMask(
  image: Directory,
  others: readonly Directory[],
  sidecar: FindSidecar,
): Promise<Band | undefined> {
  const beside = sidecar('.msk');
  const inside = others.find((other) => other.number(Tag.SubfileType) === FULL_SIZE_MASK);
  const mask = inside ?? (beside && (await readDirectories(beside))[0]);
  if (mask) return openBand(mask, 0);
  const alpha = image.numbers(Tag.ExtraSamples).findIndex((kind) => ALPHA_SAMPLES.includes(kind));
  return alpha < 0 ? undefined : openBand(image, alpha + 1);
}
