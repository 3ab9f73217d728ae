import { inLanguage, quantityText } from '@doseg/language';
import { type Section, note, paragraph } from '../../pdf/blocks';
import type { Annex } from '../annex';

const WORDS = {
  title: { en: 'Change of the coverage area', sl: 'Sprememba območja pokrivanja' },
  map: { en: 'Map of the change', sl: 'Karta spremembe' },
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
  adopted: {
    en: 'The earlier area was adopted, and Doseg did not compute it. Part of the change may be only the difference between two calculations.',
    sl: 'Prejšnje območje je prevzeto in ni izračunano s programom Doseg. Del spremembe je lahko le razlika med dvema izračunoma.',
  },
  otherCensus: {
    en: (people: string) =>
      `The earlier population is the one recorded then, from other data. By the data of this annex it is ${people}.`,
    sl: (people: string) =>
      `Prejšnje število prebivalcev je bilo zabeleženo po drugih podatkih. Po podatkih te priloge znaša ${people}.`,
  },
};

/** Four figures, each rounded to a whole person, may be this far from adding up. */
const ROUNDING_PEOPLE = 2;

export function changeSection({ language, summary, change }: Annex): Section | undefined {
  if (!change) return undefined;
  const words = inLanguage(WORDS, language);
  const { earlier, lost, gained } = change;
  const counted = summary.population !== null;
  const recounted = (summary.population ?? 0) + (lost.population ?? 0) - (gained.population ?? 0);
  const earlierPeople = earlier.population ?? recounted;
  const columns = [
    { heading: '', share: 2 },
    { heading: words.areaColumn, share: 1, numeric: true },
    ...(counted ? [{ heading: words.peopleColumn, share: 1, numeric: true }] : []),
  ];
  const row = (label: string, areaKm2: number, people?: number | null): string[] => [
    label,
    quantityText(areaKm2, 2, language),
    quantityText(people ?? 0, 0, language),
  ];
  const rows = [
    row(words.earlier, earlier.areaKm2, earlierPeople),
    row(words.lost, lost.areaKm2, lost.population),
    row(words.gained, gained.areaKm2, gained.population),
  ];
  const otherCensus = counted && Math.abs(earlierPeople - recounted) > ROUNDING_PEOPLE;
  return {
    title: words.title,
    blocks: [
      paragraph(
        words.article5 + (earlier.decisionNumber ? ` ${words.earlierDecision} ${earlier.decisionNumber}.` : ''),
      ),
      { kind: 'table', columns, rows, total: row(words.now, summary.areaKm2, summary.population) },
      ...(earlier.adopted ? [note(words.adopted)] : []),
      ...(otherCensus ? [note(words.otherCensus(quantityText(recounted, 0, language)))] : []),
    ],
  };
}

export function changeMapSection({ language, change }: Annex): Section | undefined {
  return change && { title: WORDS.map[language], map: change.map };
}
