import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { StationListView } from '../../src/views';
import { DetermineMany } from '../list/determine-many';
import { ListDownload } from '../list/list-download';
import { lastListAddress, useListQuery } from '../list/list-address';
import { ListFilters } from '../list/list-filters';
import { useSelection } from '../list/selection';
import { SitesMap } from '../list/sites-map';
import { StationTable } from '../list/station-table';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Empty, Loaded } from '../parts/states';
import { addressOf, addressWith, go, stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { counts } from '../state/live';
import { useResource } from '../state/resource';
import { useRights } from '../state/session';
import { useStore } from '../state/store';

const WORDS = {
  title: { en: 'Stations', sl: 'Postaje' },
  matches: { en: 'Matches', sl: 'Zadetkov' },
  more: { en: 'Show more', sl: 'Prikaži več' },
  noMatch: { en: 'No station matches.', sl: 'Nobena postaja ne ustreza iskanju.' },
  widen: { en: 'Include foreign and ended stations', sl: 'Vključi tuje in ukinjene postaje' },
  emptyRegister: { en: 'The register is empty.', sl: 'Register je prazen.' },
  import: { en: 'Import a register', sl: 'Uvozi register' },
};

const PAGE_SIZE = 50;

export function StationsPage(): VNode {
  const [words, format, query] = [useWords(WORDS), useFormat(), useListQuery()];
  const [limit, setLimit] = useState(PAGE_SIZE);
  const listing = useResource<StationListView>(addressOf('/api/stations', { ...query, limit }), {
    follows: 'register',
    subject: 'stations',
  });
  const [may, selection] = [useRights(), useSelection(listing.value?.sites)];
  useLayoutEffect(() => lastListAddress.set(addressOf('/', query)));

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
      <Panel title={words.title} broad>
        <ListFilters onEnter={() => setEntered(true)} />
        <div class="list-actions">
          <span class="muted">{listing.value && `${words.matches}: ${format.count(listing.value.sites.length)}`}</span>
          <ListDownload />
          {may.determine && <DetermineMany selection={selection} />}
        </div>
        <Loaded resource={listing}>
          {({ items, more }) =>
            items.length === 0 ? (
              <NoStations searchesAll={query.scope === 'all'} />
            ) : (
              <>
                <StationTable items={items} busy={!listing.fresh} selection={may.determine ? selection : undefined} />
                {more && <button onClick={() => setLimit(limit + 2 * PAGE_SIZE)}>{words.more}</button>}
              </>
            )
          }
        </Loaded>
      </Panel>
      <SitesMap sites={listing.value?.sites} fresh={listing.fresh} />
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
