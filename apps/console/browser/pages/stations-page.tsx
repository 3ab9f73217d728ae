import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Listing, Site, StatusView } from '../../src/views';
import type { LegendItem } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { SITE_COLOURS } from '../map/map-styles';
import { WHOLE_TERRITORY } from '../map/scene';
import { Form } from '../parts/form';
import { Choices, Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Empty, Loaded } from '../parts/states';
import { StationRow } from '../parts/station-row';
import { BAND_WORDS } from '../parts/station-words';
import { addressOf, addressWith, go, stationAddress, useQuery } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { counts } from '../state/live';
import { useResource } from '../state/resource';
import { useRights } from '../state/session';
import { useStore } from '../state/store';

const WORDS = {
  title: { en: 'Stations', sl: 'Postaje' },
  search: { en: 'Search', sl: 'Iskanje' },
  hint: { en: 'Name, frequency, holder or decision', sl: 'Ime, frekvenca, imetnik ali odločba' },
  scope: { en: 'Which stations', sl: 'Katere postaje' },
  evaluated: { en: 'Domestic', sl: 'Domače' },
  all: { en: 'All', sl: 'Vse' },
  band: { en: 'Band', sl: 'Frekvenčni pas' },
  both: { en: 'Both', sl: 'Oba' },
  more: { en: 'Show more', sl: 'Prikaži več' },
  noMatch: { en: 'No station matches.', sl: 'Nobena postaja ne ustreza iskanju.' },
  widen: { en: 'Include foreign and ended stations', sl: 'Vključi tuje in ukinjene postaje' },
  emptyRegister: { en: 'The register is empty.', sl: 'Register je prazen.' },
  import: { en: 'Import a register', sl: 'Uvozi register' },
  here: { en: 'Stations at this site', sl: 'Postaje na tej lokaciji' },
};

const PAGE_SIZE = 50;

export function StationsPage(): VNode {
  const [words, bands] = [useWords(WORDS), useWords(BAND_WORDS)];
  const { q = '', scope = '', band = '' } = useQuery();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const listing = useResource<Listing<StatusView>>(
    addressOf('/api/stations', { q, band, limit, scope: scope || 'evaluated' }),
    { follows: 'register', subject: 'stations' },
  );
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.target === search.current) return;
      event.preventDefault();
      search.current?.select();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  // Enter opens the first match, once the matches of what was typed have come.
  const [entered, setEntered] = useState(false);
  useEffect(() => {
    if (!entered || !listing.fresh) return;
    setEntered(false);
    const first = listing.value?.items.at(0);
    if (first) go(stationAddress(first.station.id));
  }, [entered, listing.fresh]);

  return (
    <>
      <Panel title={words.title}>
        <Form label={words.search} onSubmit={() => setEntered(true)}>
          <input
            ref={search}
            type="search"
            aria-label={words.search}
            placeholder={words.hint}
            value={q}
            onInput={({ currentTarget }) => go(addressWith({ q: currentTarget.value }), 'replace')}
          />
        </Form>
        <div class="filters">
          <Choices
            class="segments"
            label={words.scope}
            parameter="scope"
            chosen={scope}
            options={{ '': words.evaluated, all: words.all }}
          />
          <Choices
            class="segments"
            label={words.band}
            parameter="band"
            chosen={band}
            options={{ '': words.both, ...bands }}
          />
        </div>
        <Loaded resource={listing}>
          {({ items, more }) => (
            <>
              {items.length === 0 && <NoStations searchesAll={scope === 'all'} />}
              <ul class="rows" aria-label={words.title} aria-busy={!listing.fresh}>
                {items.map((status) => (
                  <li key={status.station.id}>
                    <StationRow status={status} to={stationAddress(status.station.id)} />
                  </li>
                ))}
              </ul>
              {more && <button onClick={() => setLimit(limit + 2 * PAGE_SIZE)}>{words.more}</button>}
            </>
          )}
        </Loaded>
      </Panel>
      <SitesMap />
    </>
  );
}

function NoStations({ searchesAll }: { searchesAll: boolean }): VNode {
  const [words, may] = [useWords(WORDS), useRights()];
  if (useStore(counts)?.stations === 0) {
    return <Empty title={words.emptyRegister}>{may.edit && <Link to="/import">{words.import}</Link>}</Empty>;
  }
  return (
    <Empty title={words.noMatch}>{!searchesAll && <Link to={addressWith({ scope: 'all' })}>{words.widen}</Link>}</Empty>
  );
}

function SitesMap(): VNode {
  const [words, bands, format] = [useWords(WORDS), useWords(BAND_WORDS), useFormat()];
  const sites = useResource<Site[]>('/api/sites', { follows: 'station' }).value;
  const [picked, setPicked] = useState<Site[]>([]);
  const legend: LegendItem[] = [
    { label: bands.fm, colour: SITE_COLOURS.fm, symbol: 'dot' },
    { label: bands.mf, colour: SITE_COLOURS.mf, symbol: 'diamond' },
  ];
  return (
    <MapPane
      scene={{ name: sites && 'sites', sites, focus: WHOLE_TERRITORY }}
      legend={legend}
      onPick={(_, here) => (here.length === 1 ? go(stationAddress(here[0].id)) : setPicked(here))}
    >
      {picked.length > 0 && (
        <nav class="floating picked" aria-label={words.here}>
          {picked
            .toSorted((a, b) => a.frequencyHz - b.frequencyHz)
            .map((site) => (
              <Link to={stationAddress(site.id)} class="row">
                <span class="clipped">{site.name || site.id}</span>
                <span class="number">{format.frequency(site)}</span>
              </Link>
            ))}
        </nav>
      )}
    </MapPane>
  );
}
