import { frequencyText, inLanguage, powerText, quantityText, shortText } from '@doseg/language';
import { type Section, note, numbers, paragraph } from '../../pdf/blocks';
import type { Annex } from '../annex';

const WORDS = {
  interferers: { en: 'Interferers', sl: 'Motilne postaje' },
  none: {
    en: 'No other station in the register is near enough in frequency and distance to interfere.',
    sl: 'Nobena druga postaja v registru ni po frekvenci in oddaljenosti dovolj blizu, da bi lahko motila sprejem.',
  },
  count: {
    en: (all: number, listed: number) =>
      `Stations taken into account: ${all}. Those that take some of the area: ${listed}.`,
    sl: (all: number, listed: number) =>
      `Število upoštevanih postaj: ${all}. Število tistih, ki jim je pripisan del motene površine: ${listed}.`,
  },
  rest: {
    en: (count: number, name: string) =>
      `Those that take nothing (${count}) are listed only in the attached file ${name}.`,
    sl: (count: number, name: string) =>
      `Postaje brez pripisane motene površine (${count}) so navedene le v priloženi datoteki ${name}.`,
  },
  fm: {
    en:
      'Each interfered cell is counted once, against the station for which the ' +
      'ratio of the signals falls furthest short of the required one, so removing it may not win back all that area.',
    sl:
      'Vsaka motena celica je šteta enkrat, in sicer pri postaji, pri kateri ' +
      'razmerje signalov najbolj zaostaja za potrebnim zaščitnim razmerjem, zato z izklopom postaje ne bi bila nujno ' +
      'pridobljena vsa navedena površina.',
  },
  mf: {
    en:
      'Each interfered cell is counted once, against the station that adds ' +
      'most to the usable field strength there.',
    sl:
      'Vsaka motena celica je šteta enkrat, in sicer pri postaji, ki tam ' +
      'največ prispeva k uporabni poljski jakosti.',
  },
  total: { en: 'Total', sl: 'Skupaj' },
  id: { en: 'Identifier', sl: 'Oznaka' },
  name: { en: 'Name', sl: 'Ime' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  power: { en: 'Radiated power', sl: 'Izsevana moč' },
  spacing: { en: 'Spacing (kHz)', sl: 'Razmik (kHz)' },
  ratio: { en: 'Protection ratio (dB)', sl: 'Potrebno zaščitno razmerje (dB)' },
  distance: { en: 'Distance (km)', sl: 'Razdalja (km)' },
  lost: { en: 'Interfered area (km²)', sl: 'Motena površina (km²)' },
};

export function interferersSection({ language, summary, interferers, attachments }: Annex): Section {
  const words = inLanguage(WORDS, language);
  if (!attachments.interferers) return { title: words.interferers, blocks: [paragraph(words.none)] };
  const taking = summary.interferers.filter(({ lostKm2 }) => lostKm2 > 0);
  const others = summary.interferers.length - taking.length;
  const rest = others > 0 ? ` ${words.rest(others, attachments.interferers.name)}` : '';
  const count = paragraph(words.count(summary.interferers.length, taking.length) + rest);
  if (taking.length === 0) return { title: words.interferers, blocks: [count] };

  const period = summary.parameters.band === 'mf' ? summary.parameters.period : undefined;
  const stations = new Map(interferers.map((station) => [station.id, station]));
  const columns = [
    { heading: words.id, share: 2.7 },
    { heading: words.name, share: 2 },
    numbers(words.frequency, 1.25),
    numbers(words.power, 1.65),
    numbers(words.spacing, 1),
    numbers(words.ratio, 1.25),
    numbers(words.distance, 1.1),
    numbers(words.lost, 1.25),
  ];
  const rows = taking.map(({ id, name, spacingKhz, protectionRatioDb, distanceKm, lostKm2 }) => {
    const station = stations.get(id);
    return [
      id,
      name,
      station ? frequencyText(station, language) : '',
      station ? powerText(station, language, period) : '',
      (spacingKhz > 0 ? '+' : '') + shortText(spacingKhz, language, 3),
      shortText(protectionRatioDb, language, 2),
      quantityText(distanceKm, 1, language),
      quantityText(lostKm2, 2, language),
    ];
  });
  const total = [words.total, ...Array<string>(6).fill(''), quantityText(summary.interferedKm2, 2, language)];
  return {
    title: words.interferers,
    blocks: [count, { kind: 'table', columns, rows, total }, note(words[summary.band])],
  };
}
