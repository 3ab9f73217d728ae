import { invalidInput } from '@doseg/fault';
import { decodeAs, likeliestCodePage } from './code-pages';
import { codePageBySpelling } from './spelling';

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending in \n alone. */
  readonly text: string;
  readonly encoding: string;
  /** The file is not Unicode, and nothing said which code page it is in. */
  readonly guessed: boolean;
}

export interface DecodeOptions {
  /** What the user says the file is in. Only a byte-order mark overrules it. */
  readonly encoding?: string;
  /** The code page that the file declares, for when it is not valid UTF-8. */
  readonly codePage?: string;
  /** The file may come from a neighbouring country, so Western code pages are considered too. */
  readonly foreignNames?: boolean;
}

export function isKnownEncoding(encoding: string): boolean {
  return attempt(new Uint8Array(), encoding) !== undefined;
}

/** A user's text file: UTF-8, UTF-16 with or without a byte-order mark, or a code page. */
export function decodeText(bytes: Uint8Array, fileName: string, options: DecodeOptions = {}): DecodedText {
  const decoded = decode(bytes, fileName, options);
  // An editor may add a second mark, and DOS ends a file with Ctrl-Z.
  let text = decoded.text.replace(/^\uFEFF+/, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (text.includes('\0')) throw invalidInput(`${fileName}: it is not a text file, or it is UTF-32. Save it as UTF-8.`);
  return { ...decoded, text: text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text };
}

function decode(bytes: Uint8Array, fileName: string, options: DecodeOptions): DecodedText {
  const stated = markedEncoding(bytes) ?? options.encoding ?? unmarkedUtf16(bytes);
  const unicode = attempt(bytes, stated ?? 'utf-8');
  if (unicode !== undefined) return { text: unicode, encoding: stated ?? 'utf-8', guessed: false };

  const encoding = stated ?? options.codePage ?? (options.foreignNames ? codePageBySpelling : likeliestCodePage)(bytes);
  if (!isKnownEncoding(encoding)) throw invalidInput(`${fileName}: the encoding "${encoding}" is not known.`);
  const text = stated === undefined ? attempt(bytes, encoding) : undefined;
  if (text === undefined)
    throw invalidInput(`${fileName}: it is not valid ${encoding}. It may be damaged or cut short.`);
  return { text: withUtf8Lines(bytes, text, fileName), encoding, guessed: options.codePage === undefined };
}

/** A file joined from two may have some lines in UTF-8. Text in a code page is almost never valid UTF-8 by chance. */
function withUtf8Lines(bytes: Uint8Array, inCodePage: string, fileName: string): string {
  const inUtf8 = new TextDecoder().decode(bytes);
  if (!/[\u0080-\ufffc]/.test(inUtf8)) return inCodePage;
  const utf8Lines = inUtf8.split('\n');
  const damaged = utf8Lines.findIndex((line) => line.includes('\uFFFD') && /[À-ž]/.test(line));
  if (damaged >= 0) {
    throw invalidInput(
      `${fileName}, line ${damaged + 1}: it mixes UTF-8 with bytes of another encoding. Type it again.`,
    );
  }
  const lines = inCodePage.split('\n');
  return lines.map((line, i) => (utf8Lines[i].includes('\uFFFD') ? line : utf8Lines[i])).join('\n');
}

function attempt(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeAs(bytes, encoding);
  } catch {
    return undefined;
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Latin text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 200);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, i) => i % 2 === parity && byte === 0).length > start.length / 5;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
}
