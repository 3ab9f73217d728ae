import type { FoundPlaces, NamedPlace, PlaceReception } from '@doseg/act';
import type { Position } from '@doseg/grid';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Site } from '../../src/views';
import { siteExtent } from '../map/extents';
import { MapPane } from '../map/map-pane';
import { SITE_COLOURS } from '../map/map-styles';
import { type Mark, WHOLE_TERRITORY } from '../map/scene';
import { Form } from '../parts/form';
import { Panel } from '../parts/panel';
import { Empty, Loaded } from '../parts/states';
import { addressOf, go, placeOf, placeText, useQuery } from '../state/address';
import { useWords } from '../state/language';
import { useResource } from '../state/resource';
import { PlaceChoices } from './place-choices';
import { ReceptionLists } from './reception-lists';
import { typedPlace } from './typed-place';

const WORDS = {
  title: { en: 'Reception at a place', sl: 'Sprejem v kraju' },
  search: { en: 'Place', sl: 'Kraj' },
  hint: { en: 'A name, or coordinates: 46.37, 14.11', sl: 'Ime kraja ali koordinate: 46,37; 14,11' },
  ask: { en: 'What can be received there?', sl: 'Kaj je tam mogoče sprejemati?' },
  how: {
    en: 'Type a place and press Enter, or click the map.',
    sl: 'Vpišite kraj in pritisnite Enter ali kliknite na karto.',
  },
  transmitters: { en: 'Transmitters that cover it', sl: 'Oddajniki, ki ga pokrivajo' },
};

const AROUND_PLACE_M = 35_000;

export function ReceptionPage(): VNode {
  const words = useWords(WORDS);
  const { q = '', at } = useQuery();
  const [typed, setTyped] = useState(q);
  useEffect(() => setTyped(q), [q, at]);
  const pointed = placeOf(at);
  const found = useResource<FoundPlaces>(q && !pointed ? addressOf('/api/places', { name: q }) : undefined, {
    follows: 'basis',
  });
  const sole = found.value?.places.length === 1 ? found.value.places[0] : undefined;
  const place = pointed ?? sole;
  const name = sole?.name ?? q;
  const reception = useResource<PlaceReception>(
    place &&
      addressOf('/api/reception', { latitude: place.latitude.toFixed(6), longitude: place.longitude.toFixed(6) }),
    { follows: 'register' },
  );
  const search = (): void => {
    const position = typedPlace(typed);
    go(addressOf('/reception', position ? { at: placeText(position) } : { q: typed.trim() }));
  };

  return (
    <>
      <Panel title={words.title}>
        <Form label={words.search} onSubmit={search}>
          <input
            type="search"
            aria-label={words.search}
            placeholder={words.hint}
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
        </Form>
        {place ? (
          <Loaded resource={reception}>
            {(loaded) => <ReceptionLists name={name} place={place} reception={loaded} />}
          </Loaded>
        ) : q ? (
          <Loaded resource={found}>{(loaded) => <PlaceChoices found={loaded} />}</Loaded>
        ) : (
          <Empty title={words.ask}>{words.how}</Empty>
        )}
      </Panel>
      <ReceptionMap
        place={place}
        name={name}
        choices={place ? [] : (found.value?.places ?? [])}
        reception={reception.value}
      />
    </>
  );
}

interface ReceptionMapProps {
  readonly place?: Position;
  readonly name: string;
  readonly choices: readonly NamedPlace[];
  readonly reception?: PlaceReception;
}

function ReceptionMap({ place, name, choices, reception }: ReceptionMapProps): VNode {
  const words = useWords(WORDS);
  const all = useResource<Site[]>('/api/sites', { follows: 'station' }).value;
  const sites = useMemo(
    () => all?.filter(({ id }) => reception?.stations.some(({ station }) => station === id)),
    [all, reception],
  );
  const markOf = ({ latitude, longitude }: Position, label?: string): Mark => ({
    kind: 'place',
    latitude,
    longitude,
    label,
  });
  // A click leaves the map where it is. A name moves it.
  const focus = !place
    ? WHOLE_TERRITORY
    : name
      ? { key: placeText(place), extent: siteExtent(place, AROUND_PLACE_M) }
      : undefined;
  return (
    <MapPane
      scene={{
        name: sites && (reception ? 'reception' : 'places'),
        sites,
        marks: place
          ? [markOf(place, name)]
          : choices.map((each) => markOf(each, each.municipality ? `${each.name} (${each.municipality})` : each.name)),
        focus,
      }}
      legend={sites?.length ? [{ label: words.transmitters, colour: SITE_COLOURS.fm, symbol: 'dot' }] : []}
      onPick={(picked) => go(addressOf('/reception', { at: placeText(picked) }))}
    />
  );
}
