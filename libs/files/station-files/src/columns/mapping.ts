import { invalidInput } from '@doseg/fault';
import { plainKey, quoted } from '@doseg/text';
import { FIELDS } from './fields';
import { type Meaning, meaningOf, qualifiersOf } from './headings';
import type { Column } from './layout';

/** A heading, and which it is of those that read the same, from 1. */
export interface Occurrence {
  readonly heading: string;
  readonly nth: number;
  readonly count: number;
}

interface Rule {
  readonly heading: string;
  /** `HEADING#2` names the second of the columns, or runs of them, that have one heading. */
  readonly numbered?: { readonly key: string; readonly nth: number };
  /** Undefined for a column that is to be ignored. */
  readonly meaning?: Meaning;
}

const keyOf = (heading: string): string => plainKey(heading) || heading.trim();

const keysOf = ({ heading, numbered }: Rule): string[] => [keyOf(heading), ...(numbered ? [numbered.key] : [])];

/** The user's own word on which heading is which column. */
export class Mapping {
  readonly #rules: Rule[];

  constructor(rules: readonly string[] = []) {
    this.#rules = rules.flatMap((line) => line.split(/ (?=--column )/)).map(parseRule);
  }

  has(heading: string): boolean {
    return this.#rules.some((rule) => keysOf(rule).includes(keyOf(heading)));
  }

  /**
   * Undefined if no rule names the column. One heading may serve twice, as both id and name, but as many rules as there
   * are columns of that heading take one each.
   */
  meaningsOf({ heading, nth, count }: Occurrence): Meaning[] | undefined {
    const key = keyOf(heading);
    const plain = this.#rules.filter((rule) => keyOf(rule.heading) === key);
    const rules = [
      ...this.#rules.filter(({ numbered }) => numbered?.key === key && numbered.nth === nth),
      ...(plain.length === count ? [plain[nth - 1]] : plain),
    ];
    return rules.length === 0
      ? undefined
      : rules.flatMap(({ meaning }) => (meaning ? withUnitOf(heading, meaning) : []));
  }

  /** The mapped headings that are none of these. */
  absentFrom(headings: readonly string[]): string[] {
    const keys = new Set(headings.map(keyOf));
    return this.#rules.filter((rule) => !keysOf(rule).some((key) => keys.has(key))).map(({ heading }) => heading);
  }
}

/** A unit in the heading counts unless the rule gives one. */
function withUnitOf(heading: string, meaning: Meaning): Meaning {
  if (FIELDS[meaning.field][0] === 'pattern' && meaning.qualifiers.length > 0) return meaning;
  return { ...meaning, qualifiers: [...meaning.qualifiers, ...qualifiersOf(heading)] };
}

function parseRule(rule: string): Rule {
  const [column, heading] = sidesOf('--column', rule, 'COLUMN=HEADING, such as erp_w=Moč');
  const mark = /#([1-9]\d{0,3})$/.exec(heading);
  const numbered = mark ? { key: keyOf(heading.slice(0, mark.index)), nth: Number(mark[1]) } : undefined;
  if (column === 'ignore') return { heading, numbered };
  return { heading, numbered, meaning: columnNamed('--column', column, heading) };
}

/** The columns that `--fill COLUMN=VALUE` adds. */
export function filledColumns(rules: readonly string[] = []): Column[] {
  return rules.map((rule) => {
    const [column, filling] = sidesOf('--fill', rule, 'COLUMN=VALUE, such as country=AT');
    return { ...columnNamed('--fill', column, filling), label: `--fill ${column}=${filling}`, index: -1, filling };
  });
}

/** A rule that is pasted into the console from a message still has its flag and its quotation marks. */
export function sidesOf(flag: string, rule: string, form: string): [string, string] {
  const bare = rule
    .trim()
    .replace(`${flag} `, '')
    .replace(/^"(.*)"$/, '$1');
  const at = bare.indexOf('=');
  const [column, value] = [bare.slice(0, Math.max(at, 0)).trim(), bare.slice(at + 1).trim()];
  if (column === '' || value === '') throw invalidInput(`${flag} ${quoted(rule)}: write it as ${form}.`);
  return [column, value];
}

function columnNamed(flag: string, column: string, value: string): Meaning {
  const meaning = meaningOf(column);
  if (meaning) return meaning;
  const advice = meaningOf(value)
    ? `The column comes first: ${quoted(`${value}=${column}`)}.`
    : 'Columns are named like id, frequency_mhz, latitude, antenna_height_m and erp_w.';
  throw invalidInput(
    `${flag} ${quoted(`${column}=${value}`)}: ${quoted(column)} is not a column of a register. ${advice}`,
  );
}
