import { type Band, STATION_RANGES } from '@doseg/act';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Extent } from '../../../src/views';
import type { ScanView } from '../../../src/what-if/views';
import { Table, Warnings } from '../../parts/figures';
import { TaskState } from '../../parts/states';
import { useFormat, useLanguage, useWords } from '../../state/language';
import { requestJob } from '../../state/request';
import { withTyped } from '../form/draft';
import { readDraft } from '../form/read-draft';
import { namesOf } from '../result/names';
import { keptTasks } from './kept-task';
import { SearchNotes, type SearchProps, type Searched, isSearchFor } from './search';

const WORDS = {
  scan: { en: 'Scan the band', sl: 'Preglej pas' },
  scanning: { en: 'Trying the frequencies…', sl: 'Pregled frekvenc …' },
  ranking: { en: 'Frequencies, the best first', sl: 'Frekvence od najugodnejše' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  covers: { en: 'Would cover', sl: 'Bi pokrila' },
  costs: { en: 'Others lose', sl: 'Izguba drugih' },
  inPeople: { en: 'In people.', sl: 'V številu prebivalcev.' },
  inKm2: { en: 'In km².', sl: 'V km².' },
  estimate: { en: '≈ is an estimate from a sample of cells.', sl: 'Znak ≈ označuje oceno iz vzorca celic.' },
  objects: { en: 'Not normally accepted by', sl: 'Praviloma nesprejemljivo za' },
  onlyAccepted: {
    en: 'Only those that neighbours normally accept',
    sl: 'Le tiste, ki so za sosede praviloma sprejemljive',
  },
  fm: {
    en: 'What neighbours accept follows GE84, by an unverified method, and is no part of the order.',
    sl: 'Sprejemljivost za sosede je ocenjena po GE84 z nepreverjeno metodo in ne vpliva na vrstni red.',
  },
  mf: { en: 'Harm abroad was not examined.', sl: 'Motnje v tujini niso bile preverjene.' },
};

const MOST_NAMED = 2;
const useScan = keptTasks<ScanView & Searched>();

export function Scan({ name, study, chosenHz, onFaults, onTake }: SearchProps & { chosenHz?: number }): VNode {
  const [words, format, language, task] = [useWords(WORDS), useFormat(), useLanguage(), useScan(name)];
  const [onlyAccepted, setOnlyAccepted] = useState(false);
  const { drafts, current, testPoints } = study;
  const draft = drafts[current];
  const band: Band = (draft.typed.band ?? draft.base?.band) === 'mf' ? 'mf' : 'fm';
  // A scan chooses the frequency, so any of the band will do.
  const frequency = String(STATION_RANGES[band === 'mf' ? 'mfFrequencyKhz' : 'fmFrequencyMhz'].min);
  const { station, faults } = readDraft(withTyped(draft, { frequency }), current, language);
  const proposal = station && { station, etag: draft.etag };

  function start(): void {
    onFaults(faults);
    if (!proposal) return;
    task.run(async (running) => ({
      ...(await requestJob<ScanView>('/api/scan', { ...running, body: { proposal, testPoints } })),
      of: proposal,
      testPoints,
    }));
  }
  function tune(frequencyHz: number): void {
    const typed = { frequency: format.short(frequencyHz / (band === 'mf' ? 1e3 : 1e6)) };
    onTake(drafts.with(current, withTyped(draft, typed)));
  }

  const ranking = task.result?.of.station.band === band ? task.result : undefined;
  const size = ({ areaKm2, population }: Extent, exact: boolean): string =>
    (exact ? '' : '≈ ') + (ranking?.byPopulation ? format.count(population) : format.fixed(areaKm2, 2));
  const isStale = ranking !== undefined && !isSearchFor(ranking, proposal, study);
  return (
    <>
      <button onClick={start}>{words.scan}</button>
      <TaskState task={task} label={words.scanning} />
      <SearchNotes study={study} staleFor={isStale ? ranking.of.station : undefined} />
      {ranking && (
        <>
          {band === 'fm' && (
            <div class="checks">
              <label>
                <input type="checkbox" checked={onlyAccepted} onChange={() => setOnlyAccepted(!onlyAccepted)} />
                {words.onlyAccepted}
              </label>
            </div>
          )}
          <Table
            label={words.ranking}
            headings={[words.frequency, words.covers, words.costs]}
            rows={ranking.candidates
              .filter(({ acceptableAbroad = true }) => acceptableAbroad || !onlyAccepted)
              .map(({ frequencyHz, covered, lost, exact, objections }) => [
                <>
                  <button class="quiet" aria-pressed={frequencyHz === chosenHz} onClick={() => tune(frequencyHz)}>
                    {format.frequency({ band, frequencyHz })}
                  </button>
                  {objections.length > 0 && (
                    <small class="lost block">{`${words.objects} ${namesOf(objections, MOST_NAMED)}`}</small>
                  )}
                </>,
                size(covered, exact),
                size(lost, exact),
              ])}
          />
          <small>{[ranking.byPopulation ? words.inPeople : words.inKm2, words.estimate, words[band]].join(' ')}</small>
          <Warnings warnings={ranking.warnings} />
        </>
      )}
    </>
  );
}
