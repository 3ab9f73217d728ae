import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { decodeText, quoted } from '@doseg/text';
import type { Reading } from '../reading';
import { MAX_VECTOR_BYTES } from '../vectors/limits';
import { type Census, type CensusChoices, type Inhabited, type Value, firstValue, listed, numberFault } from './census';
import { chooseRows } from './choose-rows';
import { readCensusFeatures } from './features';
import { peopleProperties } from './people-property';
import { checkRepeats } from './repeated-shapes';
import { parseCensusTable } from './table';
import { isCensusTable } from './table-sidecar';

/** In one row. */
const MAX_PEOPLE = 1e9;
const MAX_FAULTS_SHOWN = 20;
/** What statistical offices write for a count that they withhold. Any other negative number or word is a fault. */
const WITHHELD_NUMBER = /^-(10*|9+|9+[78]|888+|777+)$/;
const WITHHELD_TEXT = /^([-–—:.…*]+|[cnxz]|n\/?a|nan|null|none|confidential|zaupno)$/i;

/** The rows that have people, in a table or a vector file. `placeOf` names a row in a message. */
export async function readCensus(
  path: string,
  reading: Reading & CensusChoices,
): Promise<{ counted: Inhabited[]; placeOf: Census['placeOf'] }> {
  const census = isCensusTable(path)
    ? await parseCensusTable(decodeText(await readInputFile(path, MAX_VECTOR_BYTES), path).text, path, reading)
    : await readCensusFeatures(path, reading);
  throwAll(census.damage ?? [], path);
  const rows = chooseRows(census, reading.populationWhere);
  const people = reading.asVersion1 ? census.version1People : peopleProperties(census, rows, reading.populationField);
  const { counted, withheld } = countRows(census, rows, people);
  if (counted.length === 0) throw invalidInput(`${path}: it holds no people in ${namesOf(census, people)}.`);
  const placeOf: Census['placeOf'] = (row) => census.placeOf(row);
  if (reading.asVersion1) return { counted, placeOf };

  const repeats = checkRepeats(census, counted, { people, add: reading.addRepeatedShapes });
  const isAsBefore = (row: number): boolean =>
    firstValue(census, row, people) === firstValue(census, row, census.version1People);
  if (withheld > 0 || rows.length < census.rowCount || !rows.every(isAsBefore)) reading.onNewRule?.();

  const chosen = reading.populationWhere?.length ? `, where ${listed(reading.populationWhere)}` : '';
  reading.onNote?.(`${path}: people are read from ${namesOf(census, people)}${chosen}.`);
  if (withheld > 0) {
    const cells = withheld === 1 ? '1 cell has' : `${withheld} cells have`;
    reading.onNote?.(`${path}: ${cells} no count (suppressed or empty), so nobody is counted there.`);
  }
  if (repeats !== undefined) reading.onNote?.(repeats);
  return { counted, placeOf };
}

function namesOf({ properties }: Census, people: readonly number[]): string {
  return listed(people.map((property) => properties[property]));
}

function countRows(
  census: Census,
  rows: readonly number[],
  properties: readonly number[],
): { counted: Inhabited[]; withheld: number } {
  const numberIn = census.numberReader(properties);
  const counted: Inhabited[] = [];
  const faults: string[] = [];
  let withheld = 0;
  for (const row of rows) {
    const value = firstValue(census, row, properties);
    const people = numberIn(value);
    if (isWithheld(value, people)) withheld++;
    else if (!(people >= 0 && people <= MAX_PEOPLE)) {
      const name = census.properties[properties.find((each) => census.valueOf(row, each) === value) ?? properties[0]];
      faults.push(`${census.placeOf(row)}, ${quoted(name)}: ${numberFault(value, people, 'a number of people')}.`);
    } else if (people > 0) {
      const shape = census.shapeOf(row, numberIn, faults);
      if (shape) counted.push({ row, people, points: shape.points, areas: shape.areas });
    }
  }
  throwAll(faults, census.path);
  return { counted, withheld };
}

function isWithheld(value: Value, number: number): boolean {
  if (number >= 0) return false;
  return value === undefined || WITHHELD_NUMBER.test(String(number)) || WITHHELD_TEXT.test(String(value));
}

function throwAll(faults: readonly string[], path: string): void {
  if (faults.length === 0) return;
  const more = faults.length > MAX_FAULTS_SHOWN ? [`${path}: and ${faults.length - MAX_FAULTS_SHOWN} more.`] : [];
  throw invalidInput([...faults.slice(0, MAX_FAULTS_SHOWN), ...more]);
}
