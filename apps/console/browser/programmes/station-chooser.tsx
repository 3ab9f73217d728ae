import { plainKey } from '@doseg/text';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Site } from '../../src/views';
import { addressWith, go } from '../state/address';
import { useFormat, useWords } from '../state/language';

const WORDS = {
  add: { en: 'Add a station by name, frequency or id', sl: 'Dodajte postajo po imenu, frekvenci ali oznaki' },
  hint: {
    en: 'Choose stations here or on the map, to count what they cover together.',
    sl: 'Izberite postaje tukaj ali na karti, da vidite, kaj pokrivajo skupaj.',
  },
  noMatch: { en: 'No station matches.', sl: 'Nobena postaja ne ustreza iskanju.' },
};

const MOST_OFFERED = 12;

interface ChooserProps {
  readonly sites: readonly Site[];
  readonly chosen: readonly string[];
  /** The stations of the site that was last picked on the map. */
  readonly picked: readonly Site[];
}

export function toggleStation(chosen: readonly string[], id: string): void {
  const ids = chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id];
  go(addressWith({ name: ids.join('\n') }), 'replace');
}

export function StationChooser({ sites, chosen, picked }: ChooserProps): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const [text, setText] = useState('');
  const labelOf = (site: Site): string => `${site.name || site.id}, ${format.frequency(site)}`;
  const key = plainKey(text);
  const matches = key === '' ? picked : sites.filter((site) => plainKey(`${labelOf(site)} ${site.id}`).includes(key));
  const offered = matches.slice(0, MOST_OFFERED).map(({ id }) => id);
  return (
    <>
      <input
        type="search"
        aria-label={words.add}
        placeholder={words.add}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <div class="buttons small">
        {[...new Set([...chosen, ...offered])].map((id) => {
          const site = sites.find((each) => each.id === id);
          return (
            <button key={id} type="button" aria-pressed={chosen.includes(id)} onClick={() => toggleStation(chosen, id)}>
              {site ? labelOf(site) : id}
            </button>
          );
        })}
      </div>
      {key !== '' && matches.length === 0 && <p class="muted">{words.noMatch}</p>}
      {chosen.length === 0 && <p class="muted">{words.hint}</p>}
    </>
  );
}
