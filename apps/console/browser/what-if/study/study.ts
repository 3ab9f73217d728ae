// What a planner is working on: the form, and the options that it has given so far.
import { STUDY_LIMITS, type StudyOption, type StudyStation, type TestPoint } from '@doseg/act';
import type { StudySummaryView, StudyView } from '../../../src/what-if/views';
import type { Draft } from '../form/draft';

export interface Option extends StudyOption {
  /** The form as it was, in the words that were typed. */
  readonly drafts: readonly Draft[];
}

export interface Study {
  readonly drafts: readonly Draft[];
  /** The index of the draft in the form. */
  readonly current: number;
  readonly options: readonly Option[];
  /** For all its options. */
  readonly testPoints: readonly TestPoint[];
  /** The label of the option whose result is shown. */
  readonly shown?: string;
  /** The version that it was opened from, or last saved as. */
  readonly saved?: StudySummaryView;
  readonly hasChanges: boolean;
}

const LABELS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');

export function draftOf({ station, etag }: StudyStation): Draft {
  return { base: station, etag, typed: {} };
}

export function newStudy(draft: Draft): Study {
  return { drafts: [draft], current: 0, options: [], testPoints: [], hasChanges: false };
}

export function openedStudy({ summary, options, testPoints }: StudyView): Study {
  const opened = options.map((option) => ({ ...option, drafts: option.stations.map(draftOf) }));
  return showing({ drafts: [], current: 0, options: opened, testPoints, saved: summary, hasChanges: false }, opened[0]);
}

/** What a result depends on. Naming a station or its holder makes no other option. */
export function keyOf(stations: readonly StudyStation[]): string {
  return JSON.stringify(
    stations.map(({ station: { id, name, decision, ...rest }, etag }) => [etag && id, decision?.programme, rest]),
  );
}

export function optionLike({ options }: Study, stations: readonly StudyStation[]): Option | undefined {
  return options.find((option) => keyOf(option.stations) === keyOf(stations));
}

export function hasRoomFor(study: Study, stations: readonly StudyStation[]): boolean {
  return study.options.length < STUDY_LIMITS.options || optionLike(study, stations) !== undefined;
}

/** Keeps it as an option and shows it: in place of one with the same values, else under the next label. */
export function withOption(study: Study, content: Omit<Option, 'label'>): Study {
  const { options } = study;
  const same = optionLike(study, content.stations);
  const isFree = (label: string): boolean => options.every((option) => option.label !== label);
  const next = LABELS.indexOf(options.at(-1)?.label ?? '') + 1;
  const [label] = same ? [same.label] : [...LABELS.slice(next), ...LABELS].filter(isFree);
  const option = { ...content, label };
  return {
    ...study,
    options: same ? options.map((other) => (other === same ? option : other)) : [...options, option],
    shown: label,
    hasChanges: study.hasChanges || JSON.stringify(same?.stations) !== JSON.stringify(content.stations),
  };
}

export function withoutOption(study: Study, { label }: Option): Study {
  const options = study.options.filter((option) => option.label !== label);
  return { ...study, options, shown: study.shown === label ? options.at(-1)?.label : study.shown, hasChanges: true };
}

/** Shows an option's result, and puts its values in the form. */
export function showing(study: Study, { label, drafts }: Option): Study {
  return { ...study, drafts, current: Math.min(study.current, drafts.length - 1), shown: label };
}

export function withDrafts(study: Study, drafts: readonly Draft[], current = study.current): Study {
  return { ...study, drafts, current: Math.min(current, drafts.length - 1), hasChanges: true };
}

/** Each takes the place of a change to the same station, or else is added. A form that is still blank gives way. */
export function withAdded(study: Study, added: readonly Draft[]): Study {
  const idOf = ({ base, typed }: Draft): string | undefined => typed.id ?? base?.id;
  const isBlank = ({ base, typed }: Draft): boolean => !base && Object.keys(typed).length === 0;
  const kept = study.drafts.filter(
    (draft) => !isBlank(draft) && !added.some((other) => idOf(other) !== undefined && idOf(other) === idOf(draft)),
  );
  return withDrafts(study, [...kept, ...added], kept.length);
}
