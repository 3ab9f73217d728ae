import { STATION_RANGES, rotated } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Field } from '../columns/fields';
import { TO_DEGREES } from '../columns/units';
import { readAzimuthList, withoutUnit } from '../values/azimuth-list';
import { type Quantity, readQuantity } from '../values/quantities';
import { type Filled, type RowReader, shown } from '../values/row-reader';
import { atEqualSteps } from './azimuth-points';
import { type PatternFile, isFileName } from './pattern-file';
import { HALF_POWER_DB, SAME_POWER_DB, type WrittenPattern } from './possible-scales';
import { type Pattern, holdsPowers, patternOf, ratioDb, scaleNamedBy } from './scales';
import { type PowerReader, type Source, settleScale } from './settle-scale';

/** Each file that a register names, or why it could not be read. */
export type PatternFiles = ReadonlyMap<string, PatternFile | string>;

const NON_DIRECTIONAL = /^(nd|omni(directional)?|non-?directional|neusmerjena?|kro[zž]n[ai]|vsesmern[ai])$/i;
const DIRECTIONAL = /^(d|directional|usmerjena?)$/i;
const NO_PATTERN: Pattern = { attenuationDb: [] };
const ROTATION: Quantity = {
  conversions: TO_DEGREES,
  range: { min: -360, max: 360, unit: 'degrees' },
  defaultUnit: 'deg',
};
/** Powers by azimuth that stay further below the station's own are in another unit. */
const LOWEST_PEAK_DB = 15;

const says = (word: RegExp, { cell }: Filled): boolean =>
  typeof cell === 'string' && cell.length < 20 && word.test(cell);

/** The pattern in whichever of the fields the row fills. It has no values for a non-directional antenna. */
export function readPattern(
  row: RowReader,
  fields: readonly Field[],
  files: PatternFiles,
  readPower: PowerReader,
): Pattern | undefined {
  if (!fields.some((field) => row.has(field))) return undefined;
  // A column may say only D or ND, beside the columns that hold the values.
  const filled = ([] as Filled[]).concat(...fields.map((field) => row.filled(field)));
  const valued = filled.filter((each) => !says(DIRECTIONAL, each) && !says(NON_DIRECTIONAL, each));
  if (valued.length > 1) {
    row.fault(valued[1].column, `the row already has a pattern in ${quoted(valued[0].column.label)}.`);
  }
  if (valued.length > 0) {
    const { column, cell } = valued[0];
    if (isFileName(cell, column)) return patternInFile(row, { column, fileName: cell, readPower }, files.get(cell));
    return patternInCells(row, valued[0], readPower);
  }
  const directional = filled.find((each) => says(DIRECTIONAL, each));
  if (directional) row.fault(directional.column, 'the antenna is directional, but the row has no pattern.');
  return NO_PATTERN;
}

function patternInFile(row: RowReader, source: Required<Source>, file?: PatternFile | string): Pattern | undefined {
  if (typeof file !== 'object') {
    const upload = `${quoted(source.fileName)} is a file, and an upload cannot name one. Put the values here.`;
    row.fault(source.column, file ?? upload);
    return undefined;
  }
  const pattern = converted(row, file, source, (i) => `in ${quoted(source.fileName)} at ${file.azimuthsDeg[i]}°`);
  if (!pattern) return undefined;
  const rotationDeg = (file.rotationDeg ?? 0) + (readQuantity(row, 'pattern_azimuth', ROTATION) ?? 0);
  return {
    ...pattern,
    attenuationDb: rotated(atEqualSteps(file.azimuthsDeg, pattern.attenuationDb), rotationDeg % 360),
  };
}

function patternInCells(row: RowReader, { column, cell }: Filled, readPower: PowerReader): Pattern | undefined {
  const { bare, unit } = withoutUnit(cell);
  const stated = unit === undefined ? undefined : scaleNamedBy([unit]);
  const { patternUnit, powerUnit } = row.sheet.options;
  const inWatts = (stated ?? scaleNamedBy(column.qualifiers) ?? patternUnit ?? powerUnit) === 'w';
  const values = readAzimuthList(
    row,
    { column, cell: bare },
    inWatts && (stated === 'w' || holdsPowers(column, patternUnit)),
  );
  if (!values) return undefined;
  if (values.length === 0 || (values.length === 1 && values[0] === 0)) return NO_PATTERN;
  if (values.length === 1) {
    row.fault(column, `${shown(cell)} is one value. A pattern needs one for each azimuth, such as 36 for every 10°.`);
    return undefined;
  }
  if (row.has('pattern_azimuth'))
    row.sheet.findings.note('an azimuth turns only pattern files: values in the register are from true north.');
  return converted(row, { values, stated }, { column, readPower }, (i) => `at ${(360 * i) / values.length}°`);
}

function converted(
  row: RowReader,
  written: WrittenPattern,
  source: Source,
  placeOf: (index: number) => string,
): Pattern | undefined {
  const scale = settleScale(row, written, source);
  if (!scale) return undefined;
  const statedKw = scale === 'db' ? undefined : source.readPower(row).kw;
  const pattern = patternOf(written.values, scale, statedKw);
  const range = STATION_RANGES.attenuationDb;
  const at = pattern.attenuationDb.findIndex((db) => !(db >= range.min && db <= range.max));
  if (at >= 0) {
    const value = written.values[at];
    const cause = scale === 'db' ? rangeFault(value, range) : `${value} is outside the range of the pattern's unit`;
    row.fault(source.column, `${placeOf(at)}, ${cause ?? ''}.`);
    return undefined;
  }
  const leastDb = Math.min(...pattern.attenuationDb);
  const { powerKw } = pattern;
  if (powerKw !== undefined && statedKw !== undefined) {
    if (ratioDb(powerKw, statedKw) > SAME_POWER_DB || leastDb > LOWEST_PEAK_DB) {
      const peakKw = Number((powerKw * 10 ** (-leastDb / 10)).toPrecision(4));
      row.fault(source.column, `in ${scale}, the values peak at ${peakKw} kW, but the row's power is ${statedKw} kW.`);
      return undefined;
    }
  }
  if (leastDb > HALF_POWER_DB)
    row.note(`the pattern is over ${HALF_POWER_DB} dB below the maximum power in every direction.`);
  return pattern;
}
