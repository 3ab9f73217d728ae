import type { MunicipalityShare } from '@doseg/act';
import type { VNode } from 'preact';
import { Table } from '../parts/figures';
import { type Format, useFormat, useWords } from '../state/language';

const WORDS = {
  municipality: { en: 'Municipality', sl: 'Občina' },
  people: { en: 'People', sl: 'Prebivalci' },
  share: { en: 'Share', sl: 'Delež' },
};

export function percent(format: Format, share: number | undefined): string {
  return share === undefined || !Number.isFinite(share) ? '–' : `${format.fixed(100 * share, 1)} %`;
}

/** The most people first. The share is of a municipality's people or, without a census, of its area. */
export function Municipalities({
  title,
  shares,
}: {
  title: string;
  shares: readonly MunicipalityShare[];
}): VNode | null {
  const [words, format] = [useWords(WORDS), useFormat()];
  if (shares.length === 0) return null;
  const mostFirst = shares.toSorted((a, b) => (b.population ?? b.areaKm2) - (a.population ?? a.areaKm2));
  return (
    <>
      <h2>{title}</h2>
      <Table
        label={title}
        headings={[words.municipality, 'km²', words.people, words.share]}
        rows={mostFirst.map(({ name, areaKm2, totalAreaKm2, population, totalPopulation }) => [
          name,
          format.fixed(areaKm2, 2),
          format.count(population),
          percent(format, (population ?? areaKm2) / (totalPopulation ?? totalAreaKm2)),
        ])}
      />
    </>
  );
}
