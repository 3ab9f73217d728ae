import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Listing, StatusView } from '../../../src/views';
import { Field } from '../../parts/form';
import { Loaded } from '../../parts/states';
import { addressOf } from '../../state/address';
import { useFormat, useWords } from '../../state/language';
import { useResource } from '../../state/resource';
import { draftOf } from '../study/study';
import type { Draft } from './draft';

const WORDS = {
  search: { en: 'Or change one of the register', sl: 'Ali spremenite postajo iz registra' },
  hint: { en: 'Search by id, name, holder or frequency', sl: 'Iščite po oznaki, imenu, imetniku ali frekvenci' },
  none: { en: 'No station matches.', sl: 'Nobena postaja ne ustreza.' },
  more: { en: 'There are more.', sl: 'Zadetkov je še več.' },
};

const MOST_FOUND = 6;

export function FromRegister({ onAdd }: { onAdd: (drafts: readonly Draft[]) => void }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const [q, setQ] = useState('');
  const address = q.trim() === '' ? undefined : addressOf('/api/stations', { scope: 'all', q, limit: MOST_FOUND });
  const found = useResource<Listing<StatusView>>(address, { subject: 'search' });
  function add(status: StatusView): void {
    onAdd([draftOf(status)]);
    setQ('');
  }
  return (
    <>
      <div class="fields">
        <Field wide label={words.search} hint={words.hint} value={q} onValue={setQ} />
      </div>
      {address && (
        <Loaded resource={found}>
          {({ items, more }) => (
            <div class="buttons small">
              {items.map((status) => (
                <button onClick={() => add(status)}>
                  {status.station.name || status.station.id}, {format.frequency(status.station)}
                </button>
              ))}
              {(more || items.length === 0) && <small>{more ? words.more : words.none}</small>}
            </div>
          )}
        </Loaded>
      )}
    </>
  );
}
