import { invalidInput } from '@doseg/fault';
import { type DecodedText, decodeAs, decodeText, isKnownEncoding, quoted } from '@doseg/text';
import { ByteCursor } from './byte-cursor';
import type { Properties } from './feature';
import { checkFeatureCount } from './limits';

interface Field {
  readonly name: Uint8Array;
  readonly isNumber: boolean;
  readonly length: number;
}

const BLOCK_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = '*'.charCodeAt(0);
const LANGUAGE_DRIVER_OFFSET = 29;
/** Others, such as 0x57 for "whatever Windows uses here", say nothing. */
const LANGUAGE_DRIVERS: Partial<Record<number, string>> = { 0x64: 'cp852', 0xc8: 'windows-1250' };

export interface Table {
  /** Undefined where one is deleted. */
  readonly records: readonly (Properties | undefined)[];
  readonly guessedEncoding?: string;
}

/** A dBASE table. `cpg` is the text of the .cpg file beside it. */
export function parseTable(bytes: Uint8Array, fileName: string, cpg = ''): Table {
  const cursor = new ByteCursor(bytes, fileName);
  cursor.skip(4);
  const [count, headerBytes, recordBytes] = [cursor.uint32(), cursor.uint16(), cursor.uint16()];
  checkFeatureCount(count, fileName);
  cursor.skip(BLOCK_BYTES - 12);
  const fields = readFields(cursor.take(headerBytes - BLOCK_BYTES));
  if (fields.reduce((sum, { length }) => sum + length, 1) > recordBytes) {
    throw invalidInput(`${fileName}: it is damaged: its fields do not fit its records.`);
  }
  const body = cursor.take(count * recordBytes);
  const { encoding, guessed } = encodingOf(body, fileName, cpg, LANGUAGE_DRIVERS[bytes[LANGUAGE_DRIVER_OFFSET]]);
  const lenientUtf8 = new TextDecoder();
  const decode = (cell: Uint8Array): string => {
    // A name may be cut in the middle of a letter.
    const isPlain = encoding === 'utf-8' || cell.every((byte) => byte < 128);
    return (isPlain ? lenientUtf8.decode(cell) : decodeAs(cell, encoding)).split('\0')[0].trim();
  };
  const names = fields.map(({ name }) => decode(name));
  const records = Array.from({ length: count }, (_, index) => {
    const record = new ByteCursor(body.subarray(index * recordBytes), fileName);
    if (record.uint8() === DELETED) return undefined;
    const values = fields.map(({ length, isNumber }) => valueOf(decode(record.take(length)), isNumber));
    return Object.fromEntries(names.map((name, i) => [name, values[i]]));
  });
  return { records, guessedEncoding: guessed ? encoding : undefined };
}

function readFields(header: Uint8Array): Field[] {
  const fields: Field[] = [];
  for (let at = 0; at + BLOCK_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += BLOCK_BYTES) {
    const isNumber = 'NF'.includes(String.fromCharCode(header[at + 11]));
    fields.push({ name: header.subarray(at, at + 11), isNumber, length: header[at + 16] });
  }
  return fields;
}

function valueOf(text: string, isNumber: boolean): string | number | null {
  if (!isNumber) return text;
  return text === '' || Number.isNaN(Number(text)) ? null : Number(text);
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
