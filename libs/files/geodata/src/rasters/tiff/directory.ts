// The geotiff package takes longer to load than a whole field's tiles take to decode, and it silently misreads
// big-endian files that have a predictor. So the structure of TIFF and BigTIFF is read here.
import { type InputFile, corrupt, truncated } from '../files/input-file';

type ReadNumber = (view: DataView, at: number, littleEndian: boolean) => number;

/** The size and the reader of each field type. */
const TYPES: Partial<Record<number, readonly [number, ReadNumber]>> = {
  1: [1, (view, at) => view.getUint8(at)],
  2: [1, (view, at) => view.getUint8(at)],
  3: [2, (view, at, little) => view.getUint16(at, little)],
  4: [4, (view, at, little) => view.getUint32(at, little)],
  7: [1, (view, at) => view.getUint8(at)],
  11: [4, (view, at, little) => view.getFloat32(at, little)],
  12: [8, (view, at, little) => view.getFloat64(at, little)],
  16: [8, (view, at, little) => Number(view.getBigUint64(at, little))],
};

const MAX_DIRECTORIES = 64;
const MAX_FIELDS = 4096;
const MAX_VALUES = 1 << 24;

interface Field {
  readonly type: number;
  readonly count: number;
  readonly offset: number;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The tags of one image in a TIFF file. */
export class Directory {
  constructor(
    readonly file: InputFile,
    readonly littleEndian: boolean,
    private readonly fields: ReadonlyMap<number, Field>,
  ) {}

  /** None where the tag is absent. */
  numbers(tag: number): Float64Array {
    const field = this.fields.get(tag);
    const type = field && TYPES[field.type];
    if (!field || !type) return new Float64Array(0);
    if (field.count > MAX_VALUES) throw corrupt(this.file.name, `tag ${tag} claims ${field.count} values`);
    const [size, read] = type;
    const view = viewOf(this.file.read(field.offset, field.count * size));
    return new Float64Array(field.count).map((_, i) => read(view, i * size, this.littleEndian));
  }

  number(tag: number): number | undefined {
    return this.numbers(tag).at(0);
  }

  text(tag: number): string | undefined {
    if (!this.fields.has(tag)) return undefined;
    return Buffer.from(Uint8Array.from(this.numbers(tag)))
      .toString()
      .replaceAll('\0', '');
  }
}

/** The file's images: the raster first, then any masks and overviews. */
export function readDirectories(file: InputFile): Directory[] {
  const signature = file.read(0, 4).toString('latin1');
  if (!['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(signature))
    throw corrupt(file.name, 'it does not begin as a TIFF');
  const little = signature.startsWith('II');
  const big = signature.includes('+');
  const [word, countBytes] = big ? [8, 8] : [4, 2];
  const entryBytes = 4 + 2 * word;
  const unsigned = (bytes: Buffer, at: number, size: number): number => {
    if (size === 8) return Number(viewOf(bytes).getBigUint64(at, little));
    return little ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  };

  const directories: Directory[] = [];
  let start = unsigned(file.read(word, word), 0, word);
  while (start !== 0 && directories.length < MAX_DIRECTORIES) {
    const entries = unsigned(file.read(start, countBytes), 0, countBytes);
    if (entries > MAX_FIELDS) throw corrupt(file.name, `an image claims ${entries} tags`);
    const table = file.read(start + countBytes, entries * entryBytes + word);
    const fields = new Map<number, Field>();
    for (let at = 0; at < entries * entryBytes; at += entryBytes) {
      const type = unsigned(table, at + 2, 2);
      const count = unsigned(table, at + 4, word);
      const bytes = count * (TYPES[type]?.[0] ?? 0);
      const offset = bytes <= word ? start + countBytes + at + 4 + word : unsigned(table, at + 4 + word, word);
      if (offset + bytes > file.size) throw truncated(file.name, file.size, offset + bytes);
      fields.set(unsigned(table, at, 2), { type, count, offset });
    }
    directories.push(new Directory(file, little, fields));
    start = unsigned(table, entries * entryBytes, word);
  }
  if (directories.length === 0) throw corrupt(file.name, 'it holds no image');
  return directories;
}
