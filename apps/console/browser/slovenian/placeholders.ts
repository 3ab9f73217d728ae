// The kinds of value that a placeholder of the catalogue can stand for, as in {0:number}.
import { actorName, fieldName } from '../parts/audit-words';

/** One way to put a text into Slovenian. */
export interface Reading {
  readonly text: string;
  /** How many characters of the English it accounts for. Of several readings, the highest wins. */
  readonly score: number;
  /** Whether it leaves out text that is not Doseg's. */
  readonly omits?: boolean;
}

type Translate = (phrase: string) => Reading | undefined;
/** Undefined if the value cannot be of this kind. */
type Kind = (value: string, translate: Translate) => Reading | undefined;

const QUOTED = /"[^"]*"/g;
const COMMON_WORDS = /(?<!\S)(?:the|an?|is|are|was|has|have|not|of|and|for|with|be|it)(?!\S)/gi;
const FILE_NAME = /\.[a-z]\w{1,6}(#[^#]*)?$/i;
const QUANTITY = /^(?:NaN|-?Infinity|[-+]?\d[-+–\d.,e ]*(?:[kM]?Hz|k?W|dB[\w(µ/)]*|k?m|mS\/m|[°%])?)$/;
const MORE = / and (\d+) more$/;
/** A reading that cuts a quotation in two is taken only if there is no other. */
const CUT_QUOTATION_SCORE = -1000;

/** The fields that a user fills in, beside those of a station. */
const REQUEST_FIELDS = new Map([
  ['stationId', 'oznaka postaje'],
  ['decision', 'odločba'],
  ['reason', 'razlog'],
  ['note', 'opomba'],
  ['options', 'različice'],
  ['stations', 'postaje'],
]);

export const KINDS = {
  /** A user's text, an id or a name, which stays as it is. */
  text: (value) => (isEnglish(value) ? undefined : untouched(value)),
  /** Texts, joined by commas or by "or". */
  list(value) {
    if (isEnglish(value.replace(MORE, ''))) return undefined;
    const text = value.replace(/"[^"]*"| or /g, (found) => (found === ' or ' ? ' ali ' : found));
    return { ...untouched(value), text: text.replace(MORE, ' in še $1') };
  },
  /** A number, a range or a list of them, with or without a unit. */
  number(value) {
    if (!QUANTITY.test(value.replace(MORE, ''))) return undefined;
    const text = value.replace(/(?<=\d)\.(?=\d)/g, ',').replace(/(?<![\de])-(?=\d)/g, '−');
    return { text: text.replace(MORE, ' in še $1').replace('Infinity', '∞'), score: 0 };
  },
  integer: (value) => (/^\d+$/.test(value) ? untouched(value) : undefined),
  date: (value) => untouched(value.replace(/^(\d{4})-0?(\d+)-0?(\d+)$/, '$3. $2. $1')),
  actor: (value) => untouched(actorName(value, 'sl')),
  /** Doseg's own words, which the catalogue has in turn. */
  phrase: (value, translate): Reading | undefined => KINDS.number(value) ?? translate(value),
  sentence: (value, translate) => (/[.?]$/.test(value) ? translate(value) : undefined),
  /** Doseg's own words or names, joined by commas. */
  terms: (value, translate) => joined(value, (part) => translate(part)),
  /** A file with a row and a column, or a thing with one of its fields. */
  place: (value, translate) =>
    joined(value, (part, i) => {
      if (part.includes(' ')) return FILE_NAME.test(part) ? undefined : translate(part);
      return i === 0 ? undefined : namedField(part);
    }),
  /** A cause that may be the system's or a library's. */
  detail: (value, translate) =>
    translate(value) ?? { text: `glejte tehnične podrobnosti${value.endsWith('.') ? '.' : ''}`, score: 0, omits: true },
} satisfies Record<string, Kind>;

export function readValue(kind: string, value: string, translate: Translate): Reading | undefined {
  return (KINDS as Record<string, Kind>)[kind](value, translate);
}

export function untouched(text: string): Reading {
  return { text, score: text.split('"').length % 2 === 0 ? CUT_QUOTATION_SCORE : 0 };
}

/** Keeps an unknown sentence from passing for a name because it begins or ends like a known one. */
function isEnglish(text: string): boolean {
  return !FILE_NAME.test(text) && (text.replace(QUOTED, '').match(COMMON_WORDS) ?? []).length > 1;
}

/** Reads each part between commas, but for those in a quotation or a list of numbers. */
function joined(value: string, read: (part: string, i: number) => Reading | undefined): Reading | undefined {
  const parts = value.replace(/"[^"]*"|, (?!\d)/g, (found) => (found === ', ' ? '\n' : found)).split('\n');
  const readings = parts.flatMap((part, i) => read(part, i) ?? KINDS.text(part) ?? []);
  if (readings.length < parts.length) return undefined;
  return {
    text: readings.map(({ text }) => text).join(', '),
    score: readings.reduce((sum, { score }) => sum + score, 0),
    omits: readings.some(({ omits }) => omits),
  };
}

/** From a path such as `decision.holder`, or `attenuationDb.3` for the fourth value. */
function namedField(path: string): Reading | undefined {
  const index = /\.(\d+)$/.exec(path);
  const field = path.slice(0, index?.index);
  const name = REQUEST_FIELDS.get(field) ?? fieldName(field, 'sl');
  if (name === field) return undefined;
  const text = name[0].toLowerCase() + name.slice(1);
  return { text: index ? `${text}, ${Number(index[1]) + 1}. vrednost` : text, score: 0 };
}
