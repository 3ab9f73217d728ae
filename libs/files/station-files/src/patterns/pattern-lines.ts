import { invalidInput } from '@doseg/fault';
import { quoted, readNumber } from '@doseg/text';
import type { Point } from './azimuth-points';

/** A line of a pattern file that is neither empty nor a comment. */
export interface Line {
  readonly place: string;
  readonly text: string;
}

export function linesOf(text: string, fileName: string): Line[] {
  return text.split('\n').flatMap((written, i) => {
    const line = written.trim();
    return line === '' || /^([#;!]|\/\/)/.test(line) ? [] : { place: `${fileName}, line ${i + 1}`, text: line };
  });
}

/** Undefined unless the line holds just so many numbers. */
export function numbersOn({ text }: Line, count: number): number[] | undefined {
  const bare = text.replace(/[,;]$/, '').replaceAll('°', '');
  let items = bare.split(/[\s;]+/).map((item) => item.replace(/,$/, ''));
  if (items.length < count) items = bare.split(',');
  const numbers = items.map((item) => readNumber(item)?.value ?? NaN);
  return numbers.length === count && !numbers.some(Number.isNaN) ? numbers : undefined;
}

export function unexpected({ place, text }: Line, expected: string): never {
  throw invalidInput(`${place}: ${quoted(text)} is not ${expected}.`);
}

/** Lines of azimuth and value. `heading` is the line that says how many there are. */
export function pointsOn(lines: readonly Line[], heading?: Line): Point[] {
  const promised = Number(/\d+/.exec(heading?.text ?? '')?.[0] ?? lines.length);
  if (heading && lines.length !== promised) {
    throw invalidInput(`${heading.place}: it promises ${promised} values, but ${lines.length} follow.`);
  }
  return lines.map((line) => {
    const [azimuthDeg, value] = numbersOn(line, 2) ?? unexpected(line, 'an azimuth and a value');
    if (Math.abs(azimuthDeg) > 360) unexpected(line, 'within 360°');
    return { azimuthDeg, value };
  });
}
