import { type Position, toGridPoint } from '@doseg/grid';
import { PAPER, cssColour } from '@doseg/map-style';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useLegendItems } from '../../map/legend';
import { MapPane } from '../../map/map-pane';
import type { Mark } from '../../map/scene';
import { Choices } from '../../parts/link';
import { addressWith, go, placeText, useQuery } from '../../state/address';
import { useWords } from '../../state/language';
import { drawingNames, drawingOf } from './drawings';
import { holds } from './holds';
import { type Outcome, idOf, objectorsOf } from './outcomes';

const WORDS = {
  views: { en: 'What the map shows', sl: 'Vsebina karte' },
  proposal: { en: 'Its coverage', sl: 'Pokrivanje' },
  change: { en: 'Its change', sl: 'Sprememba' },
  legal: { en: 'Its legal area', sl: 'Določeno območje' },
  others: { en: 'Effect on others', sl: 'Vpliv na druge' },
  'others-legal': { en: 'Their legal areas', sl: 'Njihova območja' },
  outside: { en: 'Covered outside the legal area', sl: 'Pokrito zunaj določenega območja' },
  givenUp: { en: 'Given up', sl: 'Opuščeno' },
  legalLost: { en: 'Lost from a legal area', sl: 'Izgubljeno v določenem območju' },
  move: { en: 'Move the station', sl: 'Premakni postajo' },
  place: { en: 'Click the map to place the station.', sl: 'Postajo postavite s klikom na karto.' },
  why: { en: 'Click a place to see why.', sl: 'Kliknite na karto za razlago.' },
};

export interface OutcomeMapProps {
  readonly outcome?: Outcome;
  /** The index of the station in the form. */
  readonly current: number;
  /** The stations as the form has them. One has no site until that can be read. */
  readonly stations: readonly { readonly site?: Position; readonly name: string }[];
  /** The place that is being explained. */
  readonly place?: Position;
  readonly onMove: (site: Position) => void;
}

export function OutcomeMap({ outcome, current, stations, place, onMove }: OutcomeMapProps): VNode {
  const [words, items, { view, of: explained }] = [useWords(WORDS), useLegendItems(), useQuery()];
  const [isMoving, setIsMoving] = useState(false);
  const currentId = outcome?.stations.at(current)?.station.id;
  const own = outcome?.proposed.find((each) => idOf(each) === currentId) ?? outcome?.proposed.at(0);
  const names = outcome ? drawingNames(outcome, own) : [];
  const name = names.find((each) => each === view) ?? names.at(0);
  const drawing = useMemo(() => outcome && name && drawingOf(name, outcome, own), [outcome, name, own]);

  // Only while there is no result to lose, or no site yet, does a click place the station unasked.
  const places = isMoving || !outcome || !stations[current].site;
  function pick(picked: Position): void {
    setIsMoving(false);
    if (places) {
      onMove(picked);
      return;
    }
    const others = name?.startsWith('others') ? outcome.affected : [];
    const there = others.find(({ lost, gained }) =>
      holds([...lost.shape, ...gained.shape].flat(), toGridPoint(picked)),
    );
    const of = (there ?? others.at(0))?.id ?? (own && idOf(own));
    const at = placeText(picked);
    if (of !== undefined) go(addressWith({ at, of }), place ? 'replace' : 'push');
  }

  const wanted = outcome?.stations.find(({ station }) => station.id === explained)?.station;
  const marks: Mark[] = [
    ...stations.flatMap(({ site, name: label }): Mark[] => (site ? [{ ...site, kind: 'transmitter', label }] : [])),
    ...(outcome ? objectorsOf(outcome) : []).flatMap(({ name: label, country, places: [{ position }] }): Mark[] =>
      position ? [{ ...position, kind: 'interferer', label: `${label} (${country})`, colour: cssColour(PAPER) }] : [],
    ),
    ...(place ? [{ ...place, kind: 'place' as const }] : []),
  ];
  const legends = {
    proposal: [items.covered, items.interfered, items.weak],
    change: [items.lost, items.gained],
    legal: [{ ...items.gained, label: words.outside }, { ...items.lost, label: words.givenUp }, items.determined],
    others: [items.lost, items.gained],
    'others-legal': [{ ...items.lost, label: words.legalLost }],
  };
  // Options at one site are looked at in one frame, so that they can be compared.
  const { latitude, longitude } = own?.area.summary.parameters ?? outcome?.stations[0].station ?? {};
  const focus = drawing && { key: [name?.startsWith('others'), latitude, longitude].join(), extent: drawing.extent };
  return (
    <MapPane
      scene={{ ...drawing, name, marks, focus, path: place && wanted && [wanted, place] }}
      legend={name && legends[name]}
      onPick={pick}
    >
      {name && names.length > 1 && (
        <Choices
          {...{ class: 'segments floating', label: words.views, parameter: 'view', chosen: name }}
          options={Object.fromEntries(names.map((each) => [each, words[each]]))}
        />
      )}
      {outcome && !place && (
        <button class="floating" aria-pressed={isMoving} onClick={() => setIsMoving(!isMoving)}>
          {words.move}
        </button>
      )}
      {!place && (places || own || outcome.affected.length > 0) && (
        <p class="hint">{places ? words.place : words.why}</p>
      )}
    </MapPane>
  );
}
