// DTED levels 0–2 (MIL-PRF-89020B): three headers, then one record for each meridian, from south to north.
import { WGS_84, cellCount, intersectWindows, unsupportedCrs } from '@doseg/grid';
import { type InputFile, corrupt, truncated } from '../files/input-file';
import { type Layer, extentOf, missingValues, northUp } from '../layer';

const LABEL_BYTES = 80;
const HEADERS_BYTES = 3428;
const DATUM_AT = 224;
const RECORD_HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;
const TENTHS_OF_SECOND_PER_DEGREE = 36_000;
const USER_HEADER = /^UHL.(\d{3})(\d\d)(\d\d)([EW])(\d{3})(\d\d)(\d\d)([NS])(\d{4})(\d{4}).{19}(\d{4})(\d{4})/s;

export function openDted(file: InputFile): Layer {
  // A file from tape has up to two labels before its header.
  const start = [0, 1, 2].map((i) => i * LABEL_BYTES).find((at) => file.read(at, 3).toString() === 'UHL') ?? 0;
  const headers = file.read(start, HEADERS_BYTES).toString('latin1');
  const fields = USER_HEADER.exec(headers)?.slice(1);
  const [lonSpacing, latSpacing, columns, rows] = fields?.slice(8).map(Number) ?? [];
  if (!fields || lonSpacing * latSpacing * columns * rows === 0) throw corrupt(file.name, 'it has no DTED header');
  if (headers.startsWith('WGS72', DATUM_AT)) throw unsupportedCrs(file.name, 'WGS 72');

  const recordBytes = RECORD_HEAD_BYTES + 2 * rows + CHECKSUM_BYTES;
  const recordAt = (column: number): number => start + HEADERS_BYTES + column * recordBytes;
  if (file.size < recordAt(columns)) throw truncated(file.name, file.size, recordAt(columns));
  const [width, height] = [lonSpacing, latSpacing].map((spacing) => spacing / TENTHS_OF_SECOND_PER_DEGREE);
  const [west, south] = [degreesOf(fields.slice(0, 4)), degreesOf(fields.slice(4, 8))];
  return {
    ...{ name: file.name, epsg: WGS_84, columns, rows, synthetic: false },
    transform: northUp(west - width / 2, south + (rows - 0.5) * height, width, height),
    read(window) {
      const values = missingValues(window);
      const inside = intersectWindows(window, extentOf({ columns, rows }));
      if (cellCount(inside) === 0) return Promise.resolve(values);
      for (let column = inside.column; column < inside.column + inside.columns; column++) {
        const record = file.read(recordAt(column), recordBytes);
        if (!isIntact(record)) throw corrupt(file.name, `the checksum of record ${column + 1} is wrong`);
        for (let row = inside.row; row < inside.row + inside.rows; row++) {
          const word = record.readUInt16BE(RECORD_HEAD_BYTES + 2 * (rows - 1 - row));
          values[(row - window.row) * window.columns + column - window.column] = heightOf(word);
        }
      }
      return Promise.resolve(values);
    },
  };
}

function degreesOf([degrees, minutes, seconds, hemisphere]: string[]): number {
  return (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600) * ('SW'.includes(hemisphere) ? -1 : 1);
}

function isIntact(record: Buffer): boolean {
  const end = record.length - CHECKSUM_BYTES;
  let sum = 0;
  for (let i = 0; i < end; i++) sum += record[i];
  return sum === record.readUInt32BE(end);
}

/** Sign and magnitude, with all ones for a void. Some files have two's complement, which reads as below −16 km. */
function heightOf(word: number): number {
  if (word < 0x8000) return word;
  if (word === 0xffff) return NaN;
  return word < 0xc000 ? 0x8000 - word : word - 0x10000;
}
