import { someOf } from '@doseg/text';

const MOST_LISTED = 6;

/** A warning whose sentence lists the first of its subjects. Nothing when there are none. */
export function warningAbout<Code extends string>(
  all: readonly string[],
  code: Code,
  sentence: (list: string) => string,
  mostListed = MOST_LISTED,
): { code: Code; subjects: string[]; message: string }[] {
  const subjects = [...new Set(all)].sort();
  return subjects.length > 0 ? [{ code, subjects, message: sentence(someOf(subjects, mostListed)) }] : [];
}
