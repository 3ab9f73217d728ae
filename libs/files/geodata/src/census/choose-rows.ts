import { invalidInput } from '@doseg/fault';
import { quoted } from '@doseg/text';
import { type Census, type Value, listed, requireProperty, valuesOf } from './census';

/** The rows that meet some conditions, each of the form `NAME=VALUE`. Several values of one property are alternatives. */
export function chooseRows(census: Census, conditions: readonly string[] = []): number[] {
  const wanted = new Map<number, string[]>();
  for (const condition of conditions) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
    if (!name) throw invalidInput(`--population-where: ${quoted(condition)} is not like year=2021.`);
    const property = requireProperty(census, name, '--population-where');
    wanted.set(property, [...(wanted.get(property) ?? []), value]);
  }
  let rows = Array.from({ length: census.rowCount }, (_, row) => row);
  for (const [property, values] of wanted) {
    const present = valuesOf(census, rows, property);
    const absent = values.find((value) => !present.some((each) => plain(each) === plain(value)));
    if (absent !== undefined) {
      const name = quoted(census.properties[property]);
      throw invalidInput(`${census.path}: ${name} is nowhere ${quoted(absent)}. It is ${listed(present)}.`);
    }
    const taken = new Set(values.map(plain));
    rows = rows.filter((row) => taken.has(plain(census.valueOf(row, property))));
  }
  return rows;
}

/** A year may have been saved as 2021.0. */
function plain(value: Value = ''): string {
  return String(value)
    .trim()
    .normalize()
    .toLowerCase()
    .replace(/^(\d+)[.,]0{1,2}$/, '$1');
}
