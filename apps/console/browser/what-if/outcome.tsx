import type { Band, Station } from '@doseg/act';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { AreaView, Extent, ScanView, WhatIfView } from '../../src/views';
import { LostAndGained, Table, Warnings } from '../parts/figures';
import { Field, Form } from '../parts/form';
import { Link } from '../parts/link';
import { Failure } from '../parts/states';
import { STATION_WORDS } from '../parts/station-words';
import { go, stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { useWrite } from '../state/write';
import { AreaDetails, AreaFigures } from '../station/area-details';
import type { Opened } from '../station/stored-area';

const WORDS = {
  own: { en: 'What it would cover', sl: 'Kaj bi pokrivala' },
  foreign: { en: 'A foreign station only interferes.', sl: 'Tuja postaja se upošteva le kot motilna.' },
  against: { en: 'Against the station as it is', sl: 'Glede na sedanje stanje postaje' },
  others: { en: 'Who would lose or gain', sl: 'Vpliv na druge postaje' },
  nobody: { en: 'No other station would lose or gain.', sl: 'Pokrivanje drugih postaj se ne bi spremenilo.' },
  station: { en: 'Station', sl: 'Postaja' },
  people: { en: 'People', sl: 'Prebivalci' },
  determined: { en: 'Determined', sl: 'Določeno' },
  ranking: { en: 'Frequencies, the best first', sl: 'Frekvence od najugodnejše' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  covers: { en: 'Would cover', sl: 'Bi pokrila' },
  costs: { en: 'Others lose', sl: 'Izguba drugih' },
  inPeople: { en: 'In people.', sl: 'V številu prebivalcev.' },
  inKm2: { en: 'In km².', sl: 'V km².' },
  estimate: { en: '≈ is an estimate from a sample of cells.', sl: 'Znak ≈ označuje oceno iz vzorca celic.' },
  add: { en: 'Add to the register', sl: 'Dodaj v register' },
  revise: { en: 'Save the change', sl: 'Shrani spremembo' },
};

export interface Outcome extends WhatIfView {
  readonly area?: Opened<AreaView>;
}

/** A result appears below a long form, so it is brought into view. */
function ResultHeading({ children }: { children: string }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.scrollIntoView({ block: 'center' }), []);
  return <h2 ref={heading}>{children}</h2>;
}

export function OutcomeReport(props: { outcome: Outcome; children: ComponentChildren }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { area, change, affected, warnings } = props.outcome;
  const balance = (lost = 0, gained = 0, decimals = 0): VNode => (
    <>
      {lost > 0 && <div class="lost">−{format.fixed(lost, decimals)}</div>}
      {gained > 0 && <div class="gained">+{format.fixed(gained, decimals)}</div>}
    </>
  );
  return (
    <>
      <ResultHeading>{words.own}</ResultHeading>
      {area ? <AreaFigures summary={area.summary} /> : <p class="muted">{words.foreign}</p>}
      {change && <h3>{words.against}</h3>}
      {change && <LostAndGained {...change} />}
      <h2>{words.others}</h2>
      {affected.length === 0 ? (
        <p class="muted">{words.nobody}</p>
      ) : (
        <Table
          label={words.others}
          headings={[words.station, 'km²', words.people]}
          rows={affected.map(({ id, name, frequencyHz, determined, lost, gained }) => [
            <>
              <Link to={stationAddress(id)}>{name || id}</Link>
              <span class="muted tagged">
                {format.frequency({ band: frequencyHz > 1e7 ? 'fm' : 'mf', frequencyHz })}
                {determined && <span class="badge determined">{words.determined}</span>}
              </span>
            </>,
            balance(lost.areaKm2, gained.areaKm2, 2),
            balance(lost.population, gained.population),
          ])}
        />
      )}
      <Warnings warnings={warnings} />
      {props.children}
      {area && <AreaDetails summary={area.summary} />}
    </>
  );
}

export interface RankingProps {
  readonly ranking: ScanView;
  readonly band: Band;
  readonly chosenHz?: number;
  readonly onChoose: (frequencyHz: number) => void;
}

export function Ranking({
  ranking: { candidates, byPopulation, warnings },
  band,
  chosenHz,
  onChoose,
}: RankingProps): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const size = ({ areaKm2, population }: Extent, exact: boolean): string =>
    (exact ? '' : '≈ ') + (byPopulation ? format.count(population) : format.fixed(areaKm2, 2));
  return (
    <>
      <ResultHeading>{words.ranking}</ResultHeading>
      <Table
        label={words.ranking}
        headings={[words.frequency, words.covers, words.costs]}
        rows={candidates.map(({ frequencyHz, covered, lost, exact }) => [
          <button class="quiet" aria-pressed={frequencyHz === chosenHz} onClick={() => onChoose(frequencyHz)}>
            {format.frequency({ band, frequencyHz })}
          </button>,
          size(covered, exact),
          size(lost, exact),
        ])}
      />
      <small>
        {byPopulation ? words.inPeople : words.inKm2} {words.estimate}
      </small>
      <Warnings warnings={warnings} />
    </>
  );
}

export function SaveForm({ station, etag }: { station: Station; etag?: string }): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [reason, setReason] = useState('');
  const write = useWrite('/api/station', { station, etag, reason }, () => go(stationAddress(station.id)));
  const action = etag === undefined ? words.add : words.revise;
  return (
    <Form label={action} onSubmit={write.send}>
      <Field wide label={labels.reason} value={reason} onValue={setReason} />
      <button class="primary" disabled={write.busy}>
        {action}
      </button>
      {write.fault && <Failure fault={write.fault} />}
    </Form>
  );
}
