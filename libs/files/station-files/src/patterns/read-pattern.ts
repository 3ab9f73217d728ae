import { STATION_RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Field } from '../columns/fields';
import type { Column } from '../columns/layout';
import { TO_DEGREES } from '../columns/units';
import type { PatternUnit } from '../register';
import { readAzimuthList } from '../values/azimuth-list';
import { type Quantity, readQuantity } from '../values/quantities';
import { type Filled, type RowReader, shown } from '../values/row-reader';
import { isPatternFile } from './pattern-file';
import { TO_ATTENUATION_DB, rotated } from './scales';

/** The pattern in each file that a register names, or why it could not be read. */
export type PatternFiles = ReadonlyMap<string, readonly number[] | string>;

const NON_DIRECTIONAL = /^(nd|omni(directional)?|non-?directional|neusmerjena?|kro[zž]n[ai]|vsesmern[ai])$/i;
const ROTATION: Quantity = {
  conversions: TO_DEGREES,
  range: { min: -360, max: 360, unit: 'degrees' },
  defaultUnit: 'deg',
};
/** A pattern in dB comes at least this close to the maximum somewhere, though its points may straddle the peak. */
const NEAR_MAXIMUM_DB = 3;

/** Attenuation in dB from whichever of the fields the row fills. Empty for a non-directional antenna. */
export function readPattern(
  row: RowReader,
  fields: readonly Field[],
  files: PatternFiles,
): readonly number[] | undefined {
  if (!fields.some((field) => row.has(field))) return undefined;
  // A column may say only D or ND, beside the columns that hold the values.
  const filled = ([] as Filled[]).concat(...fields.map((field) => row.filled(field)));
  const valued = filled.filter(({ cell }) => cell !== 'D' && !saysNonDirectional(cell));
  if (valued.length > 1) {
    row.fault(valued[1].column, `the row already has a pattern in ${quoted(valued[0].column.label)}.`);
  }
  if (valued.length > 0) return patternOf(row, valued[0], files);
  const directional = filled.find(({ cell }) => cell === 'D');
  if (directional) row.fault(directional.column, 'the antenna is directional, but the row has no pattern.');
  return [];
}

function saysNonDirectional(cell: Filled['cell']): boolean {
  return typeof cell === 'string' && cell.length < 20 && NON_DIRECTIONAL.test(cell);
}

function patternOf(row: RowReader, filled: Filled, files: PatternFiles): readonly number[] | undefined {
  const { column, cell } = filled;
  if (typeof cell === 'string' && isPatternFile(cell)) {
    const pattern = files.get(cell) ?? `${shown(cell)} is a file, and an upload cannot name one. Put the values here.`;
    if (typeof pattern !== 'string') {
      return inRange(row, column, rotated(pattern, readQuantity(row, 'pattern_azimuth', ROTATION) ?? 0));
    }
    row.fault(column, pattern);
    return undefined;
  }
  const values = readAzimuthList(row, filled);
  if (!values) return undefined;
  if (values.length === 0 || (values.length === 1 && values[0] === 0)) return [];
  if (values.length === 1) {
    row.fault(column, `${shown(cell)} is one value. A pattern needs one for each azimuth, such as 36 for every 10°.`);
    return undefined;
  }
  if (row.has('pattern_azimuth'))
    row.sheet.findings.note('an azimuth turns only pattern files: values in the register are from true north.');
  const unit = unitOf(row, column, values);
  return unit && inRange(row, column, unit === 'db' ? values : values.map(TO_ATTENUATION_DB[unit]), values);
}

function unitOfHeading({ field, qualifiers, label }: Column): PatternUnit | undefined {
  if (qualifiers.includes('percent')) return 'percent';
  if (qualifiers.includes('db')) return 'db';
  if (qualifiers.includes('field') || /^relativ/i.test(label)) return 'field';
  return field.includes('attenuation') ? 'db' : undefined;
}

function unitOf(row: RowReader, column: Column, values: readonly number[]): PatternUnit | undefined {
  const headed = unitOfHeading(column);
  const option = row.sheet.options.patternUnit;
  if (headed !== undefined && headed !== 'db') return headed;
  const least = Math.min(...values);
  const most = Math.max(...values);
  // One option serves several files, so it yields to a heading in dB over values that can be nothing else.
  const clearlyDb = headed === 'db' && least === 0 && most > 1 && most !== 100;
  if (option) return clearlyDb ? 'db' : option;

  if (least < 0 && most <= 0 && !column.field.includes('attenuation')) return 'gain';
  const doubt = doubtAboutDb(least, most, headed === 'db');
  if (doubt) {
    row.fault(column, `${doubt.cause}. Say which with --pattern-unit db or --pattern-unit ${doubt.other}.`);
    return undefined;
  }
  if (least > NEAR_MAXIMUM_DB)
    row.note(`the pattern is over ${NEAR_MAXIMUM_DB} dB below the maximum power in every direction.`);
  return 'db';
}

/** Why values in this range may be something other than attenuation. A heading in dB leaves less room for doubt. */
function doubtAboutDb(least: number, most: number, headed: boolean): { cause: string; other: PatternUnit } | undefined {
  if (least < 0 && most <= 0)
    return { cause: 'the values are negative, so they may be gains, not attenuation', other: 'gain' };
  if (least < 0 || most === 0) return undefined;
  if (most <= 1 && (headed ? most === 1 && least > 0 : most > 0.9 || least > 0)) {
    return { cause: 'the values lie between 0 and 1, so they may be dB or relative field', other: 'field' };
  }
  if (headed ? most === 100 && least > 0 : most === 100 || least > NEAR_MAXIMUM_DB) {
    return {
      cause: `the values lie between ${least} and ${most}, so they may be dB or relative field in percent`,
      other: 'percent',
    };
  }
  return undefined;
}

function inRange(
  row: RowReader,
  column: Column,
  attenuationDb: readonly number[],
  written = attenuationDb,
): readonly number[] | undefined {
  const { min, max } = STATION_RANGES.attenuationDb;
  if (Math.min(...attenuationDb) >= min && Math.max(...attenuationDb) <= max) return attenuationDb;
  const at = attenuationDb.findIndex((db) => !(db >= min && db <= max));
  const cause =
    written === attenuationDb
      ? rangeFault(written[at], STATION_RANGES.attenuationDb)
      : `${written[at]} is outside the range of the pattern's unit`;
  row.fault(column, `at ${(360 * at) / written.length}°, ${cause ?? ''}.`);
  return undefined;
}
