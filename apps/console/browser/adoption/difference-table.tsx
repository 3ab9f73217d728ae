import type { VNode } from 'preact';
import type { AdoptedView } from '../../src/legal-area-views';
import type { Extent } from '../../src/views';
import { Table } from '../parts/figures';
import { Link } from '../parts/link';
import { useFormat, useWords } from '../state/language';

export const DIFFERENCE_WORDS = {
  differences: { en: 'Differences from Doseg’s evaluation', sl: 'Razlike od izračuna v Dosegu' },
  adopted: { en: 'Adopted area', sl: 'Prevzeto območje' },
  baseline: { en: 'Doseg’s evaluation', sl: 'Izračun v Dosegu' },
  legalNotCovered: { en: 'Legal, but not covered', sl: 'Določeno, a ne pokrito' },
  coveredNotLegal: { en: 'Covered, but not legal', sl: 'Pokrito, a ne določeno' },
};

const WORDS = {
  station: { en: 'Station and decision', sl: 'Postaja in odločba' },
  key: {
    en: 'The largest difference comes first. Under each area are the people in it.',
    sl: 'Največja razlika je na vrhu. Pod vsako površino je število prebivalcev na njej.',
  },
};

const FIRST_ROWS = 50;

export interface DifferenceTableProps {
  readonly adopted: readonly AdoptedView[];
  /** Where a station's row leads. */
  readonly addressOf?: (stationId: string) => string;
  readonly chosenId?: string;
}

export function DifferenceTable({ adopted, addressOf, chosenId }: DifferenceTableProps): VNode {
  const [words, labels] = [useWords(WORDS), useWords(DIFFERENCE_WORDS)];
  const rows = adopted.map(({ stationId, name, decisionNumber, evaluation, adoption }) => {
    const station = (
      <>
        <strong>{name || stationId}</strong> <small>{`${stationId} · ${decisionNumber}`}</small>
      </>
    );
    return [
      addressOf ? (
        <Link to={addressOf(stationId)} current={stationId === chosenId}>
          {station}
        </Link>
      ) : (
        station
      ),
      <Size extent={evaluation} />,
      <Size extent={adoption.baseline} />,
      <Size extent={adoption.legalNotCovered} tone="lost" />,
      <Size extent={adoption.coveredNotLegal} tone="gained" />,
    ];
  });
  return (
    <div class="differences">
      <small>{words.key}</small>
      <Table
        label={labels.differences}
        headings={[words.station, labels.adopted, labels.baseline, labels.legalNotCovered, labels.coveredNotLegal]}
        rows={rows}
        first={FIRST_ROWS}
      />
    </div>
  );
}

function Size({ extent: { areaKm2, population }, tone }: { extent: Extent; tone?: string }): VNode {
  const format = useFormat();
  return (
    <>
      <span class={tone}>{format.area(areaKm2)}</span> <small>{format.count(population)}</small>
    </>
  );
}
