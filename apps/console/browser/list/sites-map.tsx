import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Site } from '../../src/views';
import { useSiteLegend } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { TERRITORY_BESIDE_TABLE } from '../map/scene';
import { Link } from '../parts/link';
import { addressOf, go, placeText, stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';

const WORDS = { here: { en: 'Stations at this site', sl: 'Postaje na tej lokaciji' } };

/** The stations that match the list's filter. */
export function SitesMap({ sites, fresh }: { sites?: readonly Site[]; fresh: boolean }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const [pickedIds, setPickedIds] = useState<string[]>([]);
  const picked = sites?.filter(({ id }) => pickedIds.includes(id)) ?? [];
  return (
    <MapPane
      scene={{ name: sites && fresh ? 'sites' : undefined, sites, focus: TERRITORY_BESIDE_TABLE }}
      legend={useSiteLegend(sites)}
      onPick={(place, here) => {
        if (here.length === 1) go(stationAddress(here[0].id));
        else if (here.length + picked.length === 0) go(addressOf('/reception', { at: placeText(place) }));
        else setPickedIds(here.map(({ id }) => id));
      }}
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
