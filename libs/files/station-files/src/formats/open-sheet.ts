import { invalidInput } from '@doseg/fault';
import { decodeText } from '@doseg/text';
import { MAX_LINES } from '../limits';
import type { Reading } from '../read-sheet';
import type { Sheet } from '../sheet';
import { csvSheet } from './csv-sheet';
import { jsonSheet } from './json-sheet';
import { looksLikeNotices } from './t01-notices';
import { t01Sheet } from './t01-sheet';

const LINE_ENDS = [0x0a, 0x0d];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

/** The format is known by the content, since notices and uploads come under any name. */
export async function openSheet(bytes: Uint8Array, reading: Reading): Promise<Sheet> {
  const { options, findings } = reading;
  const { fileName } = findings;
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE)) {
    const { workbookSheet } = await import('./workbook-sheet');
    return workbookSheet(bytes, startsWith(ZIP) ? 'zip' : 'compound-file', reading);
  }

  if (hasTooManyLines(bytes)) throw invalidInput(`${fileName}: it has more than the limit of ${MAX_LINES} lines.`);
  const codePage = /t_char_set\s*=\s*([\w-]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 1000)))?.[1];
  const { text, encoding, guessed } = decodeText(bytes, fileName, {
    encoding: options.encoding,
    codePage,
    foreignNames: true,
  });
  if (guessed) findings.note(`it is not UTF-8, and is read as ${encoding}. If names look wrong, give --encoding.`);
  if (reading.kind) {
    if (!/^\s*(\{|\[\s*[{\]]|<[?!a-z])/i.test(text)) return csvSheet(text, reading);
    throw invalidInput(`${fileName}: it is JSON, XML or a web page. Save the ${reading.kind.item}s as CSV or XLSX.`);
  }
  if (looksLikeNotices(text)) return t01Sheet(text, reading);
  if (/^\s*(\{|\[\s*[{\]])/.test(text) || /\.(geo)?jsonl?$/i.test(fileName)) return jsonSheet(text, reading);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) {
    throw invalidInput(`${fileName}: it is XML or a web page. Save the register as XLSX or CSV.`);
  }
  return csvSheet(text, reading);
}

function hasTooManyLines(bytes: Uint8Array): boolean {
  return LINE_ENDS.some((end) => {
    let count = 0;
    for (let at = bytes.indexOf(end); at >= 0 && count <= MAX_LINES; at = bytes.indexOf(end, at + 1)) count++;
    return count > MAX_LINES;
  });
}
