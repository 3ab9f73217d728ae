// geotiff parses the file. It trusts every count and offset in it, so the limits are applied here.
import { Fault, invalidInput, messageOf } from '@doseg/fault';
import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { type InputFile, corrupt } from '../files/input-file';
import { LIMITS, checkBytes } from '../limits';
import { Tag } from './tags';

const MAX_IMAGES = 64;
const MAX_TAGS = 256;

/** One image in a TIFF file, with its tags in one form whatever type the file gave them. */
export class Directory {
  constructor(
    readonly file: InputFile,
    readonly image: GeoTIFFImage,
  ) {}

  /** None where the tag is absent or holds text. */
  numbers(tag: number): Float64Array {
    const value = this.#value(tag) ?? [];
    if (typeof value === 'string') return new Float64Array(0);
    return Float64Array.from(typeof value === 'number' ? [value] : value);
  }

  number(tag: number): number | undefined {
    return this.numbers(tag).at(0);
  }

  text(tag: number): string | undefined {
    const value = this.#value(tag);
    if (value === undefined) return undefined;
    const text = typeof value === 'string' ? value : Buffer.from(Uint8Array.from(this.numbers(tag))).toString();
    return text.replaceAll('\0', '');
  }

  #value(tag: number): string | number | ArrayLike<number> | undefined {
    return this.image.fileDirectory.actualizedFields.get(tag) as string | number | ArrayLike<number> | undefined;
  }
}

/** The file's images: the raster first, then any masks and overviews. */
export async function readDirectories(file: InputFile): Promise<Directory[]> {
  if (!/^(II[*+]\0|MM\0[*+])/.test(file.read(0, 4).toString('latin1'))) {
    throw corrupt(file.name, 'it does not begin as a TIFF');
  }
  try {
    return (await readImages(file)).map((image) => new Directory(file, image));
  } catch (cause) {
    if (cause instanceof Fault) throw cause;
    if (!messageOf(cause).includes('outside the bounds')) {
      throw corrupt(file.name, `its tags cannot be read (${messageOf(cause)})`, cause);
    }
    throw invalidInput(`${file.name}: the file is truncated: it has ${file.size} bytes, and ends in its tags.`, cause);
  }
}

async function readImages(file: InputFile): Promise<GeoTIFFImage[]> {
  const tiff = await GeoTIFF.fromSource(sourceOf(file));
  let tagBytes = 0;
  tiff.parser.source = sourceOf(file, (length) => {
    tagBytes += length;
    checkBytes(file.name, 'it is corrupt, or its tags take', tagBytes, LIMITS.tagBytes);
  });
  // What geotiff loads later, such as a long list of tiles, it reads as little-endian even in a big-endian file.
  tiff.parser.eager = true;

  const images: GeoTIFFImage[] = [];
  for (let offset = tiff.firstIFDOffset; offset !== 0 && images.length < MAX_IMAGES;) {
    const start = await tiff.getSlice(offset, 8);
    const tags = tiff.bigTiff ? start.readUint64(offset) : start.readUint16(offset);
    if (tags > MAX_TAGS) throw corrupt(file.name, `an image claims ${tags} tags`);
    const image = await tiff.getImage(images.length);
    // TIFF's default is 1 bit. geotiff takes 0, and would read every pixel as zero.
    if (!image.fileDirectory.hasTag(Tag.BitsPerSample))
      image.fileDirectory.actualizedFields.set(Tag.BitsPerSample, [1]);
    images.push(image);
    offset = image.fileDirectory.nextIFDByteOffset;
  }
  if (images.length === 0) throw corrupt(file.name, 'it holds no image');
  return images;
}

/** geotiff reads ahead, so a slice may pass the end of the file. It gets a copy, which it is free to change. */
function sourceOf(file: InputFile, onRead?: (length: number) => void): GeoTIFF['source'] {
  const read = ({ offset, length }: { offset: number; length: number }): ArrayBuffer => {
    onRead?.(length);
    const start = Math.min(offset, file.size);
    return new Uint8Array(file.read(start, Math.min(length, file.size - start))).buffer;
  };
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- geotiff does not export the class.
  return {
    fileSize: file.size,
    fetch: (slices) => Promise.resolve(slices.map(read)),
    fetchSlice: (slice) => Promise.resolve({ ...slice, data: read(slice) }),
    close: () => Promise.resolve(),
  };
}
