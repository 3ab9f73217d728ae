// What the scan and the fit share: each works on the one station that is in the form.
import type { Station, StudyStation, TestPoint } from '@doseg/act';
import type { VNode } from 'preact';
import { useWords } from '../../state/language';
import type { Draft, DraftFaults } from '../form/draft';
import { useOutline } from '../result/outline';
import { type Study, keyOf } from '../study/study';

const WORDS = {
  alone: {
    en: "This takes the station in the form alone, without the option's other stations.",
    sl: 'Upoštevana je le postaja v obrazcu, brez drugih postaj te različice.',
  },
  stale: {
    en: (values: string) => `The form has changed since. This is for ${values}.`,
    sl: (values: string) => `Obrazec se je medtem spremenil. To velja za: ${values}.`,
  },
};

export interface SearchProps {
  /** What its result is kept under. */
  readonly name: string;
  readonly study: Study;
  /** Is told what keeps it from starting, which may be nothing. */
  readonly onFaults: (faults: DraftFaults) => void;
  /** Makes an option of these. */
  readonly onTake: (drafts: readonly Draft[]) => void;
}

/** What a search was made for. */
export interface Searched {
  readonly of: StudyStation;
  readonly testPoints: readonly TestPoint[];
}

export function isSearchFor({ of, testPoints }: Searched, proposal: StudyStation | undefined, study: Study): boolean {
  const hasItsPoints = JSON.stringify(testPoints) === JSON.stringify(study.testPoints);
  return proposal !== undefined && keyOf([proposal]) === keyOf([of]) && hasItsPoints;
}

export function SearchNotes(props: { study: Study; staleFor?: Station; withFrequency?: boolean }): VNode {
  const [words, outline] = [useWords(WORDS), useOutline()];
  const { study, staleFor, withFrequency = false } = props;
  return (
    <>
      {study.drafts.length > 1 && <small>{words.alone}</small>}
      {staleFor && (
        <p class="notice caution" role="status">
          {words.stale(outline(staleFor, { withFrequency, withSite: true }))}
        </p>
      )}
    </>
  );
}
