import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StudySummaryView } from '../../../src/what-if/views';
import { Link } from '../../parts/link';
import { addressOf, go } from '../../state/address';
import { useFormat, useWords } from '../../state/language';
import { useRights } from '../../state/session';
import { SaveForm } from './save-form';
import type { Study } from './study';
import { type ChangeStudy, forgetWorkingCopy, keepWorkingCopy } from './working-copy';

const WORDS = {
  about: {
    en: 'Each calculation is kept as an option, to compare. Nothing here changes the register until you say so.',
    sl: 'Vsak izračun ostane kot različica za primerjavo. Register se ne spremeni, dokler tega ne zahtevate.',
  },
  savedBy: {
    en: (actor: string, time: string) => `Saved by ${actor}, ${time}.`,
    sl: (actor: string, time: string) => `Shranil(a) ${actor}, ${time}.`,
  },
  link: { en: 'Link for a colleague', sl: 'Povezava za sodelavce' },
  changes: { en: 'Unsaved changes', sl: 'Neshranjene spremembe' },
  newer: {
    en: 'A newer version has been saved since. Discard your changes to see it, or save yours as a new study.',
    sl: 'Medtem je bila shranjena novejša študija. Zavrzite svoje spremembe, da jo vidite, ali jih shranite kot novo študijo.',
  },
  save: { en: 'Save the study…', sl: 'Shrani študijo …' },
  discard: { en: 'Discard…', sl: 'Zavrzi …' },
  confirm: { en: 'Discard all that is not saved', sl: 'Zavrzi vse, kar ni shranjeno' },
  cancel: { en: 'Cancel', sl: 'Prekliči' },
  studies: { en: 'Saved studies', sl: 'Shranjene študije' },
};

export function studyAddress({ id }: { id: string }): string {
  return addressOf('/what-if', { study: id });
}

export interface StudyBarProps {
  readonly address: string;
  /** With the form's values among its options. */
  readonly study: Study;
  /** The version that the server had when the page was opened. */
  readonly latest?: StudySummaryView;
  readonly change: ChangeStudy;
  readonly onDiscard: () => void;
}

export function StudyBar({ address, study, latest, change, onDiscard }: StudyBarProps): VNode {
  const [words, format, may] = [useWords(WORDS), useFormat(), useRights()];
  const [asking, setAsking] = useState<'save' | 'discard'>();
  const { saved, hasChanges, options } = study;

  function onSaved(after: Study & { saved: StudySummaryView }): void {
    setAsking(undefined);
    if (after.saved.id === saved?.id) {
      change(() => after);
      return;
    }
    forgetWorkingCopy(address);
    keepWorkingCopy(studyAddress(after.saved), after);
    go(studyAddress(after.saved), 'replace');
  }

  return (
    <>
      {saved?.note && <p class="note">{saved.note}</p>}
      <small>
        {saved ? words.savedBy(saved.actor, format.time(saved.time)) : words.about}{' '}
        {saved && (
          <Link class="inline" to={studyAddress(saved)}>
            {words.link}
          </Link>
        )}{' '}
        {saved && hasChanges && <span class="badge">{words.changes}</span>}
      </small>
      {saved && latest && latest.time > saved.time && <p class="notice caution">{words.newer}</p>}
      {asking === 'save' ? (
        <SaveForm study={study} onSaved={onSaved} onCancel={() => setAsking(undefined)} />
      ) : asking === 'discard' ? (
        <div class="buttons small">
          <button onClick={onDiscard}>{words.confirm}</button>
          <button onClick={() => setAsking(undefined)}>{words.cancel}</button>
        </div>
      ) : (
        <div class="buttons small centred">
          {may.edit && options.length > 0 && <button onClick={() => setAsking('save')}>{words.save}</button>}
          {hasChanges && <button onClick={() => setAsking('discard')}>{words.discard}</button>}
          <Link to="/studies">{words.studies}</Link>
        </div>
      )}
    </>
  );
}
