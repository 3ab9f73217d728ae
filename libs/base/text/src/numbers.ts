export type DecimalMark = '.' | ',';

/** What a written number can mean. */
export interface NumberReading {
  /** Its value, with a doubtful mark taken as decimal. */
  readonly value: number;
  /** The decimal mark that it uses, or implies by its thousands marks. */
  readonly mark?: DecimalMark;
  /** Only for the likes of 1.500 and 1,500: the value if the mark parts thousands. */
  readonly ifThousands?: number;
}

const MAX_LENGTH = 60;
const UNGROUPED = /^[+-]?(?:\d+([.,])?\d*|([.,])\d+)(?:e[+-]?\d{1,3})?$/i;
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?(?:[1-9]\d{0,2}|0(?=\.\d{3},))([.,\s'’])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;

/** Reads a number with either decimal mark and any usual thousands mark. Undefined for anything else, such as NaN. */
export function readNumber(written: string): NumberReading | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  if (PLAIN.test(written) && !DOUBTFUL.test(written)) {
    return { value: Number(written), mark: written.includes('.') ? '.' : undefined, ifThousands: undefined };
  }
  const text = written.trim().replace(/^[−–]/, '-');
  const plain = UNGROUPED.exec(text);
  if (plain) {
    const mark = (plain[1] || plain[2]) as DecimalMark | undefined;
    const value = Number(mark === ',' ? text.replace(',', '.') : text);
    if (!Number.isFinite(value)) return undefined;
    return { value, mark, ifThousands: DOUBTFUL.test(text) ? Number(text.replace(/[.,]/, '')) : undefined };
  }
  const grouped = GROUPED.exec(text);
  if (!grouped) return undefined;
  const [, whole, thousandsMark, decimalMark = '', fraction = '0'] = grouped;
  if (thousandsMark === decimalMark) return undefined;
  const implied = thousandsMark === '.' ? ',' : thousandsMark === ',' ? '.' : undefined;
  return {
    value: Number(`${whole.replaceAll(thousandsMark, '')}.${fraction}`),
    mark: decimalMark === '.' || decimalMark === ',' ? decimalMark : implied,
  };
}

/** The decimal marks that some numbers use beyond doubt: none, one or both. */
export function decimalMarksOf(texts: Iterable<string>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const reading = readNumber(text);
    if (reading?.mark && reading.ifThousands === undefined) marks.add(reading.mark);
  }
  return marks;
}

/** A number in a file whose decimal mark is known. NaN if it is not a number, or is doubtful and no mark is given. */
export function parseNumber(text: string, decimalMark?: DecimalMark): number {
  const reading = readNumber(text);
  if (reading?.ifThousands === undefined) return reading?.value ?? NaN;
  if (decimalMark === undefined) return NaN;
  return reading.mark === decimalMark ? reading.value : reading.ifThousands;
}

/** A decimal number and nothing else: `Number` would take an empty string, or hexadecimal. */
export function parseDecimal(text: string): number {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
}
