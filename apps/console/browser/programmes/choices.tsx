import type { VNode } from 'preact';
import { Choices, Link } from '../parts/link';
import { addressOf, usePath, useQuery } from '../state/address';
import { useWords } from '../state/language';

const WORDS = {
  views: { en: 'What to count', sl: 'Kaj naj se šteje' },
  programme: { en: 'Programmes', sl: 'Programi' },
  holder: { en: 'Holders', sl: 'Imetniki' },
  stations: { en: 'Stations', sl: 'Postaje' },
  unserved: { en: 'No radio', sl: 'Brez radia' },
  areas: { en: 'Which areas', sl: 'Katera območja' },
  evaluated: { en: 'Evaluated', sl: 'Izračunano' },
  legal: { en: 'Legal', sl: 'Določeno' },
};

export function ViewChoices(): VNode {
  const [words, path, { by = '', area }] = [useWords(WORDS), usePath(), useQuery()];
  const groupings = { '': words.programme, holder: words.holder, stations: words.stations };
  return (
    <nav class="segments spread" aria-label={words.views}>
      {Object.entries(groupings).map(([value, label]) => (
        <Link to={addressOf('/programmes', { by: value, area })} current={path === '/programmes' && by === value}>
          {label}
        </Link>
      ))}
      <Link to={addressOf('/unserved', { area })} current={path === '/unserved'}>
        {words.unserved}
      </Link>
    </nav>
  );
}

export function useAreaKind(): 'evaluated' | 'legal' {
  return useQuery().area === 'legal' ? 'legal' : 'evaluated';
}

export function AreaChoices(): VNode {
  const [words, kind] = [useWords(WORDS), useAreaKind()];
  const options = { '': words.evaluated, legal: words.legal };
  return (
    <Choices
      class="segments"
      label={words.areas}
      parameter="area"
      chosen={kind === 'legal' ? kind : ''}
      options={options}
    />
  );
}
