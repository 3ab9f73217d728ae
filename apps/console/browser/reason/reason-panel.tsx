import { type Explanation, Verdict } from '@doseg/act';
import { type GridPoint, type Position, cellAt, hasCell } from '@doseg/grid';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ReasonView } from '../../src/views';
import { Figure, Warnings } from '../parts/figures';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Loaded } from '../parts/states';
import { addressOf, addressWith, go, placeText } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { type Resource, useResource } from '../state/resource';
import { type StoredArea, nameOf } from '../station/stored-area';
import { FmReason } from './fm-reason';
import { MfReason } from './mf-reason';

const WORDS = {
  title: { en: 'The reason at this place', sl: 'Razlaga za izbrano mesto' },
  covered: { en: 'Covered.', sl: 'Pokrito.' },
  interfered: { en: 'Not covered: interfered.', sl: 'Ni pokrito: sprejem je moten.' },
  weak: { en: 'Not covered: the signal is weak.', sl: 'Ni pokrito: signal je prešibek.' },
  fmCovered: {
    en: 'The wanted field reaches the minimum, and exceeds every interferer by more than its protection ratio (Article 4).',
    sl: 'Koristni signal dosega minimalno jakost in vsak motilni signal presega za več kot potrebno zaščitno razmerje (4. člen).',
  },
  mfCovered: {
    en: 'The wanted field reaches the usable field strength (Article 3).',
    sl: 'Koristni signal dosega uporabno poljsko jakost (3. člen).',
  },
  fmInterfered: {
    en: (name: string) =>
      `The wanted field reaches the minimum, but does not exceed ${name} by more than the protection ratio (Article 4).`,
    sl: (name: string) =>
      `Koristni signal dosega minimalno jakost, vendar signala postaje ${name} ne presega za več kot potrebno zaščitno razmerje (4. člen).`,
  },
  mfInterfered: {
    en: (name: string) =>
      `The wanted field reaches the minimum, but not the usable field strength, which ${name} raises most (Article 3).`,
    sl: (name: string) =>
      `Koristni signal dosega minimalno jakost, ne pa uporabne poljske jakosti, ki jo najbolj zviša postaja ${name} (3. člen).`,
  },
  belowMinimum: { en: 'The wanted field is below the minimum.', sl: 'Koristni signal ne dosega minimalne jakosti.' },
  outside: {
    en: 'The place lies outside the judged territory, so it is no part of the coverage area.',
    sl: 'Mesto leži zunaj obravnavanega ozemlja, zato ni del območja pokrivanja.',
  },
  reception: { en: 'All stations here', sl: 'Vse postaje na tem mestu' },
  measurements: { en: 'Compare with measurements', sl: 'Primerjaj z meritvami' },
  wanted: { en: 'Wanted field', sl: 'Signal' },
  minimum: { en: 'Minimum', sl: 'Minimum' },
  margin: { en: 'Margin', sl: 'Rezerva' },
};

export function ReasonPanel({ area, place, title }: { area: StoredArea; place: Position; title: string }): VNode {
  const reason = useResource<ReasonView>(addressOf('/api/reason', { ...nameOf(area), ...place }), { subject: 'place' });
  const words = useWords(WORDS);
  return (
    <ReasonColumn reason={reason} isInside={(point) => isJudged(area, point)} title={title}>
      <p class="buttons">
        <Link to={addressOf('/reception', { at: placeText(place) })}>{words.reception}</Link>·
        <Link to={addressOf('/measurements', { id: area.summary.parameters.id })}>{words.measurements}</Link>
      </p>
    </ReasonColumn>
  );
}

export interface ReasonColumnProps {
  readonly reason: Resource<ReasonView>;
  /** Whether a cell belongs to the judged territory. */
  readonly isInside: (point: GridPoint) => boolean;
  readonly title: string;
  /** Above the explanation. */
  readonly children?: ComponentChildren;
}

export function ReasonColumn({ reason, isInside, title, children }: ReasonColumnProps): VNode {
  const words = useWords(WORDS);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') go(addressWith({ at: undefined }));
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <Panel title={words.title} lead={<Link to={addressWith({ at: undefined })}>← {title}</Link>}>
      {children}
      <Loaded resource={reason}>
        {({ explanation, ...view }) => (
          <div class="stack" aria-busy={!reason.fresh}>
            <Outcome explanation={explanation} isInside={isInside} />
            {explanation.band === 'fm' ? (
              <FmReason {...view} explanation={explanation} />
            ) : (
              <MfReason explanation={explanation} />
            )}
            <Warnings warnings={explanation.warnings.filter(({ code }) => code !== 'loss-in-line-of-sight')} />
          </div>
        )}
      </Loaded>
    </Panel>
  );
}

function Outcome({ explanation, isInside }: { explanation: Explanation } & Pick<ReasonColumnProps, 'isInside'>): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { band, verdict, place, wantedDbuvm, minimumDbuvm, marginDb } = explanation;
  const worst = explanation.interferers.at(0);
  const sentence = {
    covered: words[`${band}Covered`],
    interfered: words[`${band}Interfered`](worst?.name || (worst?.id ?? '')),
    weak: words.belowMinimum,
  }[verdict];
  return (
    <>
      <small>
        {format.fixed(place.latitude, 5)}°; {format.fixed(place.longitude, 5)}° · D96/TM {place.eastingM.toFixed(0)};{' '}
        {place.northingM.toFixed(0)}
      </small>
      <p class={`notice verdict ${verdict}`} role="status">
        <strong>{words[verdict]}</strong> {sentence}
      </p>
      {verdict === 'covered' && !isInside(place) && <p class="notice caution">{words.outside}</p>}
      <div class="figures">
        <Figure label={words.wanted} value={format.fixed(wantedDbuvm, 2)} note="dB(µV/m)" />
        <Figure label={words.minimum} value={format.fixed(minimumDbuvm, 2)} note="dB(µV/m)" />
        <Figure label={words.margin} value={format.signed(marginDb, 2)} note="dB" />
      </div>
    </>
  );
}

export function isJudged({ grid, cells }: Pick<StoredArea, 'grid' | 'cells'>, point: GridPoint): boolean {
  const cell = cellAt(grid, point);
  return hasCell(grid, cell) && cells[cell.row * grid.columns + cell.column] !== Verdict.NotJudged;
}
