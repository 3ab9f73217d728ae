import { invalidInput } from '@doseg/fault';
import { plainKey, quoted } from '@doseg/text';
import { type Meaning, meaningOf, qualifiersOf } from './headings';

interface Rule {
  readonly heading: string;
  /** Undefined for a column that is to be ignored. */
  readonly meaning?: Meaning;
}

const keyOf = (heading: string): string => plainKey(heading) || heading.trim();

/** The user's own word on which heading is which column. */
export class Mapping {
  readonly #rules: Rule[];

  constructor(rules: readonly string[] = []) {
    this.#rules = rules.map(parseRule);
  }

  has(heading: string): boolean {
    return this.#rules.some((rule) => keyOf(rule.heading) === keyOf(heading));
  }

  /** One heading may serve twice, as both id and name. A unit in the heading counts unless the rule gives one. */
  meaningsOf(heading: string): Meaning[] {
    return this.#rules.flatMap(({ heading: mapped, meaning }) =>
      meaning && keyOf(mapped) === keyOf(heading)
        ? [{ ...meaning, qualifiers: [...meaning.qualifiers, ...qualifiersOf(heading)] }]
        : [],
    );
  }

  /** The mapped headings that are none of these. */
  absentFrom(headings: readonly string[]): string[] {
    const keys = new Set(headings.map(keyOf));
    return this.#rules.map(({ heading }) => heading).filter((heading) => !keys.has(keyOf(heading)));
  }
}

function parseRule(rule: string): Rule {
  const at = rule.indexOf('=');
  const [column, heading] = [rule.slice(0, Math.max(at, 0)).trim(), rule.slice(at + 1).trim()];
  if (column === '' || heading === '') {
    throw invalidInput(`--column ${quoted(rule)}: write it as COLUMN=HEADING, such as erp_w=Moč.`);
  }
  if (column === 'ignore') return { heading };
  const meaning = meaningOf(column);
  if (meaning) return { heading, meaning };
  const advice = meaningOf(heading)
    ? `The column comes first: ${quoted(`${heading}=${column}`)}.`
    : 'Columns are named like id, frequency_mhz, latitude, antenna_height_m and erp_w.';
  throw invalidInput(`--column ${quoted(rule)}: ${quoted(column)} is not a column of a register. ${advice}`);
}
