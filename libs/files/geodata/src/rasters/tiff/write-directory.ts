import { Tag } from './tags';

/** The array's type is the field's: text, SHORT, LONG or DOUBLE. */
type FieldValues = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/** A tag without values is left out. */
export type Fields = readonly (readonly [tag: number, values: FieldValues | undefined])[];

const TYPE_BY_SIZE: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;

export function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(`${text.replaceAll('\0', '')}\0`);
}

/** A little-endian TIFF of one tiled image: the header, the directory, its longer values, and then the tiles. */
export function assembleTiff(imageFields: Fields, tiles: readonly Uint8Array[]): Uint8Array {
  const offsets = new Uint32Array(tiles.length);
  const all: Fields = [
    ...imageFields,
    [Tag.TileOffsets, offsets],
    [Tag.TileByteCounts, Uint32Array.from(tiles, (tile) => tile.length)],
  ];
  const fields = all.flatMap(([tag, values]) => (values ? [{ tag, values }] : [])).sort((a, b) => a.tag - b.tag);
  const spilt = ({ byteLength }: FieldValues): number => (byteLength > 4 ? byteLength + (byteLength % 2) : 0);

  let spillAt = HEADER_BYTES + 2 + fields.length * ENTRY_BYTES + 4;
  let end = fields.reduce((at, { values }) => at + spilt(values), spillAt);
  tiles.forEach((tile, i) => {
    offsets[i] = end;
    end += tile.length;
  });

  const file = new Uint8Array(end);
  const view = new DataView(file.buffer);
  file.set([0x49, 0x49, 42, 0, HEADER_BYTES]);
  view.setUint16(HEADER_BYTES, fields.length, true);
  fields.forEach(({ tag, values }, i) => {
    const at = HEADER_BYTES + 2 + i * ENTRY_BYTES;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, TYPE_BY_SIZE[values.BYTES_PER_ELEMENT], true);
    view.setUint32(at + 4, values.length, true);
    if (spilt(values) > 0) view.setUint32(at + 8, spillAt, true);
    file.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), spilt(values) > 0 ? spillAt : at + 8);
    spillAt += spilt(values);
  });
  tiles.forEach((tile, i) => file.set(tile, offsets[i]));
  return file;
}
