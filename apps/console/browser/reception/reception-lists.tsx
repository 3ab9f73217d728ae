import type { PlaceReception, ReceivedStation } from '@doseg/act';
import type { Position } from '@doseg/grid';
import { placeNote, receptionNotes } from '@doseg/language';
import type { VNode } from 'preact';
import { Link } from '../parts/link';
import { placeText, stationAddress } from '../state/address';
import { useFormat, useLanguage, useWords } from '../state/language';

const WORDS = {
  municipality: { en: 'municipality of', sl: 'občina' },
  covering: { en: 'Stations that cover it', sl: 'Postaje, ki ga pokrivajo' },
  interfered: { en: 'Stations that reach it but are interfered', sl: 'Postaje, ki ga dosežejo, a so motene' },
  nothing: {
    en: 'No station of the register covers this place.',
    sl: 'Tega mesta ne pokriva nobena postaja iz registra.',
  },
  evaluated: { en: 'By evaluation', sl: 'Po izračunu' },
  determined: { en: 'In legal area', sl: 'V določenem območju' },
  onlyLegal: { en: 'Not by evaluation', sl: 'Po izračunu ne' },
  notCurrent: { en: 'Not current', sl: 'Ni ažurna' },
  by: { en: 'Interfered most by', sl: 'Najbolj jo moti' },
  why: { en: 'Choose a station to see why.', sl: 'Za razlago izberite postajo.' },
  notes: { en: 'What was not examined', sl: 'Kaj ni bilo preverjeno' },
};

export function ReceptionLists({
  name,
  place,
  reception,
}: {
  name: string;
  place: Position;
  reception: PlaceReception;
}): VNode {
  const [words, format, language] = [useWords(WORDS), useFormat(), useLanguage()];
  const { stations, interfered, municipality, notExamined } = reception;
  const [unjudged, notes] = [placeNote(notExamined.place, language), receptionNotes(reception, language)];
  const list = (title: string, listed: readonly ReceivedStation[]): VNode | false =>
    listed.length > 0 && (
      <>
        <h2>
          {title} ({listed.length})
        </h2>
        <ul class="rows" aria-label={title}>
          {listed.map((each) => (
            <li key={each.station}>
              <Received received={each} place={place} />
            </li>
          ))}
        </ul>
      </>
    );
  return (
    <>
      <p role="status">
        {name && <strong>{name} · </strong>}
        {municipality && `${words.municipality} ${municipality} · `}
        {format.fixed(place.latitude, 4)}°; {format.fixed(place.longitude, 4)}°
      </p>
      {unjudged && <p class="notice caution">{unjudged}</p>}
      {stations.length === 0 && notExamined.place === 'judged' && <p class="notice">{words.nothing}</p>}
      {stations.length + interfered.length > 0 && <small>{words.why}</small>}
      {list(words.covering, stations)}
      {list(words.interfered, interfered)}
      {notes.length > 0 && <h2>{words.notes}</h2>}
      {notes.map((note) => (
        <small>{note}</small>
      ))}
    </>
  );
}

function Received({ received, place }: { received: ReceivedStation; place: Position }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { station, name, programme, band, evaluated, determined, current, interferer } = received;
  return (
    <Link class="row" to={stationAddress(station, { at: placeText(place) })}>
      <strong class="clipped">{[programme, name || station].filter(Boolean).join(' · ')}</strong>
      <span class="number">{format.frequency(received)}</span>
      <span class="muted more">
        {(evaluated || determined || !current) && (
          <span class="tagged">
            {evaluated && <span class="badge">{words.evaluated}</span>}
            {determined && <span class="badge determined">{words.determined}</span>}
            {determined && !evaluated && <span class="badge departs">{words.onlyLegal}</span>}
            {!current && <span class="badge">{words.notCurrent}</span>}
          </span>
        )}
        {interferer &&
          `${words.by} ${interferer.name || interferer.station}, ${format.frequency({ ...interferer, band })}`}
      </span>
    </Link>
  );
}
