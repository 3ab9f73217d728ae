import { quoted } from '@doseg/text';
import type { Column } from '../columns/layout';
import { Findings } from '../findings';
import { PATTERN_UNITS, POWER_UNITS, type PatternUnit } from '../register';
import { readAzimuthList } from '../values/azimuth-list';
import { RowReader, keywords } from '../values/row-reader';
import { type Doubt, type StatedPower, type WrittenPattern, scaleShownBy } from './possible-scales';
import { type Scale, holdsPowers, saysAttenuation, scaleNamedBy } from './scales';

/** Reads the power to which a pattern belongs. */
export type PowerReader = (row: RowReader) => StatedPower;

export interface Source {
  readonly column: Column;
  /** Where the cell names a file. */
  readonly fileName?: string;
  readonly readPower: PowerReader;
}

const UNITS = keywords(PATTERN_UNITS.map((unit) => [unit, unit] as const));
const ROWS_CONSULTED = 200;
const attenuationColumns = new WeakMap<Column, boolean>();

/** What a pattern's values are in: by their own word, the heading, the row, the option, or the values themselves. */
export function settleScale(row: RowReader, written: WrittenPattern, source: Source): Scale | undefined {
  const { column, fileName, readPower } = source;
  const stated = written.stated ?? scaleNamedBy(column.qualifiers);
  if (stated) return stated;
  const ofRow = row.keyword('pattern_unit', UNITS, `one of ${PATTERN_UNITS.join(', ')}`);
  const option = row.sheet.options.patternUnit;
  if (!fileName && saysAttenuation(column)) return scaleOfAttenuation(row, column, written, ofRow ?? option);
  if (ofRow) return ofRow;
  if (holdsPowers(column)) return unitOfPowers(row, column);
  const inDb = column.qualifiers.includes('db');
  if (!inDb && /^relativ/i.test(column.label)) return 'field';

  const shown = scaleShownBy(written, readPower(row));
  // One option serves many files, so it yields to a format or a heading in dB that the values bear out.
  const yields = fileName !== undefined || inDb;
  if (option && (!yields || (typeof shown === 'object' && shown.choices.includes(option)))) return option;
  if (typeof shown === 'object') {
    if (!option && !fileName && shown.slight && holdsAttenuation(row, source)) return 'db';
    ask(row, source, shown, option);
    return undefined;
  }
  if (fileName && shown !== (written.usual ?? 'db'))
    row.note(`${quoted(fileName)} is read as gains, as its values show.`);
  if (option && option !== shown) row.note(overruled(fileName ?? column.label, shown));
  return shown;
}

const overruled = (name: string, unit: PatternUnit): string =>
  `${quoted(name)} shows its unit, ${unit}, so --pattern-unit does not apply to it.`;

/** Attenuation whatever the values, unless the user names another unit and they have just its shape. */
function scaleOfAttenuation(
  row: RowReader,
  column: Column,
  { values }: WrittenPattern,
  named: PatternUnit | undefined,
): Scale | undefined {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least < 0 && most <= 0) {
    if (named === 'gain') return named;
    const cause = 'the values are negative, so they may be gains, not attenuation. If so, give --pattern-unit gain.';
    row.doubt(column, '--pattern-unit', cause);
    return undefined;
  }
  if (least > 0 && ((named === 'field' && most === 1) || (named === 'percent' && most === 100))) {
    row.note(`${quoted(column.label)} is read as relative field, as asked, though its heading says attenuation.`);
    return named;
  }
  if (named && named !== 'db') row.note(overruled(column.label, 'db'));
  return 'db';
}

function unitOfPowers(row: RowReader, column: Column): Scale | undefined {
  const { patternUnit, powerUnit } = row.sheet.options;
  const unit = POWER_UNITS.find((name) => name === patternUnit) ?? powerUnit;
  if (unit) return unit;
  const cause = 'the powers have no unit. Put it in the heading, or give --pattern-unit w, kw or dbw.';
  row.doubt(column, '--pattern-unit', cause);
  return undefined;
}

function ask(row: RowReader, { column, fileName }: Source, { cause, choices }: Doubt, option?: PatternUnit): void {
  const advice = option
    ? `--pattern-unit ${option} does not fit them. Add a column pattern_unit, and write ${choices.join(' or ')} in this row.`
    : `Say which with ${choices.map((unit) => `--pattern-unit ${unit}`).join(' or ')}.`;
  row.doubt(column, '--pattern-unit', `${fileName ? `in ${quoted(fileName)}, ` : ''}${cause}. ${advice}`);
}

/** Whether most of a column's patterns are plainly attenuation, so that one which peaks at its power does so by chance. */
function holdsAttenuation({ sheet }: RowReader, { column, readPower }: Source): boolean {
  let holds = attenuationColumns.get(column);
  if (holds === undefined) {
    const scales = sheet.habits.rowsFilling(column, ROWS_CONSULTED).flatMap((other) => {
      const row = new RowReader(other, { ...sheet, findings: new Findings('') });
      const filled = row.filled(column.field).find((each) => each.column === column);
      const values = (filled && readAzimuthList(row, filled)) ?? [];
      return values.length > 1 && values.some(Boolean) ? [scaleShownBy({ values }, readPower(row))] : [];
    });
    holds = scales.filter((scale) => scale === 'db').length > (2 / 3) * scales.length;
    attenuationColumns.set(column, holds);
  }
  return holds;
}
