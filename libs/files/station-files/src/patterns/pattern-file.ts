import { invalidInput } from '@doseg/fault';
import { decodeText, plainWords, readNumber } from '@doseg/text';
import type { Column } from '../columns/layout';
import type { Cell } from '../sheet';
import { parseAdf } from './adf-file';
import { type Point, inClockwiseOrder } from './azimuth-points';
import { type Line, linesOf, numbersOn, pointsOn, unexpected } from './pattern-lines';
import type { WrittenPattern } from './possible-scales';
import { type Scale, scaleNamedBy } from './scales';

export interface PatternFile extends WrittenPattern {
  readonly azimuthsDeg: readonly number[];
  /** Clockwise. */
  readonly rotationDeg?: number;
}

type Content = Omit<PatternFile, 'azimuthsDeg' | 'values'> & { readonly points: readonly Point[] };

const MAX_PATH_LENGTH = 1000;
const DIPOLE_GAIN_DBI = 2.15;
const FORMATS = 'MSI Planet, TIA-804 (ADF), SPLAT!, Radio Mobile, and a table of azimuths and values';

/** A name has an ending. Under a heading that speaks of files, any word is one. */
export function isFileName(cell: Cell | undefined, { label }: Column): cell is string {
  if (typeof cell !== 'string' || cell.length > MAX_PATH_LENGTH) return false;
  return /\.[a-z]\w{0,7}$/i.test(cell.slice(-9)) || (/file|datotek/i.test(label) && /[a-z]/i.test(cell));
}

/** The horizontal pattern of a file, whose format is known by its content. */
export function parsePatternFile(bytes: Uint8Array, fileName: string): PatternFile {
  if (bytes.includes(0) && bytes.filter((byte) => byte > 0 && byte < 9).length > 0) throw unknownFormat(fileName);
  const lines = linesOf(decodeText(bytes, fileName).text, fileName);
  if (lines.length === 0) throw invalidInput(`${fileName}: it is empty.`);
  const { points, ...content } = contentOf(lines, fileName);
  const ordered = inClockwiseOrder(points, fileName);
  return {
    ...content,
    azimuthsDeg: ordered.map(({ azimuthDeg }) => azimuthDeg),
    values: ordered.map(({ value }) => value + 0),
  };
}

const unknownFormat = (fileName: string): Error =>
  invalidInput(`${fileName}: it is not a pattern in a format that is read. Those are ${FORMATS}.`);

function contentOf(lines: readonly Line[], fileName: string): Content {
  const has = (start: RegExp): boolean => lines.some(({ text }) => start.test(text));
  if (has(/^(revnum|patcut):/i)) return { ...parseAdf(lines, fileName), usual: 'gain' };
  if (has(/^horizontal[\s\d]*$/i) || has(/^horizontal\s+\d/i)) return parseMsi(lines);
  if (has(/^(name|frequency|gain)\s/i) && lines.every((line) => !numbersOn(line, 2))) {
    throw invalidInput(`${fileName}: it has no HORIZONTAL section.`);
  }
  const [first, ...rest] = lines;
  // "0,5" is a value with a decimal comma or a point at 0°, so the azimuths must be seen to go round.
  const azimuths = rest.map((line) => numbersOn(line, 2)?.[0] ?? NaN).filter((azimuth) => !Number.isNaN(azimuth));
  const singles = rest.filter((line) => numbersOn(line, 1)).length;
  const paired = azimuths.length > singles || (azimuths.length > 3 && new Set(azimuths).size === rest.length);
  if (!paired && singles > rest.length / 2) return parseRadioMobile(lines, fileName);
  if (azimuths.length <= rest.length / 2) throw unknownFormat(fileName);
  const startsWithPoint = numbersOn(first, 2) && (!numbersOn(first, 1) || numbersOn(rest[0], 1));
  if (startsWithPoint) return { points: pointsOn(lines) };
  // SPLAT!: a rotation, then relative field.
  const rotationDeg = readNumber(first.text)?.value;
  if (rotationDeg !== undefined) return { points: pointsOn(rest), usual: 'field', rotationDeg };
  if (!/\p{L}/u.test(first.text)) throw unknownFormat(fileName);
  return { points: pointsOn(rest), stated: scaleOfHeading(first.text) };
}

function scaleOfHeading(heading: string): Scale | undefined {
  const words = plainWords(heading.replace('%', ' percent ').replace(/polj[ea]/i, 'field'));
  return words.some((word) => /^(att|loss|slabljenj|dusenj)/.test(word)) ? 'db' : scaleNamedBy(words);
}

/** "GAIN 6 dBd" among other items, then "HORIZONTAL 360" and that many lines of azimuth and loss in dB. */
function parseMsi(lines: readonly Line[]): Content {
  const start = lines.findIndex(({ text }) => /^horizontal(\s+\d|[\s\d]*$)/i.test(text));
  const rest = lines.slice(start + 1);
  const end = rest.findIndex(({ text }) => /^vertical\b/i.test(text));
  const gain = lines.map(({ text }) => /^gain\s+([-\d.,]+)\s*(dBi)?/i.exec(text)).find(Boolean);
  const gainDb = readNumber(gain?.[1] ?? '')?.value;
  return {
    points: pointsOn(end < 0 ? rest : rest.slice(0, end), lines[start]),
    usual: 'db',
    peakGainsDb: gainDb === undefined ? [] : [gainDb, gainDb + (gain?.[2] ? -DIPOLE_GAIN_DBI : DIPOLE_GAIN_DBI)],
  };
}

/** 360 horizontal gains in dB, one a degree, and in later versions the vertical ones. */
function parseRadioMobile(lines: readonly Line[], fileName: string): Content {
  const values = lines.map((line) => (numbersOn(line, 1) ?? unexpected(line, 'a gain in dB'))[0]);
  if (![360, 540, 541, 720].includes(values.length)) {
    throw invalidInput(`${fileName}: it has ${values.length} values, not 360 horizontal and then any vertical ones.`);
  }
  return { points: values.slice(0, 360).map((value, azimuthDeg) => ({ azimuthDeg, value })), usual: 'gain' };
}
