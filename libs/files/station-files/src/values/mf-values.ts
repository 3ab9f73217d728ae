import {
  MODULATION_CASES,
  type MfStation,
  type NightOperation,
  type Period,
  STATION_RANGES as RANGES,
  TALLEST_MAST_WAVELENGTHS,
  emrpKwOfTransmitter,
  heightInWavelengths,
} from '@doseg/act';
import { type Range, rangeFault } from '@doseg/fault';
import { quoted } from '@doseg/text';
import { FORCE_TO_KILOWATTS, TO_KILOWATTS, TO_METRES, tidy } from '../columns/units';
import type { StatedPower } from '../patterns/possible-scales';
import { type PatternFiles, readPattern } from '../patterns/read-pattern';
import { POWER_TOLERANCE, type Quantity, readQuantity } from './quantities';
import { type RowReader, keywords } from './row-reader';

export type MfValues = Pick<
  MfStation,
  'emrpKw' | 'attenuationDb' | 'mastHeightM' | 'syncGroup' | 'modulationCase' | 'period' | 'night'
>;

const MAST_HEIGHT: Quantity = { conversions: TO_METRES, range: RANGES.mastHeightM, defaultUnit: 'm' };
const DAY_POWERS = ['emrp', 'cmf', 'transmitter_power', 'power'] as const;
const DAY_PATTERNS = ['attenuation', 'pattern', 'attenuation_h', 'pattern_h', 'attenuation_v', 'pattern_v'] as const;
const NIGHT_RANGE = { ...RANGES.emrpKw, min: 0 };
const CASES = keywords(MODULATION_CASES.map((name) => [name, name.toLowerCase()] as const));
const PERIODS = keywords<Period>([
  ['day', 'day daytime dan podnevi dnevno'],
  ['night', 'night nighttime noc ponoci nocno'],
]);
const YES_OR_NO = keywords([
  [true, 'yes y true 1 x da d resnicno'],
  [false, 'no n false 0 ne neresnicno'],
]);

export function readMfValues(row: RowReader, frequencyHz: number, files: PatternFiles): MfValues | undefined {
  const mastHeightM = readQuantity(row, row.has('mast_height') ? 'mast_height' : 'antenna_height', MAST_HEIGHT);
  const mast = mastHeightM === undefined ? undefined : heightInWavelengths(mastHeightM, frequencyHz);
  const readDayKw = (each: RowReader): number | undefined => readEmrpKw(each, '', RANGES.emrpKw, mast);
  const statedKw = readDayKw(row);
  const pattern = readPattern(row, DAY_PATTERNS, files, (each) => ({ kw: readDayKw(each) }));
  const { attenuationDb = [], powerKw } = pattern ?? {};
  const emrpKw = statedKw ?? inRange(row, powerKw, RANGES.emrpKw);
  if (powerKw === undefined) row.require(DAY_POWERS, 'e.m.r.p. (the power of a medium-wave station)', 'emrp_kw');
  const syncGroup = row.text('sync_group');
  const modulationCase = row.keyword('modulation_case', CASES, 'one of the cases A, B, C and D');
  const period = row.keyword('period', PERIODS, 'day or night');
  const night = readNight(row, { emrpKw: emrpKw ?? 0, attenuationDb }, mast, files);
  if (emrpKw === undefined) return undefined;
  if (period === 'night' && night?.emrpKw === 0)
    row.fault(undefined, 'the period is night, but the station is silent then.');
  return { emrpKw, attenuationDb, mastHeightM, syncGroup, modulationCase, period, night };
}

/** What the row does not give for the night stays as it is by day. */
function readNight(
  row: RowReader,
  day: NightOperation,
  mast: number | undefined,
  files: PatternFiles,
): NightOperation | undefined {
  const readNightKw = (each: RowReader): number | undefined => readEmrpKw(each, 'night_', NIGHT_RANGE, mast);
  const readPower = (each: RowReader): StatedPower => ({ kw: readNightKw(each), relatedKw: day.emrpKw });
  const { attenuationDb, powerKw } = readPattern(row, ['night_attenuation', 'night_pattern'], files, readPower) ?? {};
  const emrpKw = readNightKw(row) ?? inRange(row, powerKw, NIGHT_RANGE);
  if (row.keyword('silent_at_night', YES_OR_NO, 'yes or no')) {
    if (emrpKw)
      row.fault(row.filled('silent_at_night')[0].column, 'the station is silent by night, but has a night power.');
    return { emrpKw: 0, attenuationDb: [] };
  }
  if (emrpKw === undefined && attenuationDb === undefined) return undefined;
  return { emrpKw: emrpKw ?? day.emrpKw, attenuationDb: attenuationDb ?? (emrpKw === 0 ? [] : day.attenuationDb) };
}

function inRange(row: RowReader, peakKw: number | undefined, range: Range): number | undefined {
  const fault = peakKw === undefined ? undefined : rangeFault(peakKw, range);
  if (fault !== undefined) row.fault(undefined, `at the peak, ${fault}.`);
  return peakKw;
}

/** What is radiated counts before what is fed to the mast. `mast` is its height in wavelengths. */
function readEmrpKw(row: RowReader, time: '' | 'night_', range: Range, mast: number | undefined): number | undefined {
  const power = {
    conversions: TO_KILOWATTS,
    range,
    defaultUnit: row.sheet.options.powerUnit,
    tolerance: POWER_TOLERANCE,
  };
  const stated = readQuantity(row, `${time}emrp`, power);
  const fromForce = readQuantity(row, `${time}cmf`, { conversions: FORCE_TO_KILOWATTS, range, defaultUnit: 'v' });
  if (stated !== undefined && fromForce !== undefined && Math.abs(stated - fromForce) > POWER_TOLERANCE * stated) {
    row.fault(
      row.filled(`${time}cmf`)[0].column,
      `it is an e.m.r.p. of ${fromForce} kW, but the row says ${stated} kW.`,
    );
  }
  if (row.has(`${time}emrp`) || row.has(`${time}cmf`)) return stated ?? fromForce;
  if (row.has(`${time}transmitter_power`)) {
    const fedKw = readQuantity(row, `${time}transmitter_power`, power);
    return fedKw === undefined || fedKw === 0 ? fedKw : radiatedKw(row, fedKw, mast, range);
  }

  const column = row.filled(`${time}power`).at(0)?.column;
  if (!column) return undefined;
  if (mast === undefined)
    row.sheet.findings.note(`${quoted(column.label)} is read as e.m.r.p. for medium-wave stations.`);
  else {
    const choices = [`${time}emrp`, `${time}transmitter_power`].map(
      (name) => `--column ${quoted(`${name}=${column.label}`)}`,
    );
    row.commonFault(column, `it may be e.m.r.p. or the transmitter's power. Say which with ${choices.join(' or ')}.`);
  }
  return readQuantity(row, `${time}power`, power);
}

function radiatedKw(row: RowReader, fedKw: number, mast: number | undefined, range: Range): number | undefined {
  row.require(['mast_height', 'antenna_height'], "mast height (which a transmitter's power needs)", 'mast_height_m');
  if (mast === undefined) return undefined;
  const emrpKw = emrpKwOfTransmitter(fedKw, mast);
  const fault =
    emrpKw === undefined
      ? `the mast is ${mast.toFixed(3)} wavelengths tall, and its gain is known only up to ${TALLEST_MAST_WAVELENGTHS}. Give emrp_kw`
      : rangeFault(emrpKw, range);
  if (fault === undefined) return tidy(emrpKw ?? NaN);
  row.fault(row.filled('mast_height').at(0)?.column, `${fault}.`);
  return undefined;
}
