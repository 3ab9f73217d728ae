import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StationChangeView } from '../../src/views';
import { nameIn, useWords } from '../state/language';
import { ACTIONS } from './audit-words';
import { FieldChanges } from './changes';
import { STATION_WORDS } from './station-words';

const WORDS = {
  list: { en: 'Stations that change', sl: 'Postaje, ki se spremenijo' },
  cleared: { en: 'the value is cleared.', sl: 'vrednost se izbriše.' },
  dropped: {
    en: 'dropped, since it belongs to the old site. Give it again if it is known for the new one.',
    sl: 'podatek se izbriše, ker velja za prejšnjo lokacijo. Če ga poznate za novo, ga navedite znova.',
  },
  outdated: {
    en: 'unchanged, though a value that it goes with has changed. Check that it still holds.',
    sl: 'podatek ostaja, čeprav se je spremenil z njim povezan podatek. Preverite, ali še velja.',
  },
  all: { en: (count: number) => `Show all ${count}`, sl: (count: number) => `Prikaži vse (${count})` },
};

const FIRST_SHOWN = 50;

/** What a write does to each station. Those with a warning come first, and new ones last. */
export function StationChanges({ changes }: { changes: readonly StationChangeView[] }): VNode {
  const [words, actions] = [useWords(WORDS), useWords(ACTIONS)];
  const [isWhole, setIsWhole] = useState(false);
  const rankOf = ({ warnings, action }: StationChangeView): number =>
    warnings.length > 0 ? 0 : action === 'created' ? 2 : 1;
  const sorted = changes.toSorted((a, b) => rankOf(a) - rankOf(b));
  return (
    <>
      <ol class="timeline" aria-label={words.list}>
        {sorted.slice(0, isWhole ? undefined : FIRST_SHOWN).map(({ stationId, action, fields, warnings }) => (
          <li key={stationId}>
            <strong>{stationId}</strong> <span class="muted">{nameIn(actions, action)}</span>
            <FieldChanges fields={fields} />
            <ChangeWarnings warnings={warnings} />
          </li>
        ))}
      </ol>
      {!isWhole && changes.length > FIRST_SHOWN && (
        <button type="button" onClick={() => setIsWhole(true)}>
          {words.all(changes.length)}
        </button>
      )}
    </>
  );
}

export function ChangeWarnings({ warnings }: Pick<StationChangeView, 'warnings'>): VNode | null {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  if (warnings.length === 0) return null;
  return (
    <div class="notice caution">
      {warnings.map(({ code, field }) => (
        <p>
          {nameIn(labels, field)}: {words[code]}
        </p>
      ))}
    </div>
  );
}
