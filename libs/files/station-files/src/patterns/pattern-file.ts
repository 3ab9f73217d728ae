import { invalidInput } from '@doseg/fault';
import { decodeText, quoted, readNumber } from '@doseg/text';
import { TO_ATTENUATION_DB, rotated, roundedDb } from './scales';

interface Line {
  readonly place: string;
  readonly text: string;
}

interface Point {
  readonly azimuthDeg: number;
  readonly lossDb: number;
}

export function isPatternFile(name: string): boolean {
  return /\.(msi|pln|az|ant)$/i.test(name.slice(-4));
}

/** The horizontal pattern of an MSI Planet, SPLAT! or Radio Mobile file, as attenuation in dB at equal steps. */
export function parsePatternFile(bytes: Uint8Array, fileName: string): readonly number[] {
  const lines = decodeText(bytes, fileName)
    .text.split('\n')
    .map((text, i) => ({ place: `${fileName}, line ${i + 1}`, text: text.trim() }))
    .filter(({ text }) => text !== '' && !/^[#;]/.test(text));
  if (lines.length === 0) throw invalidInput(`${fileName}: it is empty.`);
  // Some makers give MSI files the ending .ant.
  const msi = /\.(msi|pln)$/i.test(fileName) || lines.some(({ text }) => /^horizontal\b/i.test(text));
  if (msi) return parseMsi(lines, fileName);
  return /\.az$/i.test(fileName) ? parseSplat(lines, fileName) : parseRadioMobile(lines, fileName);
}

/** "HORIZONTAL 360", then that many lines of azimuth and loss in dB. */
function parseMsi(lines: readonly Line[], fileName: string): number[] {
  const start = lines.findIndex(({ text }) => /^horizontal\b/i.test(text));
  if (start < 0) throw invalidInput(`${fileName}: it has no HORIZONTAL section.`);
  const rest = lines.slice(start + 1);
  const end = rest.findIndex(({ text }) => /^vertical\b/i.test(text));
  const section = end < 0 ? rest : rest.slice(0, end);
  const promised = Number(/\d+/.exec(lines[start].text)?.[0] ?? section.length);
  if (section.length !== promised) {
    throw invalidInput(`${lines[start].place}: it promises ${promised} values, but ${section.length} follow.`);
  }
  const points = section.map((line) => {
    const [azimuthDeg, lossDb] = numbersOn(line, 2, 'an azimuth and a loss in dB');
    if (lossDb < 0) throw invalidInput(`${line.place}: the loss ${lossDb} dB is negative.`);
    return { azimuthDeg, lossDb };
  });
  return atEqualSteps(points, fileName);
}

/** A clockwise rotation, then lines of azimuth and relative field. */
function parseSplat([first, ...rest]: readonly Line[], fileName: string): readonly number[] {
  const [rotationDeg] = numbersOn(first, 1, 'the rotation in degrees');
  const points = rest.map((line) => {
    const [azimuthDeg, field] = numbersOn(line, 2, 'an azimuth and a relative field');
    if (field < 0 || field > 1) throw invalidInput(`${line.place}: the relative field ${field} is outside 0–1.`);
    return { azimuthDeg, lossDb: TO_ATTENUATION_DB.field(field) };
  });
  return rotated(atEqualSteps(points, fileName), rotationDeg);
}

/** 360 horizontal gains in dB, one a degree, and in later versions the vertical ones. */
function parseRadioMobile(lines: readonly Line[], fileName: string): number[] {
  const gainsDb = lines.map((line) => numbersOn(line, 1, 'a gain in dB')[0]);
  if (![360, 540, 541, 720].includes(gainsDb.length)) {
    throw invalidInput(`${fileName}: it has ${gainsDb.length} values, not 360 horizontal and then any vertical ones.`);
  }
  const above = gainsDb.slice(0, 360).findIndex((db) => db > 0);
  if (above >= 0)
    throw invalidInput(`${lines[above].place}: the gain ${gainsDb[above]} dB is above the maximum, 0 dB.`);
  return gainsDb.slice(0, 360).map(TO_ATTENUATION_DB.gain);
}

function numbersOn({ place, text }: Line, count: number, expected: string): number[] {
  let items = text.split(/[\s;]+/).map((item) => item.replace(/,$/, ''));
  if (items.length < count) items = text.split(',');
  const numbers = items.map((item) => readNumber(item)?.value ?? NaN);
  if (numbers.length === count && !numbers.some(Number.isNaN)) return numbers;
  throw invalidInput(`${place}: ${quoted(text)} is not ${expected}.`);
}

/** One value a degree, or two where the file is finer; linear in dB between the file's points. */
function atEqualSteps(written: readonly Point[], fileName: string): number[] {
  const byAzimuth = new Map<number, number>();
  for (const { azimuthDeg, lossDb } of written) {
    const azimuth = ((azimuthDeg % 360) + 360) % 360;
    if (!byAzimuth.has(azimuth)) byAzimuth.set(azimuth, lossDb);
    else if (azimuthDeg !== 360 && byAzimuth.get(azimuth) !== lossDb) {
      throw invalidInput(`${fileName}: the azimuth ${azimuthDeg}° has two values.`);
    }
  }
  const points = [...byAzimuth].sort(([a], [b]) => a - b);
  if (points.length < 4) throw invalidInput(`${fileName}: it has too few azimuths to be a pattern.`);
  const [first, last] = [points[0], points[points.length - 1]];
  const widestStep = points.reduce((most, [azimuth], i) => Math.max(most, i && azimuth - points[i - 1][0]), 0);
  if (first[0] + 360 - last[0] > 2 * widestStep) {
    throw invalidInput(`${fileName}: its azimuths run only from ${first[0]}° to ${last[0]}°. It may be cut short.`);
  }
  const round = [[last[0] - 360, last[1]], ...points, [first[0] + 360, first[1]]];
  const count = points.every(([azimuth]) => Number.isInteger(azimuth)) ? 360 : 720;
  let next = 1;
  return Array.from({ length: count }, (_, i) => {
    const azimuth = (360 * i) / count;
    while (round[next][0] <= azimuth) next++;
    const [[from, low], [to, high]] = [round[next - 1], round[next]];
    return roundedDb(low + ((high - low) * (azimuth - from)) / (to - from));
  });
}
