import { STUDY_LIMITS } from '@doseg/act';
import type { VNode } from 'preact';
import type { ProposalFileView } from '../../../src/what-if/views';
import { useWords } from '../../state/language';
import { type Study, draftOf, withAdded, withDrafts } from '../study/study';
import type { ChangeStudy } from '../study/working-copy';
import { type Draft, provisionalId } from './draft';
import { Fold } from './fold';
import { FromRegister } from './from-register';
import type { ReadDraft } from './read-draft';
import { TableUpload } from './table-upload';

const WORDS = {
  stations: { en: 'Stations on the air together', sl: 'Postaje, ki oddajajo hkrati' },
  add: { en: 'Add a station, or load a notice', sl: 'Dodaj postajo ali naloži priglasitev' },
  blank: { en: 'Add a new station', sl: 'Dodaj novo postajo' },
  load: { en: 'Load stations from a file', sl: 'Naloži postaje iz datoteke' },
  formats: {
    en: "An application as a table or JSON, or a neighbour's ITU T01 notice. A known id changes that station.",
    sl: 'Vloga kot preglednica ali JSON ali priglasitev ITU T01 sosednje države. Znana oznaka pomeni spremembo te postaje.',
  },
  remove: { en: 'Leave this station out', sl: 'Izpusti to postajo' },
  full: {
    en: `An option may have ${STUDY_LIMITS.stations} stations.`,
    sl: `Različica ima lahko največ ${STUDY_LIMITS.stations} postaj.`,
  },
};

export interface StationPickerProps {
  readonly study: Study;
  readonly form: readonly ReadDraft[];
  readonly change: ChangeStudy;
}

/** Which of the stations is in the form, and the ways to get more. */
export function StationPicker({ study, form, change }: StationPickerProps): VNode {
  const words = useWords(WORDS);
  const { drafts, current } = study;
  const add = (added: readonly Draft[]): void => change((before) => withAdded(before, added));
  return (
    <>
      <Fold summary={words.add}>
        {drafts.length >= STUDY_LIMITS.stations ? (
          <p class="muted">{words.full}</p>
        ) : (
          <>
            <button onClick={() => change(() => withDrafts(study, [...drafts, { typed: {} }], drafts.length))}>
              {words.blank}
            </button>
            <FromRegister onAdd={add} />
            <TableUpload<ProposalFileView>
              {...{ path: '/api/proposal-file', label: words.load, about: words.formats }}
              onRead={({ stations }) => add(stations.map(draftOf))}
            />
          </>
        )}
      </Fold>
      {drafts.length > 1 && (
        <div class="buttons small" role="group" aria-label={words.stations}>
          {form.map(({ texts }, i) => (
            <button aria-pressed={i === current} onClick={() => change(() => ({ ...study, current: i }))}>
              {texts.name || texts.id || provisionalId(i)}
            </button>
          ))}
          <button class="quiet apart" onClick={() => change(() => withDrafts(study, drafts.toSpliced(current, 1)))}>
            {words.remove}
          </button>
        </div>
      )}
    </>
  );
}
