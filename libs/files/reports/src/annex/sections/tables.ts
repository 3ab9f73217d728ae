import type { MunicipalityShare } from '@doseg/act';
import { cellsToKm2 } from '@doseg/grid';
import { decimalText, frequencyText, inLanguage, powerText, quantityText, shortText } from '@doseg/language';
import type { Annex } from '../annex';
import { type Column, type Section, note, paragraph } from '../blocks';

const WORDS = {
  municipalities: { en: 'Coverage by municipality', sl: 'Pokrivanje po občinah' },
  municipality: { en: 'Municipality', sl: 'Občina' },
  area: { en: 'Covered area (km²)', sl: 'Pokrita površina (km²)' },
  areaShare: { en: 'Share of its area (%)', sl: 'Delež površine občine (%)' },
  people: { en: 'Covered population', sl: 'Število pokritih prebivalcev' },
  peopleShare: { en: 'Share of its population (%)', sl: 'Delež prebivalcev občine (%)' },
  elsewhere: { en: 'In no municipality', sl: 'Zunaj meja občin' },
  total: { en: 'Total', sl: 'Skupaj' },
  estimate: {
    en: 'The population is an estimate from the population data, in whole people, so the rows may not add up to the total.',
    sl: 'Število prebivalcev je ocena iz podatkov o prebivalstvu, zaokrožena na celo število, zato se vsota vrstic lahko razlikuje od skupnega števila.',
  },
  interferers: { en: 'Interferers', sl: 'Motilne postaje' },
  none: {
    en: 'No other station in the register is near enough in frequency and distance to interfere.',
    sl: 'Nobena druga postaja v registru ni po frekvenci in oddaljenosti dovolj blizu, da bi lahko motila sprejem.',
  },
  fm: {
    en:
      'These stations were taken into account. Each interfered cell is counted once, against the station for which the ' +
      'ratio of the signals falls furthest short of the required one, so removing it may not win back all that area.',
    sl:
      'Upoštevane so spodaj navedene postaje. Vsaka motena celica je šteta enkrat, in sicer pri postaji, pri kateri ' +
      'razmerje signalov najbolj zaostaja za potrebnim zaščitnim razmerjem, zato z izklopom postaje ne bi bila nujno ' +
      'pridobljena vsa navedena površina.',
  },
  mf: {
    en:
      'These stations were taken into account. Each interfered cell is counted once, against the station that adds ' +
      'most to the usable field strength there.',
    sl:
      'Upoštevane so spodaj navedene postaje. Vsaka motena celica je šteta enkrat, in sicer pri postaji, ki tam ' +
      'največ prispeva k uporabni poljski jakosti.',
  },
  id: { en: 'Identifier', sl: 'Oznaka' },
  name: { en: 'Name', sl: 'Ime' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  power: { en: 'Radiated power', sl: 'Izsevana moč' },
  spacing: { en: 'Spacing (kHz)', sl: 'Razmik (kHz)' },
  ratio: { en: 'Protection ratio (dB)', sl: 'Potrebno zaščitno razmerje (dB)' },
  distance: { en: 'Distance (km)', sl: 'Razdalja (km)' },
  lost: { en: 'Interfered area (km²)', sl: 'Motena površina (km²)' },
};

const numbers = (heading: string, share = 1): Column => ({ heading, share, numeric: true });

export function municipalitiesSection({ language, summary }: Annex): Section | undefined {
  if (summary.municipalities.length === 0) return undefined;
  const words = inLanguage(WORDS, language);
  const counted = summary.population !== null;
  const columns = [
    { heading: words.municipality, share: 2 },
    ...[words.area, words.areaShare, ...(counted ? [words.people, words.peopleShare] : [])].map((name) =>
      numbers(name),
    ),
  ];
  const row = ({ name, areaKm2, totalAreaKm2, population = 0, totalPopulation }: MunicipalityShare): string[] => {
    const percent = (part: number, whole?: number): string =>
      whole ? decimalText((100 * part) / whole, 1, language) : '';
    const people = [quantityText(population, 0, language), percent(population, totalPopulation)];
    return [name, quantityText(areaKm2, 2, language), percent(areaKm2, totalAreaKm2), ...(counted ? people : [])];
  };
  const total = {
    id: '',
    name: words.total,
    areaKm2: summary.areaKm2,
    totalAreaKm2: 0,
    population: summary.population ?? 0,
  };
  const rows = summary.municipalities.toSorted((a, b) => alphabetically(a.name, b.name)).map(row);
  // The territory and the municipalities come from different files, whose borders need not agree.
  const restKm2 = total.areaKm2 - summary.municipalities.reduce((sum, { areaKm2 }) => sum + areaKm2, 0);
  if (restKm2 > cellsToKm2(0.5)) rows.push([words.elsewhere, quantityText(restKm2, 2, language), '', '', '']);
  return {
    title: words.municipalities,
    blocks: [{ kind: 'table', columns, rows, total: row(total) }, ...(counted ? [note(words.estimate)] : [])],
  };
}

/** Slovenian order without a locale: č, š and ž follow c, s and z. */
function alphabetically(a: string, b: string): number {
  const [first, second] = [a, b].map((name) => name.toLowerCase().normalize('NFD'));
  return first < second ? -1 : Number(first > second);
}

export function interferersSection({ language, summary, interferers }: Annex): Section {
  const words = inLanguage(WORDS, language);
  if (summary.interferers.length === 0) return { title: words.interferers, blocks: [paragraph(words.none)] };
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
  const rows = summary.interferers.map(({ id, name, spacingKhz, protectionRatioDb, distanceKm, lostKm2 }) => {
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
    blocks: [paragraph(words[summary.band]), { kind: 'table', columns, rows, total }],
  };
}
