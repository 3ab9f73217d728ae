import { expect, it } from 'vitest';
import { decodeText } from './decode';

const TEXT = 'ime\nčšž ČŠŽ\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const inCodePage = (letters) => Buffer.from(`ime\r\n${letters}\r\n`, 'latin1');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 LE without a mark', utf16(TEXT)],
  ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
  ['Windows-1250', inCodePage('\xe8\x9a\x9e \xc8\x8a\x8e')],
  ['ISO 8859-2', inCodePage('\xe8\xb9\xbe \xc8\xa9\xae')],
  ['code page 852', inCodePage('\x9f\xe7\xa7 \xac\xe6\xa6')],
  ['old Mac line ends and Ctrl-Z', Buffer.from(`${TEXT.replaceAll('\n', '\r')}\x1a`)],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes, 'a.csv').text).toBe(TEXT);
});

it('says when it guessed, and obeys when it is told', () => {
  const bytes = Buffer.from('Cefal\xf9', 'latin1');
  expect(decodeText(bytes, 'a.csv')).toMatchObject({ encoding: 'windows-1250', guessed: true });
  expect(decodeText(bytes, 'a.csv', { encoding: 'windows-1252' })).toMatchObject({ text: 'Cefalù', guessed: false });
});

it('reads a file joined from UTF-8 and Windows-1250', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Križ\n'), Buffer.from('Kri\x9e', 'latin1')]), 'a').text).toBe(
    'Križ\nKriž',
  );
});

it('refuses a line of UTF-8 with a stray byte, rather than garble the rest of it', () => {
  const bytes = Buffer.concat([Buffer.from('ime\nKriž'), Uint8Array.of(0xe9)]);
  expect(() => decodeText(bytes, 'a.csv')).toThrow('a.csv, line 2: it mixes UTF-8');
});

it('refuses what is not text, or is not in the encoding that it claims', () => {
  expect(() => decodeText(Uint8Array.of(0x89, 0x50, 0x4e, 0, 0, 13, 10, 1), 'a.png')).toThrow(
    'a.png: it is not a text file',
  );
  expect(() => decodeText(utf16('\uFEFFid').subarray(0, 5), 'a.csv')).toThrow('a.csv: it is not valid utf-16le');
});
