import { readNumber } from './numbers';

export interface Angle {
  /** Negative only where a minus sign says so: the letter is for the caller to apply. */
  readonly degrees: number;
  /** N, S, E or W; or the Slovenian S, J, V or Z. */
  readonly letter?: string;
  /** How many of degrees, minutes and seconds are written. */
  readonly parts: number;
}

const MAX_LENGTH = 80;
const LETTER = '[NSEWJVZ]';
const LETTERED = new RegExp(`^(?:(${LETTER})([^A-Z]+)|([^A-Z]+?)(${LETTER})|(\\d{1,3})[° ]?(${LETTER})([^A-Z]+))$`);
const SEPARATORS = /[\s°º˚'′’‘´`"″”“:-]+/;

/**
 * Degrees as people and the ITU write them: 46.1272, 46°07'38" N, N 46 07.63, 46N0738, 460738N, +460738.
 * Digits run together count only with a sign or a letter, or where `packed` says so: else they may be metres.
 */
export function parseAngle(written: string, packed = false): Angle | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  let text = written
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/(\d)\s?d\s?(\d+)\s?m\s?([\d.,]+)\s?s/, '$1 $2 $3')
    .toUpperCase();
  if (/^[+-]?\d[.,]\d+E[+-]\d+$/.test(text)) return fromParts('', [String(readNumber(text)?.value)]);

  let letter: string | undefined;
  if (/[A-Z]/.test(text)) {
    const match = LETTERED.exec(text);
    if (!match) return undefined;
    const [, before, after, ahead, behind, degrees, between, rest] = match;
    letter = before || behind || between;
    text = (after || ahead || `${degrees} ${rest.trim().replace(/^(\d\d)(\d\d)/, '$1 $2')}`).trim();
  }
  const sign = /^[+-]/.exec(text)?.[0] ?? '';
  if (sign === '-' && letter) return undefined;
  text = text.slice(sign.length);
  const together = /^(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)$/.exec(text);
  const parts = together && (packed || sign || letter) ? together.slice(1) : text.split(SEPARATORS).filter(Boolean);
  const angle = fromParts(sign, parts);
  return angle && { ...angle, letter };
}

function fromParts(sign: string, parts: readonly string[]): Angle | undefined {
  const wellFormed = parts.every((part, i) => (i === parts.length - 1 ? /^-?\d+([.,]\d+)?$/ : /^\d+$/).test(part));
  if (!wellFormed || parts.length === 0 || parts.length > 3) return undefined;
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds >= 60) return undefined;
  return { degrees: (sign === '-' ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600), parts: parts.length };
}

export function isLongitudeLetter(letter = ''): boolean {
  return /[EWVZ]/.test(letter);
}

/** The signs that a position's letters give. S is south in English but north (sever) in Slovenian: the longitude's letter shows which. */
export function hemispheresOf(north?: Angle, east?: Angle): { southern: boolean; western: boolean; doubtful: boolean } {
  return {
    southern: north?.letter === 'J' || (north?.letter === 'S' && /[EW]/.test(east?.letter ?? '')),
    western: east?.letter === 'W' || east?.letter === 'Z',
    doubtful: north?.letter === 'S' && east !== undefined && !east.letter,
  };
}

/** Two angles in one text, in the order written. Undefined unless there is exactly one way to part them. */
export function parseAnglePair(text: string): [Angle, Angle] | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const inner = text.replace(/^[([]|[)\]]$/g, '');
  const pairs = [...inner.matchAll(/[\s,;/]+/g)].flatMap(({ index, 0: gap }): [Angle, Angle][] => {
    const first = parseAngle(inner.slice(0, index));
    const second = parseAngle(inner.slice(index + gap.length));
    if (!first || !second || first.parts !== second.parts) return [];
    const lettered =
      first.letter && second.letter && isLongitudeLetter(first.letter) !== isLongitudeLetter(second.letter);
    // "46,14" is one number, and "46 14" one angle.
    const bare = !first.letter && !second.letter && !/^\d+[, ]\d+$/.test(inner);
    return lettered || bare ? [[first, second]] : [];
  });
  return pairs.length === 1 ? pairs[0] : undefined;
}
