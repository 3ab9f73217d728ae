import { type Decision, STATION_RANGES, type Station } from '@doseg/act';
import type { ConvertersOf } from '@doseg/grid';
import { TO_DBUVM } from '../columns/units';
import type { PatternFiles } from '../patterns/read-pattern';
import { textOf } from '../sheet';
import { countryCodeOf } from './countries';
import { readDate } from './dates';
import { readFmValues } from './fm-values';
import { readFrequency } from './frequency';
import { readMfValues } from './mf-values';
import { readPosition } from './position';
import { type Quantity, readQuantity } from './quantities';
import { type RowReader, shown } from './row-reader';

/** What has to be loaded before the rows are read. */
export interface Resources {
  readonly patternFiles: PatternFiles;
  readonly convertersOf?: ConvertersOf;
}

const MIN_FIELD: Quantity = { conversions: TO_DBUVM, range: STATION_RANGES.minFieldDbuvm, defaultUnit: 'dbuvm' };

/** Undefined when the row has a fault. */
export function readStation(
  row: RowReader,
  id: string,
  { patternFiles, convertersOf }: Resources,
): Station | undefined {
  const name = row.text('name') ?? id;
  const country = readCountry(row) ?? '';
  const frequency = readFrequency(row);
  const position = readPosition(row, convertersOf);
  // A row whose frequency is wrong still has its other faults listed, under the band that its power suggests.
  const band = frequency?.band ?? (row.has('emrp') || row.has('cmf') ? 'mf' : row.has('erp') ? 'fm' : undefined);
  const fm = band === 'fm' ? readFmValues(row, patternFiles) : undefined;
  const mf = band === 'mf' ? readMfValues(row, frequency?.frequencyHz ?? 0, patternFiles) : undefined;
  const minFieldDbuvm = readQuantity(row, 'min_field', MIN_FIELD);
  const decision = readDecision(row);
  const assumed = row.text('assumed');
  if (row.faultCount > 0 || !frequency || !position) return undefined;

  const { frequencyHz } = frequency;
  const { latitude, longitude } = position;
  // Object.assign, because spreading in mid-literal is slow from a cold start.
  const licence = { minFieldDbuvm, decision, assumed };
  if (fm)
    return Object.assign({ id, name, country, band: 'fm' as const, frequencyHz, latitude, longitude }, fm, licence);
  return mf && Object.assign({ id, name, country, band: 'mf' as const, frequencyHz, latitude, longitude }, mf, licence);
}

function readCountry(row: RowReader): string | undefined {
  return row.value('country', ({ column, cell }) => {
    const code = countryCodeOf(textOf(cell));
    if (code === undefined)
      row.fault(column, `${shown(cell)} is not a known country. Write its two-letter code, such as SI.`);
    return code;
  });
}

function readDecision(row: RowReader): Decision | undefined {
  const number = row.text('decision_number');
  const holder = row.text('holder');
  const programme = row.text('programme');
  const validFrom = readDate(row, 'valid_from');
  const validUntil = readDate(row, 'valid_until');
  if (validFrom && validUntil && validUntil < validFrom) {
    row.fault(
      row.filled('valid_until')[0].column,
      `the decision ends on ${validUntil}, before it starts on ${validFrom}.`,
    );
  }
  const decision = { number, holder, programme, validFrom, validUntil };
  return (number ?? holder ?? programme ?? validFrom ?? validUntil) ? decision : undefined;
}
