import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Listing, StatusView } from '../../src/views';
import { MapPane } from '../map/map-pane';
import { WHOLE_TERRITORY } from '../map/scene';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Empty, Loaded } from '../parts/states';
import { StationRow } from '../parts/station-row';
import { ProgrammeLosses } from '../programmes/group-list';
import { addressOf, go, stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { counts } from '../state/live';
import { useResource } from '../state/resource';
import { useStore } from '../state/store';

const WORDS = {
  title: { en: 'Review queue', sl: 'Za pregled' },
  about: {
    en: 'These stations no longer cover exactly their determined area. That area stays in law until it is determined anew.',
    sl: 'Izračunano pokrivanje teh postaj odstopa od določenega območja. Določeno območje velja, dokler ni spremenjeno z novo odločbo.',
  },
  empty: { en: 'Nothing to review.', sl: 'Ni postaj za pregled.' },
  emptyWhy: {
    en: 'A station appears here when its evaluation departs from its determined area.',
    sl: 'Postaja se prikaže tukaj, ko njen izračun odstopa od določenega območja.',
  },
  noDepartures: {
    en: 'No station departs from its legal area.',
    sl: 'Nobena postaja ne odstopa od določenega območja.',
  },
  undetermined: { en: 'Stations without a legal area', sl: 'Postaje brez določenega območja' },
  parked: { en: 'Failed calculations', sl: 'Neuspeli izračuni' },
  lost: { en: 'Lost', sl: 'Izgubljeno' },
  gained: { en: 'Gained', sl: 'Pridobljeno' },
  people: { en: 'population', sl: 'prebivalcev' },
  cause: { en: 'Latest cause', sl: 'Zadnji vzrok' },
  basis: { en: 'terrain or method', sl: 'prostorski podatki ali metoda' },
  more: { en: 'Show more', sl: 'Prikaži več' },
};

const PAGE_SIZE = 300;

const reviewAddress = (id: string): string => stationAddress(id, { view: 'change' });
const weightOf = ({ departure }: StatusView): number => departure?.lost.population ?? departure?.lost.areaKm2 ?? 0;

export function QueuePage(): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [departed, parked] = ['departed', 'parked'].map((scope) =>
    useResource<Listing<StatusView>>(addressOf('/api/stations', { scope, limit }), {
      follows: 'register',
      subject: scope,
    }),
  );
  const failed = parked.value?.items ?? [];
  const { undetermined } = useStore(counts) ?? {};
  const isClear = undetermined === 0 && parked.value?.items.length === 0;
  const sites = departed.value?.items.map(({ station }) => station);
  return (
    <>
      <Panel title={words.title}>
        {undetermined !== undefined && undetermined > 0 && (
          <p class="notice caution">
            <Link to="/?legal=none">
              {words.undetermined}: {format.count(undetermined)}
            </Link>
          </p>
        )}
        <Loaded resource={departed}>
          {({ items }) => (
            <>
              {items.length > 0 ? (
                <p class="muted">{words.about}</p>
              ) : (
                <Empty title={isClear ? words.empty : words.noDepartures}>{words.emptyWhy}</Empty>
              )}
              <ul class="rows" aria-label={words.title}>
                {items
                  .toSorted((a, b) => weightOf(b) - weightOf(a))
                  .map((status) => (
                    <li key={status.station.id}>
                      <StationRow status={status} to={reviewAddress(status.station.id)}>
                        {status.departure && <Departure {...status.departure} />}
                      </StationRow>
                    </li>
                  ))}
              </ul>
            </>
          )}
        </Loaded>
        <ProgrammeLosses />
        {failed.length > 0 && <h2>{words.parked}</h2>}
        <ul class="rows" aria-label={words.parked}>
          {failed.map((status) => (
            <li key={status.station.id}>
              <StationRow status={status} to={stationAddress(status.station.id)} />
            </li>
          ))}
        </ul>
        {(departed.value?.more ?? false) || parked.value?.more ? (
          <button onClick={() => setLimit(limit + PAGE_SIZE)}>{words.more}</button>
        ) : null}
      </Panel>
      <MapPane
        scene={{ name: sites && 'queue', sites, focus: WHOLE_TERRITORY }}
        onPick={(_, here) => {
          if (here.length > 0) go(reviewAddress(here[0].id));
        }}
      />
    </>
  );
}

function Departure({ causes, ...change }: NonNullable<StatusView['departure']>): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const cause = causes.at(0);
  return (
    <span class="more">
      {(['lost', 'gained'] as const)
        .filter((kind) => change[kind].areaKm2 > 0)
        .map((kind) => (
          <span class={kind}>
            {words[kind]}: {format.area(change[kind].areaKm2)}
            {change[kind].population !== undefined && `, ${words.people}: ${format.count(change[kind].population)}`}
          </span>
        ))}
      {cause && (
        <span class="muted">
          {words.cause}: {cause.stationId || words.basis}, {format.time(cause.time)}
        </span>
      )}
    </span>
  );
}
