// How the examination's sections write a station, an extent and a level.
import type { Station } from '@doseg/act';
import { type Language, areaText, decimalText, frequencyText, quantityText, shortText } from '@doseg/language';
import type { Extent } from '@doseg/proto/registry/v1/records';

export const NOTHING: Extent = { areaKm2: 0 };
/** In a table, for a figure that does not exist. */
export const NONE = '–';

const PEOPLE = { en: 'population', sl: 'št. prebivalcev' };

export function labelOf(station: Station, language: Language): string {
  return `${station.name || station.id}, ${frequencyText(station, language)}`;
}

/** The two bands' frequencies are far apart. */
export function frequencyOf(frequencyHz: number, language: Language): string {
  return frequencyText({ band: frequencyHz < 30e6 ? 'mf' : 'fm', frequencyHz }, language);
}

export function extentText({ areaKm2, population }: Extent = NOTHING, language: Language): string {
  const people = population === undefined ? '' : `; ${PEOPLE[language]} ${quantityText(population, 0, language)}`;
  return areaText(areaKm2, language) + people;
}

/** Two cells of a table: the area and the people. */
export function extentCells(extent: Extent | undefined, language: Language): string[] {
  return [
    extent ? quantityText(extent.areaKm2, 2, language) : NONE,
    extent?.population === undefined ? NONE : quantityText(extent.population, 0, language),
  ];
}

export function levelText(value: number | undefined, language: Language, decimals = 1): string {
  return value === undefined ? NONE : decimalText(value, decimals, language);
}

export function dbwText(dbw: number, language: Language): string {
  const watts = Number((10 ** (dbw / 10)).toPrecision(3));
  const [amount, unit] = watts >= 1000 ? [watts / 1000, 'kW'] : [watts, 'W'];
  const power = watts < 0.001 ? '< 1 mW' : `${shortText(amount, language)} ${unit}`;
  return `${decimalText(dbw, 1, language)} dBW (${power})`;
}
