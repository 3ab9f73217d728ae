import { type Station, changeWarnings } from '@doseg/act';
import type { VNode } from 'preact';
import type { StatusView } from '../../../src/views';
import { ChangeWarnings } from '../../parts/station-changes';
import { addressOf } from '../../state/address';
import { useWords } from '../../state/language';
import { useResource } from '../../state/resource';
import { draftOf } from '../study/study';
import type { Draft } from './draft';

const WORDS = {
  changed: {
    en: 'This station has changed in the register since it was taken from there, so this change cannot be saved.',
    sl: 'Postaja se je v registru medtem spremenila, zato te spremembe ni mogoče shraniti.',
  },
  again: { en: 'Start from the station as it is now', sl: 'Začni s sedanjim stanjem postaje' },
};

export interface ChangeNotesProps {
  readonly draft: Draft;
  readonly station?: Station;
  readonly onReplace: (draft: Draft) => void;
}

/** What somebody who changes a station of the register should know. */
export function ChangeNotes({ draft: { base, etag }, station, onReplace }: ChangeNotesProps): VNode | null {
  const words = useWords(WORDS);
  const address = etag && addressOf('/api/station', { stationId: base?.id });
  const stored = useResource<StatusView>(address, { follows: 'station' }).value;
  if (!stored) return null;
  if (stored.etag === etag) return <ChangeWarnings warnings={station ? changeWarnings(stored.station, station) : []} />;
  return (
    <div class="notice caution" role="status">
      <p>{words.changed}</p>
      <button onClick={() => onReplace(draftOf(stored))}>{words.again}</button>
    </div>
  );
}
