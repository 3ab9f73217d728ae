import {
  type Language,
  areaText,
  decimalText,
  inLanguage,
  quantityText,
  shortText,
  warningText,
} from '@doseg/language';
import type { Annex } from '../annex';
import { type Fact, type Section, givenFacts, note, paragraph } from '../../pdf/blocks';

const WORDS = {
  area: { en: 'Coverage area', sl: 'Območje pokrivanja' },
  covered: { en: 'Covered area', sl: 'Površina območja pokrivanja' },
  population: { en: 'Population of the covered area', sl: 'Število prebivalcev na območju pokrivanja' },
  countryShare: { en: 'Share of the country’s population', sl: 'Delež prebivalcev države' },
  terrainShare: {
    en: 'Share of all who live within the terrain',
    sl: 'Delež vseh prebivalcev na območju modela višin',
  },
  shareOf: {
    en: (share: string, all: string) => `${share} of ${all}`,
    sl: (share: string, all: string) => `${share} od ${all}`,
  },
  byCells: {
    en: 'Areas and people are counted in the 100 m cells of the territory whose centres lie within the adopted polygons.',
    sl: 'Površine in prebivalci so šteti po celicah velikosti 100 m na ozemlju, katerih središča ležijo znotraj prevzetih poligonov.',
  },
  minimum: { en: 'Minimum wanted field', sl: 'Minimalna jakost koristnega signala' },
  reached: { en: 'Area that reaches the minimum', sl: 'Površina, kjer je minimalna jakost dosežena' },
  interfered: { en: 'Of that, left out for interference', sl: 'Od tega izločeno zaradi motenj' },
  generalised: { en: 'Area within the generalised contour', sl: 'Površina znotraj posplošene konture' },
  noContour: { en: 'there is no such contour; see the last section', sl: 'te konture ni; glej zadnji razdelek' },
  allWeak: {
    en: 'Nothing is covered: the wanted signal reaches the minimum in no cell that was judged.',
    sl: 'Območja pokrivanja ni: koristni signal v nobeni obravnavani celici ne dosega minimalne jakosti.',
  },
  allInterfered: {
    en: 'Nothing is covered: wherever the wanted signal reaches the minimum, its reception is interfered with.',
    sl: 'Območja pokrivanja ni: povsod, kjer koristni signal dosega minimalno jakost, je njegov sprejem moten.',
  },
  map: { en: 'Map of the coverage area', sl: 'Karta območja pokrivanja' },
  warnings: { en: 'Warnings', sl: 'Opozorila' },
  noWarnings: { en: 'The calculation gave no warnings.', sl: 'Pri izračunu ni bilo opozoril.' },
};

export function areaSection({ language, summary, legal, territoryPopulation }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const { population, generalised } = summary;
  const hasTerritory = summary.dataset.sources.some(({ role }) => role === 'territory');
  const share =
    population !== null && territoryPopulation
      ? words.shareOf(
          percentText(population / territoryPopulation, language),
          quantityText(territoryPopulation, 0, language),
        )
      : undefined;
  const extent = givenFacts([
    [words.covered, areaText(summary.areaKm2, language)],
    [words.population, population === null ? undefined : quantityText(population, 0, language)],
    [hasTerritory ? words.countryShare : words.terrainShare, share],
  ]);
  if (legal.adopted) return { title: words.area, blocks: [{ kind: 'facts', facts: extent }, note(words.byCells)] };

  const facts: Fact[] = [
    ...extent,
    [words.minimum, `${shortText(summary.minimumDbuvm, language, 2)} dB(µV/m)`],
    [words.reached, areaText(summary.reachedKm2, language)],
    [words.interfered, areaText(summary.interferedKm2, language)],
    [words.generalised, generalised.vertices > 0 ? areaText(generalised.areaKm2, language) : words.noContour],
  ];
  const reason = summary.reachedKm2 === 0 ? words.allWeak : words.allInterfered;
  return {
    title: words.area,
    blocks: [...(summary.areaKm2 === 0 ? [paragraph(reason)] : []), { kind: 'facts', facts }],
  };
}

/** A village is a small part of a country, but not none of it. */
function percentText(share: number, language: Language): string {
  const tiny = share > 0 && share < 0.0001;
  return `${tiny ? '< ' : ''}${decimalText(tiny ? 0.01 : 100 * share, 2, language)} %`;
}

export function mapSection({ language, map }: Annex): Section {
  return { title: WORDS.map[language], map };
}

export function warningsSection({ language, summary }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const items = summary.warnings.map((warning) => warningText(warning, language));
  return { title: words.warnings, blocks: [items.length > 0 ? { kind: 'list', items } : paragraph(words.noWarnings)] };
}
