import { SAMPLE_RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import type { ConvertersOf, Position } from '@doseg/grid';
import { quoted } from '@doseg/text';
import type { Field } from '../columns/fields';
import { placedBy } from '../columns/layout';
import { TO_HERTZ, TO_METRES } from '../columns/units';
import { textOf } from '../sheet';
import { noteIfSwapped, positionOf } from '../values/position';
import { readWithUnit } from '../values/quantities';
import type { Filled, RowReader } from '../values/row-reader';
import { HEIGHT } from './sample-layout';

/** What loggers write for a value that they did not get. */
const NO_VALUE = /^(nan|-?inf|-{2,}|no ?fix|#n\/a)$/i;
const POSITIONS: readonly (readonly Field[])[] = [['latitude', 'longitude'], ...placedBy('latitude').slice(1)];
const NMEA_LATITUDE = /^([1-8]\d)([0-5]\d(?:[.,]\d+)?) ?N?$/;
const NMEA_LONGITUDE = /^(0?\d{1,2})([0-5]\d(?:[.,]\d+)?) ?E?$/;
/** Of the frequency: 20 kHz on FM, and 0.2 kHz on medium wave. */
const TUNING_TOLERANCE = 2e-4;

export function valueOf(row: RowReader, field: Field): Filled | undefined {
  const filled = row.filled(field).at(0);
  return typeof filled?.cell === 'string' && NO_VALUE.test(filled.cell) ? undefined : filled;
}

/** Undefined for a row without a whole one, which a log may well have. */
export function samplePosition(row: RowReader, convertersOf: ConvertersOf | undefined): Position | undefined {
  if (!POSITIONS.some((fields) => fields.every((field) => valueOf(row, field)))) return undefined;
  const position = nmeaPosition(row) ?? positionOf(row, convertersOf);
  if (position) noteIfSwapped(row, position);
  return position;
}

/** NMEA 0183 runs degrees and minutes together: 4607.500 is 46°07.5'. No latitude in degrees has four digits. */
function nmeaPosition(row: RowReader): Position | undefined {
  const degreesOf = (field: Field, form: RegExp): number | undefined => {
    const match = form.exec(textOf(row.filled(field).at(0)?.cell ?? ''));
    return match ? Number(match[1]) + Number(match[2].replace(',', '.')) / 60 : undefined;
  };
  const latitude = degreesOf('latitude', NMEA_LATITUDE);
  const longitude = latitude && degreesOf('longitude', NMEA_LONGITUDE);
  if (!latitude || !longitude) return undefined;
  row.sheet.findings.note('positions are read as degrees and minutes run together, as in NMEA.');
  return { latitude, longitude };
}

export function sampleHeightM(row: RowReader): number | undefined {
  const filled = valueOf(row, HEIGHT);
  const written = filled && readWithUnit(row, filled, TO_METRES);
  if (!filled || !written) return undefined;
  const heightM = TO_METRES[written.unit ?? 'm']?.(written.reading.value) ?? NaN;
  const fault = rangeFault(heightM, SAMPLE_RANGES.heightM);
  if (fault === undefined) return heightM;
  const rule = quoted(`ignore=${filled.column.label}`);
  row.fault(filled.column, `${fault}. If this is not the antenna's height above the ground, give --column ${rule}.`);
  return undefined;
}

export function isSameFrequency(tunedHz: number, frequencyHz: number): boolean {
  return Math.abs(tunedHz / frequencyHz - 1) <= TUNING_TOLERANCE;
}

/** A frequency without a unit fits in whichever unit it does. */
export function isOfOtherFrequency(row: RowReader, frequencyHz: number): boolean {
  const filled = valueOf(row, 'frequency');
  const reading = filled && readWithUnit(row, filled, TO_HERTZ)?.reading;
  if (!reading) return false;
  const fits = (value = NaN): boolean => [1, 1e3, 1e6].some((unitHz) => isSameFrequency(value * unitHz, frequencyHz));
  return !fits(reading.value) && !fits(reading.ifThousands);
}
