import type { MunicipalityShare } from '@doseg/act';
import { cellsToKm2 } from '@doseg/grid';
import { decimalText, inLanguage, quantityText } from '@doseg/language';
import { type Section, note, numbers } from '../../pdf/blocks';
import type { Annex } from '../annex';
import { alphabetically } from './alphabetically';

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
};

export function municipalitiesSection({ language, summary }: Annex): Section | undefined {
  if (summary.municipalities.length === 0) return undefined;
  const words = inLanguage(WORDS, language);
  const counted = summary.population !== null;
  const columns = [
    { heading: words.municipality, share: 2.6 },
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
  const rows = summary.municipalities.toSorted(alphabetically).map(row);
  // The territory and the municipalities come from different files, whose borders need not agree.
  const restKm2 = total.areaKm2 - summary.municipalities.reduce((sum, { areaKm2 }) => sum + areaKm2, 0);
  if (restKm2 > cellsToKm2(0.5)) rows.push([words.elsewhere, quantityText(restKm2, 2, language), '', '', '']);
  return {
    title: words.municipalities,
    blocks: [{ kind: 'table', columns, rows, total: row(total) }, ...(counted ? [note(words.estimate)] : [])],
  };
}
