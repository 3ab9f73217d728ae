import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FitView } from '../../../src/what-if/views';
import { Field, Form } from '../../parts/form';
import { TaskState } from '../../parts/states';
import { useLanguage, useWords } from '../../state/language';
import { requestJob } from '../../state/request';
import { numberOf } from '../form/field-reader';
import { readDraft } from '../form/read-draft';
import { draftOf } from '../study/study';
import { FitReport } from './fit-report';
import { keptTasks } from './kept-task';
import { SearchNotes, type SearchProps, type Searched, isSearchFor } from './search';

const WORDS = {
  about: {
    en: 'The greatest power in each direction, up to what is asked for, that costs nobody a cell.',
    sl: 'Največja moč v vsaki smeri, največ do zaprošene, pri kateri nihče ne izgubi nobene celice.',
  },
  onlyLegalAreas: { en: 'Protect only legal areas', sl: 'Zaščiti le določena območja pokrivanja' },
  onlyInhabited: { en: 'Protect only inhabited cells', sl: 'Zaščiti le naseljene celice' },
  ignoreAbroad: { en: 'Leave out foreign stations', sl: 'Ne upoštevaj tujih postaj' },
  deepestNull: { en: 'Deepest null (dB)', sl: 'Največje slabljenje (dB)' },
  notANumber: { en: 'Not a number.', sl: 'To ni število.' },
  fit: { en: 'Fit the pattern', sl: 'Prilagodi diagram' },
  fitting: { en: 'Fitting…', sl: 'Prilagajanje …' },
  take: { en: 'Take it as a new option', sl: 'Prevzemi kot novo različico' },
};

const SWITCHES = ['onlyLegalAreas', 'onlyInhabited', 'ignoreAbroad'] as const;
const useFit = keptTasks<FitView & Searched>();

export function Fit({ name, study, onFaults, onTake }: SearchProps): VNode {
  const [words, language, task] = [useWords(WORDS), useLanguage(), useFit(name)];
  const [switches, setSwitches] = useState({ onlyLegalAreas: false, onlyInhabited: false, ignoreAbroad: false });
  const [deepestNull, setDeepestNull] = useState('20');
  const { drafts, current, testPoints } = study;
  const { station, faults } = readDraft(drafts[current], current, language);
  const proposal = station && { station, etag: drafts[current].etag };
  const deepestNullDb = numberOf(deepestNull);

  function start(): void {
    onFaults(faults);
    if (!proposal || Number.isNaN(deepestNullDb)) return;
    const body = { proposal, testPoints, deepestNullDb, ...switches };
    task.run(async (running) => ({
      ...(await requestJob<FitView>('/api/fit', { ...running, body })),
      of: proposal,
      testPoints,
    }));
  }

  // Once taken, the form has the fitted station, and the fit still belongs to it.
  const { result } = task;
  const fitted = result && { station: result.station, etag: result.of.etag };
  const isStale =
    result !== undefined && ![result.of, fitted].some((of) => of && isSearchFor({ ...result, of }, proposal, study));
  return (
    <>
      <Form label={words.fit} onSubmit={start}>
        <small>{words.about}</small>
        <div class="checks">
          {SWITCHES.map((key) => (
            <label>
              <input
                type="checkbox"
                checked={switches[key]}
                onChange={({ currentTarget }) => setSwitches({ ...switches, [key]: currentTarget.checked })}
              />
              {words[key]}
            </label>
          ))}
        </div>
        <Field
          label={words.deepestNull}
          value={deepestNull}
          fault={Number.isNaN(deepestNullDb) ? words.notANumber : undefined}
          onValue={setDeepestNull}
        />
        <button>{words.fit}</button>
      </Form>
      <TaskState task={task} label={words.fitting} />
      <SearchNotes study={study} staleFor={isStale ? result.of.station : undefined} withFrequency />
      {result && <FitReport fit={result} />}
      {fitted && (
        <button
          class={result.nothingUseful ? undefined : 'primary'}
          onClick={() => onTake(drafts.with(current, draftOf(fitted)))}
        >
          {words.take}
        </button>
      )}
    </>
  );
}
