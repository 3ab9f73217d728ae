import { sha256 } from '@doseg/file-io';
import { expect, it } from 'vitest';
import { parseHead } from './kept-head';

const HEAD = `ff01${sha256('made up').slice(4)}`;
const inGroups = (size, between) => HEAD.match(new RegExp(`.{${size}}`, 'g')).join(between);

it.each([
  ['in capitals, with a line ending', ` ${HEAD.toUpperCase()}\r\n`],
  ['in groups', inGroups(4, ' ')],
  ['in pairs', inGroups(2, ':')],
  ['broken over two lines', inGroups(32, '-\n')],
  ['with invisible characters', `\ufeff${inGroups(16, '\u00ad\u200b\u00a0')}`],
  ['with a ligature', HEAD.replace('ff', 'ﬀ')],
  ['with letters for 0 and 1', HEAD.replaceAll('0', 'O').replaceAll('1', 'l')],
  ['in quotation marks, with a prefix', `»0x${HEAD}«.`],
  ["with the annex's label", `Head of the chain ${inGroups(8, ' ')}`],
  ['with the Slovenian label and the foot of the page', `Zadnji člen verige\t${HEAD}\n7 / 8`],
  ['as a line of status', `head        ${HEAD} (after audit entry 1234)`],
  ['as a line of JSON', `"head": "${HEAD}",`],
])('reads a head %s', (_, text) => expect(parseHead(text)).toBe(HEAD));

it.each([
  ['', 'has 0 in a row'],
  [HEAD.slice(1), 'has 63 in a row'],
  [`${HEAD}0`, 'has 65 in a row'],
  [`${HEAD} ${sha256('another')}`, 'several ways'],
  [`1234 ${inGroups(4, ' ')}`, 'several ways'],
  ['a '.repeat(1001), 'over 2000 characters'],
])('refuses what is not one head, case %#', (text, cause) => expect(() => parseHead(text)).toThrow(cause));
