import type { FoundPlaces } from '@doseg/act';
import type { VNode } from 'preact';
import { Link } from '../parts/link';
import { addressOf, placeText } from '../state/address';
import { useFormat, useWords } from '../state/language';

const WORDS = {
  several: { en: 'Several places have this name. Which one?', sl: 'To ime ima več krajev. Katerega mislite?' },
  similar: {
    en: 'No place has this name. Did you mean one of these?',
    sl: 'Kraja s tem imenom ni. Ste mislili katerega od teh?',
  },
  none: {
    en: 'No place has this name. Click the map, or type coordinates.',
    sl: 'Kraja s tem imenom ni. Kliknite na karto ali vpišite koordinate.',
  },
  towns: {
    en: 'The server has no file of places, so it knows only the larger towns.',
    sl: 'Strežnik nima datoteke krajev, zato pozna le večje kraje.',
  },
  places: { en: 'Places', sl: 'Kraji' },
};

export function PlaceChoices({ found: { places, suggestions, builtInTowns } }: { found: FoundPlaces }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const choices = places.length > 0 ? places : suggestions;
  return (
    <>
      <p role="status">{places.length > 0 ? words.several : choices.length > 0 ? words.similar : words.none}</p>
      {places.length === 0 && builtInTowns && <small>{words.towns}</small>}
      {choices.length > 0 && (
        <ul class="rows" aria-label={words.places}>
          {choices.map((place) => (
            <li>
              <Link class="row" to={addressOf('/reception', { q: place.name, at: placeText(place) })}>
                <strong class="clipped">{place.name}</strong>
                <span class="muted number">
                  {format.fixed(place.latitude, 4)}°; {format.fixed(place.longitude, 4)}°
                </span>
                <span class="muted more">{place.municipality}</span>
              </Link>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
