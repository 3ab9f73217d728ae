import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { EXPIRY_MONTHS } from '../../src/station-list';
import { Form } from '../parts/form';
import { Choices } from '../parts/link';
import { BAND_WORDS } from '../parts/station-words';
import { addressWith, go, useQuery } from '../state/address';
import { useWords } from '../state/language';

const WORDS = {
  search: { en: 'Search', sl: 'Iskanje' },
  hint: {
    en: 'Name, frequency, programme, holder or decision',
    sl: 'Ime, frekvenca, program, imetnik ali odločba',
  },
  scope: { en: 'Which stations', sl: 'Katere postaje' },
  evaluated: { en: 'Domestic', sl: 'Domače' },
  foreign: { en: 'Foreign', sl: 'Tuje' },
  all: { en: 'All', sl: 'Vse' },
  band: { en: 'Band', sl: 'Frekvenčni pas' },
  both: { en: 'Both', sl: 'Oba' },
  expiry: { en: 'Expiry', sl: 'Potek odločbe' },
  anyExpiry: { en: 'Any expiry', sl: 'Ne glede na potek' },
  within: {
    en: (months: string) => `Expires within ${months} months`,
    sl: (months: string) => `Poteče v ${months} mesecih`,
  },
  past: { en: 'Has expired', sl: 'Je potekla' },
  open: { en: 'Has no end date', sl: 'Brez datuma poteka' },
  legal: { en: 'Legal area', sl: 'Določeno območje' },
  anyLegal: { en: 'With or without a legal area', sl: 'Z območjem ali brez' },
  none: { en: 'Without a legal area', sl: 'Brez določenega območja' },
  adopted: { en: 'With an adopted area', sl: 'S prevzetim območjem' },
  determined: { en: 'Determined in Doseg', sl: 'Določene v Dosegu' },
  departs: { en: 'Departing from their area', sl: 'Z odstopanjem' },
};

export function ListFilters({ onEnter }: { onEnter: () => void }): VNode {
  const [words, bands] = [useWords(WORDS), useWords(BAND_WORDS)];
  const { q = '', scope = '', band = '' } = useQuery();
  const { evaluated, foreign, all, past, open, none, adopted, determined, departs } = words;
  const soon = EXPIRY_MONTHS.map((months) => [months, words.within(months)] as const);
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      // A legal basis or a decision's number may have a slash in it.
      if (event.key !== '/' || (event.target as Element).matches('input:not([type=checkbox]), textarea')) return;
      event.preventDefault();
      search.current?.select();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <>
      <Form label={words.search} onSubmit={onEnter}>
        <input
          ref={search}
          type="search"
          aria-label={words.search}
          placeholder={words.hint}
          value={q}
          onInput={({ currentTarget }) => go(addressWith({ q: currentTarget.value }), 'replace')}
        />
      </Form>
      <div class="filters list-filters">
        <Choices
          class="segments"
          label={words.scope}
          parameter="scope"
          chosen={scope}
          options={{ '': evaluated, foreign, all }}
        />
        <Choices
          class="segments"
          label={words.band}
          parameter="band"
          chosen={band}
          options={{ '': words.both, ...bands }}
        />
        <Filter
          label={words.expiry}
          parameter="expiry"
          options={[['', words.anyExpiry], ...soon, ...Object.entries({ past, open })]}
        />
        <Filter
          label={words.legal}
          parameter="legal"
          options={Object.entries({ '': words.anyLegal, none, adopted, determined, departs })}
        />
      </div>
    </>
  );
}

function Filter(props: { label: string; parameter: string; options: readonly (readonly [string, string])[] }): VNode {
  const { label, parameter, options } = props;
  return (
    <select
      aria-label={label}
      value={useQuery()[parameter] ?? ''}
      onChange={({ currentTarget }) => go(addressWith({ [parameter]: currentTarget.value }))}
    >
      {options.map(([value, text]) => (
        <option value={value}>{text}</option>
      ))}
    </select>
  );
}
