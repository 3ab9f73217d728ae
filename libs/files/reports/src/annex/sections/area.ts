import { areaText, inLanguage, quantityText, shortText, warningText } from '@doseg/language';
import type { Annex } from '../annex';
import { type Section, givenFacts, note, paragraph } from '../blocks';

const WORDS = {
  area: { en: 'Coverage area', sl: 'Območje pokrivanja' },
  covered: { en: 'Covered area', sl: 'Površina območja pokrivanja' },
  population: { en: 'Population of the covered area', sl: 'Število prebivalcev na območju pokrivanja' },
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
  map: { en: 'Map', sl: 'Karta' },
  mapNote: {
    en: 'The map is an overview. The coordinates of the generalised contour are given in the last section.',
    sl: 'Karta je pregledna. Koordinate posplošene konture so navedene v zadnjem razdelku.',
  },
  change: { en: 'Change of the coverage area', sl: 'Sprememba območja pokrivanja' },
  article5: {
    en:
      'Under Article 5 of the General Act, a coverage area once determined may be changed only under the conditions ' +
      'and by the procedure laid down by law, and in the manner that the General Act prescribes.',
    sl:
      'V skladu s 5. členom splošnega akta se že določeno območje pokrivanja lahko spremeni le pod pogoji in po ' +
      'postopku, določenem z zakonom, ter na način, kot ga določa splošni akt.',
  },
  earlierDecision: {
    en: 'The earlier area was determined by decision no.',
    sl: 'Prejšnje območje je določeno z odločbo št.',
  },
  areaColumn: { en: 'Area (km²)', sl: 'Površina (km²)' },
  peopleColumn: { en: 'Population', sl: 'Število prebivalcev' },
  earlier: { en: 'Earlier area', sl: 'Prejšnje območje' },
  lost: { en: 'Lost', sl: 'Izgubljeno' },
  gained: { en: 'Gained', sl: 'Pridobljeno' },
  now: { en: 'Area in this annex', sl: 'Območje po tej prilogi' },
  warnings: { en: 'Warnings', sl: 'Opozorila' },
  noWarnings: { en: 'The calculation gave no warnings.', sl: 'Pri izračunu ni bilo opozoril.' },
};

export function areaSection({ language, summary }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const facts = givenFacts([
    [words.covered, areaText(summary.areaKm2, language)],
    [words.population, summary.population === null ? undefined : quantityText(summary.population, 0, language)],
    [words.minimum, `${shortText(summary.minimumDbuvm, language, 2)} dB(µV/m)`],
    [words.reached, areaText(summary.reachedKm2, language)],
    [words.interfered, areaText(summary.interferedKm2, language)],
    [
      words.generalised,
      summary.generalised.vertices > 0 ? areaText(summary.generalised.areaKm2, language) : words.noContour,
    ],
  ]);
  const reason = summary.reachedKm2 === 0 ? words.allWeak : words.allInterfered;
  return {
    title: words.area,
    blocks: [...(summary.areaKm2 === 0 ? [paragraph(reason)] : []), { kind: 'facts', facts }],
  };
}

export function mapSection({ language, mapPng, generalised }: Annex): Section {
  const words = inLanguage(WORDS, language);
  return {
    title: words.map,
    blocks: [{ kind: 'map', png: mapPng }, ...(generalised.length ? [note(words.mapNote)] : [])],
  };
}

export function changeSection({ language, summary, change, earlierDecisionNumber }: Annex): Section | undefined {
  if (!change) return undefined;
  const words = inLanguage(WORDS, language);
  const { lost, gained } = change;
  const columns = [
    { heading: '', share: 2 },
    { heading: words.areaColumn, share: 1, numeric: true },
    ...(summary.population === null ? [] : [{ heading: words.peopleColumn, share: 1, numeric: true }]),
  ];
  const row = (label: string, areaKm2: number, people?: number | null): string[] =>
    [
      label,
      quantityText(areaKm2, 2, language),
      typeof people === 'number' ? quantityText(people, 0, language) : '',
    ].slice(0, columns.length);
  const rows = [
    // Its population is left out: the earlier decision may have counted from another census.
    row(words.earlier, summary.areaKm2 + lost.areaKm2 - gained.areaKm2),
    row(words.lost, lost.areaKm2, lost.population),
    row(words.gained, gained.areaKm2, gained.population),
  ];
  return {
    title: words.change,
    blocks: [
      { kind: 'map', png: change.mapPng },
      paragraph(words.article5 + (earlierDecisionNumber ? ` ${words.earlierDecision} ${earlierDecisionNumber}.` : '')),
      { kind: 'table', columns, rows, total: row(words.now, summary.areaKm2, summary.population) },
    ],
  };
}

export function warningsSection({ language, summary }: Annex): Section {
  const words = inLanguage(WORDS, language);
  const items = summary.warnings.map((warning) => warningText(warning, language));
  return { title: words.warnings, blocks: [items.length > 0 ? { kind: 'list', items } : paragraph(words.noWarnings)] };
}
