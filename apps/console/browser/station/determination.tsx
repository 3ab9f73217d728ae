import type { VNode } from 'preact';
import type { AdoptionView } from '../../src/legal-area-views';
import type { DeterminationView } from '../../src/views';
import { DIFFERENCE_WORDS } from '../adoption/difference-table';
import { Facts, LostAndGained } from '../parts/figures';
import { Link } from '../parts/link';
import { STATION_WORDS } from '../parts/station-words';
import { stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { useRights } from '../state/session';
import { Annul, Annulment } from './annul';
import { DownloadButton } from './downloads';
import { Verification } from './verification';

const WORDS = {
  title: { en: 'Determined area', sl: 'Določeno območje' },
  area: { en: 'Area', sl: 'Površina' },
  people: { en: 'People', sl: 'Prebivalci' },
  determined: { en: 'Determined', sl: 'Določeno' },
  adopted: { en: 'Adopted', sl: 'Prevzeto' },
  notComputed: {
    en: 'This area was adopted as it was determined elsewhere. Doseg did not compute it.',
    sl: 'Območje je prevzeto, kot je bilo določeno drugje. Doseg ga ni izračunal.',
  },
  atAdoption: { en: 'Against Doseg’s evaluation, when it was adopted', sl: 'Glede na izračun v Dosegu ob prevzemu' },
  compare: { en: 'Show the difference on the map', sl: 'Prikaži razliko na karti' },
  annex: { en: 'Download the annex', sl: 'Prenesi prilogo' },
};

export interface DeterminationProps {
  readonly determination: DeterminationView;
  readonly stationId: string;
  /** Whether it is the station's legal area now. */
  readonly stands: boolean;
}

export function Determination({ determination, stationId, stands }: DeterminationProps): VNode {
  const [words, labels, format, may] = [useWords(WORDS), useWords(STATION_WORDS), useFormat(), useRights()];
  const { id, decisionNumber, legalBasis, evaluation, time, actor, adoption, annulment } = determination;
  return (
    <>
      <h2>{words.title}</h2>
      {annulment && <Annulment {...annulment} />}
      {adoption && <p class="notice">{words.notComputed}</p>}
      <Facts
        rows={[
          [labels.decisionNumber, decisionNumber],
          [labels.legalBasis, legalBasis],
          [words.area, format.area(evaluation.areaKm2)],
          [words.people, evaluation.population !== undefined && format.count(evaluation.population)],
          [labels.source, adoption?.source],
          [adoption ? words.adopted : words.determined, `${format.time(time)} · ${format.actor(actor)}`],
        ]}
      />
      {adoption && (
        <Comparison
          adoption={adoption}
          address={stationAddress(stationId, { determination: id, view: 'comparison' })}
        />
      )}
      <div class="buttons">
        <DownloadButton area={{ determination: id }} name="annex.pdf" label={words.annex} />
        {stands && may.determine && <Annul stationId={stationId} determinationId={id} />}
      </div>
      <Verification determinationId={id} adopted={adoption !== undefined} />
    </>
  );
}

function Comparison({ adoption, address }: { adoption: AdoptionView; address: string }): VNode {
  const [words, labels] = [useWords(WORDS), useWords(DIFFERENCE_WORDS)];
  return (
    <>
      <h3>{words.atAdoption}</h3>
      <LostAndGained
        lost={adoption.legalNotCovered}
        gained={adoption.coveredNotLegal}
        labels={{ lost: labels.legalNotCovered, gained: labels.coveredNotLegal }}
      />
      <Link to={address}>{words.compare}</Link>
    </>
  );
}
