import { type Station, fieldsOfBand, valueOf } from '@doseg/act';
import { csvBytes } from '@doseg/text';
import { NON_DIRECTIONAL, OWN_COLUMNS, type OwnColumn, ownValue } from '../own-columns';
import { inspectRegister } from '../read-register';
import { LITERAL, literalText } from './literal-rows';

type Values = Record<string, string | number>;

const HEADINGS = ['id', ...OWN_COLUMNS.map(({ heading }) => heading), LITERAL.heading];

/** A register in Doseg's own columns, without those that no station fills. It reads back as the same stations. */
export async function registerCsv(stations: readonly Station[]): Promise<Uint8Array> {
  const plain = tableOf(stations.map(registerValues));
  const { entries } = await inspectRegister(plain, 'register.csv');
  const read = new Map(entries.map(({ station }) => [station.id, station]));
  const readsBack = (station: Station): boolean => hasSameValues(station, read.get(station.id));
  if (stations.every(readsBack)) return plain;
  return tableOf(stations.map((station) => (readsBack(station) ? registerValues(station) : literalValues(station))));
}

/** The columns that one station fills. */
export function registerValues(station: Station): Values {
  return { id: station.id, ...valuesOf(station, (text) => text || undefined) };
}

function literalValues(station: Station): Values {
  return { id: literalText(station.id), ...valuesOf(station, literalText), [LITERAL.heading]: LITERAL.mark };
}

function valuesOf(station: Station, written: (text: string) => string | undefined): Values {
  const cells = OWN_COLUMNS.flatMap((column) => {
    const value = ownValue(station, column);
    const cell = typeof value === 'string' ? written(value) : value === undefined ? value : numbersCell(value, column);
    return cell === undefined ? [] : [[column.heading, cell] as const];
  });
  return Object.fromEntries(cells);
}

function numbersCell(value: number | readonly number[], { heading, field }: OwnColumn): string | number | undefined {
  // A fourth decimal shows that the point in a height such as 1.234 is no thousands mark.
  const isDoubtful = (number: number): boolean => heading.endsWith('_m') && /^-?\d{1,3}\.\d{3}$/.test(String(number));
  const numbers = [value].flat().map((number) => (isDoubtful(number) ? number.toFixed(4) : number));
  if (numbers.length === 0) return field === 'night.attenuationDb' ? NON_DIRECTIONAL : undefined;
  return numbers.length === 1 ? numbers[0] : numbers.join(' ');
}

function tableOf(rows: readonly Values[]): Uint8Array {
  const headings = HEADINGS.filter((heading) => rows.some((row) => heading in row));
  return csvBytes([headings, ...rows.map((row) => headings.map((heading) => row[heading]))]);
}

function hasSameValues(station: Station, other: Station | undefined): boolean {
  const textOf = (one: Station): string => JSON.stringify(fieldsOfBand(one.band).map((field) => valueOf(one, field)));
  return other !== undefined && textOf(station) === textOf(other);
}
