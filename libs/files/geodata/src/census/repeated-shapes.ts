// A census that repeats its shapes for each year, sex or age would count the same people several times.
import { invalidInput } from '@doseg/fault';
import { boundsOfRings } from '@doseg/grid';
import { quoted } from '@doseg/text';
import { type Census, type Inhabited, MOST_COMPARED, type Shape, keyOf, listed, valuesOf } from './census';

const TIME = /year|leto|jahr|anno|godina|date|datum|time|period|obdobje/;
const COUNTRY = /^(cntr(code|id)?|country(code)?|drzava)$/;
const SERIAL = /^(f|g|object|ogcf)?id$/;
/** More than a series of years has: such a property is likely each row's own date. */
const MOST_YEARS = 50;

interface Repeats {
  /** The rows of each shape that has several. */
  readonly groups: readonly (readonly number[])[];
  /** The properties that differ within a group, the likeliest cause first. */
  readonly telling: readonly number[];
}

/**
 * Refuses a census whose rows repeat shapes, unless they are known to be different people: then, and where its rows
 * are of several years, it gives a note.
 */
export function checkRepeats(
  census: Census,
  counted: readonly Inhabited[],
  { people, add }: { people: readonly number[]; add?: boolean },
): string | undefined {
  const others = census.properties
    .slice(0, MOST_COMPARED)
    .flatMap((_, index) => (people.includes(index) || census.positional.includes(index) ? [] : index));
  const groups = groupsOf(counted);
  if (groups.length === 0) return yearsNote(census, counted, others);
  const repeats = { groups, telling: tellingProperties(census, groups, others) };
  const found = `${groups.length === 1 ? 'one shape is' : `${groups.length} shapes are`} given more than once`;
  if (add || areOtherPeople(census, counted, repeats)) return `${census.path}: ${found}, and the people are added up.`;

  const [first, second] = groups[0].map((row) => census.placeOf(row).slice(census.path.length + 2));
  throw invalidInput(
    `${census.path}: ${found}, as in ${first} and ${second}, so people would be counted twice. ` +
      `${adviceOn(census, repeats)}, or give --add-repeated-shapes if they are different people.`,
  );
}

function groupsOf(counted: readonly Inhabited[]): number[][] {
  const firstRows = new Map<string, number>();
  const groups = new Map<number, number[]>();
  for (const each of counted) {
    const key = keyOfShape(each);
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, each.row);
    else if (!groups.get(first)?.push(each.row)) groups.set(first, [first, each.row]);
  }
  return [...groups.values()];
}

/** The same to a decimetre, wherever a ring starts and whichever way it runs. */
function keyOfShape({ points, areas }: Shape): string {
  const round = (metres: number): number => Math.round(10 * metres);
  if (points.length > 0)
    return points
      .map(({ eastingM, northingM }) => [round(eastingM), round(northingM)])
      .sort()
      .join();
  const rings = areas.flat();
  const sums = [0, 0];
  for (const ring of rings) for (let i = 2; i < ring.length; i++) sums[i % 2] += round(ring[i]);
  const { west, south, east, north } = boundsOfRings(rings);
  return [...sums, ...[west, south, east, north].map(round)].join(' ');
}

function tellingProperties(census: Census, groups: Repeats['groups'], properties: readonly number[]): number[] {
  const rows = groups.flat();
  return properties
    .filter((property) => !SERIAL.test(keyOf(census.properties[property])))
    .map((property) => ({
      property,
      isTime: TIME.test(keyOf(census.properties[property])),
      parted: groups.filter((group) => valuesOf(census, group, property).length > 1).length,
      values: valuesOf(census, rows, property).length,
    }))
    .filter(({ parted }) => parted > 0)
    .sort((a, b) => Number(b.isTime) - Number(a.isTime) || b.parted - a.parted || a.values - b.values)
    .map(({ property }) => property);
}

/** GEOSTAT gives a cell on a border once for each country, and a list of addresses has some at one point. */
function areOtherPeople(census: Census, counted: readonly Inhabited[], { groups, telling }: Repeats): boolean {
  const named = (pattern: RegExp): number[] => telling.filter((index) => pattern.test(keyOf(census.properties[index])));
  const partsAll = (property: number): boolean =>
    groups.every((group) => valuesOf(census, group, property).length === group.length);
  if (named(COUNTRY).some(partsAll)) return true;
  const areFew = 2 * groups.flat().length < counted.length;
  return areFew && named(TIME).length === 0 && counted.every(({ points }) => points.length > 0);
}

function adviceOn(census: Census, { groups, telling }: Repeats): string {
  if (telling.length === 0) return 'No property tells them apart. Remove the repeats';
  const [name, ...others] = telling.map((property) => census.properties[property]);
  const values = valuesOf(census, groups.flat(), telling[0]);
  const also = others.length > 0 ? `, and they also differ in ${listed(others)}` : '';
  const example = `${name}=${values.at(-1) ?? ''}`;
  return (
    `${quoted(name)} tells them apart (${listed(values)})${also}. ` +
    `Choose one, as with --population-where ${/^[\w=.-]{1,60}$/.test(example) ? example : quoted(example)}`
  );
}

function yearsNote(census: Census, counted: readonly Inhabited[], properties: readonly number[]): string | undefined {
  const rows = counted.map(({ row }) => row);
  for (const property of properties.filter((index) => TIME.test(keyOf(census.properties[index])))) {
    const values = valuesOf(census, rows, property);
    if (values.length === 1 || values.length > MOST_YEARS) continue;
    const name = quoted(census.properties[property]);
    return `${census.path}: ${name} is ${listed(values)}, and all are counted. --population-where chooses among them.`;
  }
  return undefined;
}
