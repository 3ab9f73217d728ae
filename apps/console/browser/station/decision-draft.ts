// A decision as it is typed. The server validates it again; this says what is wrong beside the field, in either language.
import { type Decision, isCalendarDate } from '@doseg/act';
import { type Language, inLanguage } from '@doseg/language';

export const DECISION_FIELDS = ['holder', 'programme', 'number', 'validFrom', 'validUntil'] as const;
type DecisionField = (typeof DECISION_FIELDS)[number];
export type DecisionDraft = Readonly<Record<DecisionField, string>>;

const WORDS = {
  notADate: {
    en: 'Write a date as 2030-12-31 or 31. 12. 2030.',
    sl: 'Datum zapišite kot 31. 12. 2030.',
  },
  backwards: { en: 'It ends before it starts.', sl: 'Konec veljavnosti je pred začetkom.' },
};

/** An empty field clears its value. There is no decision while there are faults. */
export function decisionOf(
  draft: DecisionDraft,
  language: Language,
): { decision?: Decision; faults: Partial<DecisionDraft> } {
  const words = inLanguage(WORDS, language);
  const decision: Partial<Record<DecisionField, string>> = {};
  const faults: typeof decision = {};
  for (const field of DECISION_FIELDS) {
    const text = draft[field].trim();
    if (text === '') continue;
    const value = field === 'validFrom' || field === 'validUntil' ? dateOf(text) : text;
    if (value === undefined) faults[field] = words.notADate;
    else decision[field] = value;
  }
  const { validFrom, validUntil } = decision;
  if (validFrom && validUntil && validUntil < validFrom) faults.validUntil = words.backwards;
  return { decision: Object.keys(faults).length === 0 ? decision : undefined, faults };
}

/** Not with slashes, where the day and the month can be either way round. */
function dateOf(text: string): string | undefined {
  const parts = /^(\d\d?)\. *(\d\d?)\. *(\d{4})$/.exec(text)?.slice(1);
  const date =
    parts
      ?.reverse()
      .map((part) => part.padStart(2, '0'))
      .join('-') ?? text;
  return isCalendarDate(date) ? date : undefined;
}
