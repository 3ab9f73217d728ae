import { invalidInput } from '@doseg/fault';
import { type DecodedText, decodeAs, decodeText, isKnownEncoding, quoted } from '@doseg/text';
import { openDbf } from 'shapefile';
import { ByteCursor } from './byte-cursor';
import type { Properties } from './feature';
import { checkFeatureCount } from './limits';

const BLOCK_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const [DELETED, SPACE, TEXT, NUMBER, FLOAT] = Buffer.from('* CNF');
const [HEADER_LENGTH_OFFSET, LANGUAGE_DRIVER_OFFSET] = [8, 29];
const [FIELD_TYPE_OFFSET, FIELD_LENGTH_OFFSET] = [11, 16];
/** Others, such as 0x57 for "whatever Windows uses here", say nothing. */
const LANGUAGE_DRIVERS: Partial<Record<number, string>> = { 0x64: 'cp852', 0xc8: 'windows-1250' };

export interface Table {
  /** Undefined where one is deleted. */
  readonly records: readonly (Properties | undefined)[];
  readonly guessedEncoding?: string;
}

/**
 * A dBASE table. `cpg` is the text of the .cpg file beside it. The `shapefile` package reads the values, but does not
 * notice a deleted record or a file cut short, and lacks the DOS code page.
 */
export async function parseTable(bytes: Uint8Array, fileName: string, cpg = ''): Promise<Table> {
  const cursor = new ByteCursor(bytes, fileName);
  cursor.skip(4);
  const [count, headerBytes, recordBytes] = [cursor.uint32(), cursor.uint16(), cursor.uint16()];
  checkFeatureCount(count, fileName);
  cursor.skip(BLOCK_BYTES - 12);
  const fields = fieldsOf(cursor.take(headerBytes - BLOCK_BYTES));
  const lengths = fields.map((field) => field[FIELD_LENGTH_OFFSET]);
  if (lengths.reduce((sum, length) => sum + length, 1) > recordBytes) {
    throw invalidInput(`${fileName}: it is damaged: its fields do not fit its records.`);
  }
  const body = cursor.take(count * recordBytes);
  const { encoding, guessed } = encodingOf(body, fileName, cpg, LANGUAGE_DRIVERS[bytes[LANGUAGE_DRIVER_OFFSET]]);

  const file = Buffer.concat([bytes.subarray(0, BLOCK_BYTES), ...fields, Uint8Array.of(END_OF_FIELDS), body]);
  file.writeUInt16LE(file.length - body.length, HEADER_LENGTH_OFFSET);
  padWithSpaces(file.subarray(file.length - body.length), recordBytes, lengths);
  // This encoding keeps each byte as the low byte of a character.
  const source = await openDbf(file, { encoding: 'x-user-defined' });
  const decode = (text: string): string => {
    if (/^\p{ASCII}*$/u.test(text)) return text;
    const cell = Buffer.from(text, 'latin1');
    // A name may be cut in the middle of a letter.
    return (encoding === 'utf-8' ? cell.toString() : decodeAs(cell, encoding)).trim();
  };
  const records: (Properties | undefined)[] = [];
  for (let at = 0; at < body.length; at += recordBytes) {
    const { value: record } = await source.read();
    if (!record) throw invalidInput(`${fileName}: it is cut short or damaged.`);
    const entries = Object.entries<unknown>(record).map(([name, value]): [string, unknown] => [
      decode(name).trim(),
      typeof value === 'string' ? decode(value) : value,
    ]);
    records.push(body[at] === DELETED ? undefined : Object.fromEntries(entries));
  }
  return { records, guessedEncoding: guessed ? encoding : undefined };
}

/** The fields' descriptions, with all but numbers marked as text: the package throws on a type that it does not know. */
function fieldsOf(header: Uint8Array): Uint8Array[] {
  const fields: Uint8Array[] = [];
  for (let at = 0; at + BLOCK_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += BLOCK_BYTES) {
    const field = Uint8Array.from(header.subarray(at, at + BLOCK_BYTES));
    if (![NUMBER, FLOAT].includes(field[FIELD_TYPE_OFFSET])) field[FIELD_TYPE_OFFSET] = TEXT;
    fields.push(field);
  }
  return fields;
}

/** Some programs end a value with a zero byte, and the package would read such a number as missing. */
function padWithSpaces(body: Uint8Array, recordBytes: number, lengths: readonly number[]): void {
  if (!body.includes(0)) return;
  for (let record = 0; record < body.length; record += recordBytes) {
    let at = record + 1;
    for (const length of lengths) {
      const cell = body.subarray(at, (at += length));
      if (cell.includes(0)) cell.fill(SPACE, cell.indexOf(0));
    }
  }
}

function encodingOf(body: Uint8Array, fileName: string, cpg: string, codePage?: string): Omit<DecodedText, 'text'> {
  if (cpg === '') {
    const withoutPadding = body.filter((byte) => byte >= 32);
    return decodeText(withoutPadding, fileName, { codePage });
  }
  const encoding = cpg
    .toLowerCase()
    .replace(/^(utf-?8|65001)$/, 'utf-8')
    .replace(/^(?:ansi |cp)?(125\d)$/, 'windows-$1')
    .replace(/^(?:iso[ -]?)?8859-?(\d+)$/, 'iso-8859-$1')
    .replace(/^(?:oem )?852$/, 'cp852');
  if (isKnownEncoding(encoding)) return { encoding, guessed: false };
  throw invalidInput(`${fileName}: its .cpg file names the encoding ${quoted(cpg)}, which is not known.`);
}
