import type { VNode } from 'preact';
import type { ManyDeterminedView } from '../../src/legal-area-views';
import { Table } from '../parts/figures';
import { Link } from '../parts/link';
import { ServiceText } from '../parts/service-text';
import { stationAddress } from '../state/address';
import { nameIn, useWords } from '../state/language';

const WORDS = {
  title: { en: 'Passed over', sl: 'Izpuščene postaje' },
  why: { en: 'Why', sl: 'Razlog' },
};

const CAUSES = {
  'no-decision-number': { en: 'It has no decision number', sl: 'Nima številke odločbe' },
  'has-legal-area': { en: 'It already has a legal area', sl: 'Območje že ima določeno' },
  'evaluated-again': { en: 'It has been calculated again meanwhile', sl: 'Medtem je bila znova izračunana' },
  pending: { en: 'It is being calculated', sl: 'Je v izračunu' },
  parked: { en: 'Its calculation failed', sl: 'Izračun ni uspel' },
  exempt: { en: 'It is foreign, expired or revoked', sl: 'Je tuja, potekla ali preklicana' },
};

/** The stations that are not determined with the rest. Each leads to where its cause can be mended. */
export function PassedOver({ stations }: { stations: ManyDeterminedView['passedOver'] }): VNode | null {
  const [words, causes] = [useWords(WORDS), useWords(CAUSES)];
  if (stations.length === 0) return null;
  return (
    <Table
      label={words.title}
      headings={[`${words.title} (${stations.length})`, words.why]}
      rows={stations.map(({ stationId, code, message }) => [
        <Link to={stationAddress(stationId, { tab: code === 'no-decision-number' ? 'station' : undefined })}>
          {stationId}
        </Link>,
        Object.hasOwn(causes, code) ? nameIn(causes, code) : <ServiceText text={message} />,
      ])}
    />
  );
}
