import { FIELDS, type Field } from './fields';
import { QUALIFIERS } from './units';
import { IDLE_WORDS, PHRASES, TERMS } from './vocabulary';

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
const IDLE = whole(IDLE_WORDS);
const TERM_TESTS = Object.entries(TERMS).map(([term, pattern]) => [term, whole(pattern)] as const);
const RULES = PHRASES.map(([field, needed, optional]) => ({
  field,
  needed: needed.match(/\S+/g)?.map((choice) => choice.split('|')) ?? [],
  allowed: new Set(`${needed} ${optional}`.match(/\w+/g)),
  units: QUALIFIERS[FIELDS[field][0]] as readonly string[],
}));

/**
 * The field that a heading describes in its own words, such as "Datum izteka odločbe". Every word must fit, since one
 * that is not known may be the one that matters: "Višina sprejemne antene" is not the station's antenna.
 */
export function fieldInWords(words: readonly string[]): { field: Field; qualifiers: string[] } | undefined {
  const terms = words.map((word) => TERM_TESTS.find(([, test]) => test.test(word))?.[0] ?? '');
  const rule = RULES.find(
    ({ needed, allowed, units }) =>
      needed.every((choice) => choice.some((term) => terms.includes(term))) &&
      words.every((word, i) => allowed.has(terms[i]) || units.includes(word) || IDLE.test(word)),
  );
  return rule && { field: rule.field, qualifiers: words.filter((word) => rule.units.includes(word)) };
}
