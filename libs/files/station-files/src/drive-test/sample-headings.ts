// The headings that a drive test has besides those of a position, which are a register's.
import { plainKey } from '@doseg/text';
import { LEVEL_UNITS, type LevelUnitName, splitLevelUnit } from './level-units';

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const IDLE = whole(
  'v|in|of|the|db|m|measured|measuring|izmerjen[aio]?|merjen[aio]?|meriln[aei]|electric|elektricn\\w+',
);
const AVERAGE = whole('mean|avg|average|median|mediana|povprecn[aio]|povpr|value|vrednost|rx|received|sprejet[aio]');
const FIELD = whole('field|fieldstrength|fs|poljskajakost|poljjakost|jakostpolja|polje');
const LEVEL = whole(
  'level|signal|signallevel|signalstrength|rssi|nivo|nivosignala|jakost|jakostsignala|measurement|meritev',
);
const NOT_MEASURED =
  /^(e?min|predict|calc|wanted|nuisance|usable|noise|limit|thresh|najm|izracun|napov|uporabn|sum$|prag|mej)/;
const HEIGHT = whole(
  '(rx|receiver|receiving)?(ant|antenna|aerial)?(height|hgt)(agl|aboveground)?|agl|h2|hrx|hant|' +
    'visina(sprejemne)?(antene|sprejemnika|meritve|merjenja)?(nadtlemi|nadterenom)?',
);
/** Any quotient, such as km/h; the pattern of a date or a time; and some others. */
const OTHER_UNIT =
  /^(\p{L}{1,4}\/\p{L}{1,2}[2²]?|[dmylhsu]+([-.:/ ]+[dmylhsuz]+)+|%|°C|m?s|sec|min|h|utc|gmt|ces?t|km|kmh|kph|mph|kn|kts?)$/iu;
const UNIT = whole('units?|enota|merskaenota');

export interface LevelHeading {
  /** The lowest is read. */
  readonly rank: number;
  readonly unit?: LevelUnitName;
  /** Whether its name alone says that it is a field strength. */
  readonly isField: boolean;
}

/** What a heading says of a column that may hold the measured field. */
export function levelHeading(heading: string): LevelHeading | undefined {
  const { unit, words } = splitLevelUnit(heading);
  const name = words.filter((word) => !IDLE.test(word) && !AVERAGE.test(word)).join('');
  const isField = FIELD.test(name) || (unit !== undefined && name === 'e');
  const hasFieldUnit = unit !== undefined && LEVEL_UNITS[unit].kind === 'field';
  if (heading.includes('%') || words.some((word) => NOT_MEASURED.test(word))) return undefined;
  if (!(isField || unit || LEVEL.test(name))) return undefined;
  const certainty = hasFieldUnit && (isField || name === '') ? 0 : isField ? 1 : hasFieldUnit ? 2 : 3;
  return { rank: 2 * certainty + Number(unit !== 'dbuvm'), unit, isField };
}

/** The unit of a column of the antenna's height above the ground. */
export function heightUnit(heading: string): 'm' | 'ft' | undefined {
  const { words } = splitLevelUnit(heading);
  const name = words.filter((word) => !IDLE.test(word) && word !== 'ft').join('');
  return HEIGHT.test(name) ? (words.includes('ft') ? 'ft' : 'm') : undefined;
}

/** "Height" or "Višina" alone, which does not say of what. */
export function isPlainHeight(heading: string): boolean {
  return heading.toLowerCase() !== 'height_m' && /^(height|hgt|visina)(v|in)?(m|ft)?$/.test(plainKey(heading));
}

/** For a row of units under the headings, which also has those of a log's other columns. */
export function isLoggedUnit(text: string): boolean {
  const bare = text.replace(/^[([](.*)[)\]]$/, '$1');
  return OTHER_UNIT.test(bare) || (!text.includes(':') && splitLevelUnit(text).unit !== undefined);
}

export function isUnitHeading(heading: string): boolean {
  return UNIT.test(plainKey(heading));
}

/** "GPS Latitude" is the latitude. */
export function withoutReceiver(heading: string): string {
  return heading.replace(/^(gps|gnss|rx)[\s_.-]*|[\s_.-]+(gps|gnss|meritve)(?![a-z])/i, '');
}
