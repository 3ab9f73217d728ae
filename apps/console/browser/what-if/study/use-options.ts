import { STUDY_LIMITS, type StudyStation } from '@doseg/act';
import { Fault } from '@doseg/fault';
import { useEffect, useState } from 'preact/hooks';
import { useLanguage } from '../../state/language';
import { useResource } from '../../state/resource';
import { type Task, useTask } from '../../state/task';
import type { Draft } from '../form/draft';
import { type ReadDraft, readDraft } from '../form/read-draft';
import { type Outcome, calculateOutcome, useOutcomes } from '../result/outcomes';
import { type Option, type Study, hasRoomFor, withDrafts, withOption } from './study';
import type { ChangeStudy } from './working-copy';

export interface Options {
  /** Its result is what the user asked to have calculated, if anything. */
  readonly task: Task<Option['stations'] | undefined>;
  readonly form: readonly ReadDraft[];
  /** Whether the form has been sent, so that what it lacks is no longer just yet to be typed. */
  readonly isTried: boolean;
  readonly outcomeOf: (option: Option) => Outcome | undefined;
  /** Whether the register has changed since it was calculated. */
  readonly isOutdated: (outcome: Outcome) => boolean;
  /** Calculates the form, or puts these drafts in it and calculates them. The result is kept as an option. */
  readonly calculate: (drafts?: readonly Draft[]) => void;
  /** Calculates the options that have no result, or an outdated one. */
  readonly refresh: () => void;
}

/** Undefined while any of them has a fault. */
export function stationsOf(drafts: readonly Draft[], form: readonly ReadDraft[]): StudyStation[] | undefined {
  const stations = form.flatMap(({ station }, i) => (station ? { station, etag: drafts[i].etag } : []));
  return stations.length === drafts.length ? stations : undefined;
}

export function useOptions(study: Study, change: ChangeStudy): Options {
  const [language, task, find] = [
    useLanguage(),
    useTask<Option['stations'] | undefined>(),
    useOutcomes(study.testPoints),
  ];
  const [isTried, setIsTried] = useState(false);
  const sequence = useResource<number>('/api/sequence', { follows: 'register' }).value ?? 0;
  const read = (drafts: readonly Draft[]): ReadDraft[] => drafts.map((draft, i) => readDraft(draft, i, language));
  const outcomeOf = ({ stations }: Option): Outcome | undefined => find(stations);
  const isOutdated = (outcome: Outcome | undefined): boolean => !outcome || outcome.sequence < sequence;

  function calculate(drafts = study.drafts): void {
    if (drafts !== study.drafts) change((before) => withDrafts(before, drafts));
    const form = read(drafts);
    const stations = stationsOf(drafts, form);
    setIsTried(!stations);
    if (!stations) {
      change((before) => ({ ...before, current: form.findIndex(({ station }) => !station) }));
      return;
    }
    task.run(async (running) => {
      if (!hasRoomFor(study, stations)) {
        throw new Fault('precondition', `A study may have ${STUDY_LIMITS.options} options. Remove one first.`);
      }
      await calculateOutcome(stations, study.testPoints, running);
      change((before) => withOption(before, { drafts, stations }));
      return stations;
    });
  }

  function refresh(): void {
    const due = study.options
      .filter((option) => isOutdated(outcomeOf(option)))
      .sort((a, b) => Number(b.label === study.shown) - Number(a.label === study.shown));
    if (due.length === 0) return;
    task.run(async ({ signal, onProgress }) => {
      // One option that can no longer be calculated must not keep the others from it.
      const failures: unknown[] = [];
      for (const [i, { stations }] of due.entries()) {
        const running = { signal, onProgress: (share: number) => onProgress((i + share) / due.length) };
        await calculateOutcome(stations, study.testPoints, running).catch((error: unknown) => failures.push(error));
      }
      if (failures.length > 0) throw failures[0];
      return undefined;
    });
  }
  useEffect(refresh, [study.testPoints]);

  return { task, form: read(study.drafts), isTried, outcomeOf, isOutdated, calculate, refresh };
}
