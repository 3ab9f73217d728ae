import { SAMPLE_RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { quoted, readNumber } from '@doseg/text';
import { isFilled, textOf } from '../sheet';
import { settleMark } from '../values/doubtful-marks';
import { type Filled, type RowReader, shown } from '../values/row-reader';
import type { DriveTestOptions } from './drive-test';
import { LEVEL_UNITS, type LevelUnitName, splitLevelUnit } from './level-units';
import { LEVEL, type SampleLayout } from './sample-layout';
import { valueOf } from './sample-values';

interface FieldReader {
  readonly readField: (row: RowReader) => number | undefined;
  /** Whether some level so far was taken as dB(µV/m) for want of a unit. */
  readonly lackedUnit: () => boolean;
}

/** Reads each row's level as dB(µV/m). Its unit is the cell's own, else that in a column of units, else the layout's. */
export function fieldReader(
  { units: columnUnits, isUnitFromTitle, isField, unitIndex }: SampleLayout,
  { antennaFactorDb }: DriveTestOptions,
): FieldReader {
  const columnUnit = columnUnits.at(0);
  const isInDecibels = columnUnit?.startsWith('db') ?? true;
  const units = new Map<string, LevelUnitName | undefined>();
  const unitNamed = (text: string): LevelUnitName | undefined => {
    if (!units.has(text)) {
      const { unit, words } = splitLevelUnit(text);
      units.set(text, words.length === 0 ? unit : undefined);
    }
    return units.get(text);
  };
  const noted = new Set<LevelUnitName | undefined>();

  const readField: FieldReader['readField'] = (row) => {
    const filled = valueOf(row, LEVEL);
    if (!filled) return undefined;
    const { column, cell } = filled;
    const { reading, suffix } = splitCell(filled);
    const beside = row.row.cells[unitIndex];
    const stated = suffix ?? (isFilled(beside) ? textOf(beside) : undefined);
    const hasOwnUnit = stated !== undefined && !(isInDecibels && /^db$/i.test(stated));
    const name = hasOwnUnit ? (unitNamed(stated) ?? null) : columnUnit;
    if (!reading || name === null) {
      row.fault(column, `${shown(reading && stated ? stated : cell)} is not a ${reading ? 'known unit' : 'number'}.`);
      return undefined;
    }
    const { label, kind, convert } = LEVEL_UNITS[name ?? 'dbuvm'];
    const cause =
      (hasOwnUnit ? undefined : titleFault(columnUnits)) ?? unitFault(name, isField, antennaFactorDb, column.label);
    if (cause !== undefined) {
      row.commonFault(column, cause);
      return undefined;
    }
    if (!noted.has(name)) {
      noted.add(name);
      if (isUnitFromTitle && !hasOwnUnit) row.sheet.findings.note(`the unit ${label} is taken from a title or remark.`);
      const [{ findings }, heading] = [row.sheet, quoted(column.label)];
      if (name === undefined) findings.note(`${heading} has no unit, and is read as dB(µV/m).`);
      else if (kind === 'input')
        findings.note(
          `${heading} is in ${label}, and is converted with an antenna factor of ${antennaFactorDb ?? 0} dB/m.`,
        );
      else if (name !== 'dbuvm') findings.note(`${heading} is in ${label}, and is converted to dB(µV/m).`);
    }

    const fieldOf = (value: number): number => convert(value) + (kind === 'input' ? (antennaFactorDb ?? 0) : 0);
    const isPossible = (value: number): boolean => rangeFault(fieldOf(value), SAMPLE_RANGES.fieldDbuvm) === undefined;
    const value = settleMark(row, filled, reading, { small: name === 'uvm', isPossible });
    // A meter that shows 0 mV/m has measured nothing.
    if (value === undefined || fieldOf(value) === -Infinity) return undefined;
    if (isPossible(value)) return fieldOf(value);
    row.fault(
      column,
      `${shown(cell)} is not a possible field strength in ${label}. If its unit is another, put that in the heading.`,
    );
    return undefined;
  };
  return { readField, lackedUnit: () => noted.has(undefined) };
}

function splitCell({ cell }: Filled): { reading: ReturnType<typeof readNumber>; suffix?: string } {
  const reading = typeof cell === 'number' ? { value: cell } : readNumber(textOf(cell));
  if (reading) return { reading };
  const match = /^(.{0,40}\d)\s?([^\d\s.,]\D{0,15})$/.exec(textOf(cell));
  return { reading: readNumber(match?.[1] ?? ''), suffix: match?.[2] };
}

function titleFault(units: readonly LevelUnitName[]): string | undefined {
  if (units.length < 2) return undefined;
  const [one, other] = units.map((name) => LEVEL_UNITS[name].label);
  return `it has no unit, and the titles name both ${one} and ${other}. Put the unit in the heading.`;
}

function unitFault(
  name: LevelUnitName | undefined,
  isField: boolean,
  antennaFactorDb: number | undefined,
  heading: string,
): string | undefined {
  if (name === undefined && !isField) {
    return `it has no unit. Put one in the heading or, if it is dB(µV/m), give --column ${quoted(`field_dbuvm=${heading}`)}.`;
  }
  const { label, kind } = LEVEL_UNITS[name ?? 'dbuvm'];
  if (kind === 'other')
    return `it is in ${label}, which is not read. Give the field strength in dB(µV/m), mV/m or µV/m.`;
  if (kind === 'input' && antennaFactorDb === undefined) {
    return `it is in ${label}, which is a level at the receiver and not a field strength. Give --antenna-factor in dB/m with the cable's loss, or 0 if the levels include it.`;
  }
  if (kind === 'field' && antennaFactorDb !== undefined) {
    return `it is read as ${label}, to which --antenna-factor does not apply. For levels at the receiver, put dBµV or dBm in the heading.`;
  }
  return undefined;
}
