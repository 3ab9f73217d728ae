import { MAX_SAMPLES } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { plainKey, quoted, someOf } from '@doseg/text';
import { FIELDS, type Field } from '../columns/fields';
import { findColumns } from '../columns/find-columns';
import { isUnit, meaningOfHeading } from '../columns/headings';
import { type Column, type Layout, placedBy } from '../columns/layout';
import { Mapping, sidesOf } from '../columns/mapping';
import type { Findings } from '../findings';
import type { TableKind } from '../formats/table-kind';
import type { Sheet } from '../sheet';
import { unitsInCaptions } from './captions';
import { type LevelUnitName, splitLevelUnit } from './level-units';
import {
  heightUnit,
  isLoggedUnit,
  isPlainHeight,
  isUnitHeading,
  levelHeading,
  withoutReceiver,
} from './sample-headings';

export const DRIVE_TEST_TABLE: TableKind = {
  item: 'measurement',
  maxRows: MAX_SAMPLES,
  maxCells: 15_000_000,
  fewestHeadings: 2,
  isHeading: (text) =>
    !/^[-+]?\d/.test(text) &&
    (meaningOfHeading(withoutReceiver(text)) ?? levelHeading(text) ?? heightUnit(text)) !== undefined,
  isUnit: (text) => !/^[-+]?\d/.test(text) && (isUnit(text) || isLoggedUnit(text)),
};

/** The measured level and the antenna's height stand in as a register's columns of the same kinds. */
export const LEVEL = 'min_field';
export const HEIGHT = 'antenna_height';

export interface SampleLayout {
  readonly layout: Layout;
  /** Of the level: its heading's, else those in the titles, which may be several, else its rule's. */
  readonly units: readonly LevelUnitName[];
  readonly isUnitFromTitle: boolean;
  /** Whether a level without any unit may be taken as dB(µV/m). */
  readonly isField: boolean;
  /** The indices of a column of units and of one that names the station, or -1. */
  readonly unitIndex: number;
  readonly stationIndex: number;
  /** The heading of the heights, if neither it nor a rule says that they are the antenna's. */
  readonly plainHeight?: string;
}

/** The `--column` rules of a drive test's own columns, and the others as a register takes them. */
export interface SampleRules {
  readonly level?: { readonly heading: string; readonly unit?: LevelUnitName };
  readonly height?: { readonly heading: string; readonly unit: string };
  readonly mapping: Mapping;
}

export function sampleRules(rules: readonly string[] = []): SampleRules {
  let own: Omit<SampleRules, 'mapping'> = {};
  const others = rules.map((rule) => {
    const [column, heading] = sidesOf('--column', rule, 'COLUMN=HEADING, such as field_dbuvm=Nivo');
    const [level, unit] = [levelHeading(column), heightUnit(column)];
    if (level) own = { ...own, level: { heading, unit: level.unit } };
    else if (unit) own = { ...own, height: { heading, unit } };
    return level || unit ? `ignore=${heading}` : rule;
  });
  return { ...own, mapping: new Mapping(others) };
}

const isRead = (field: Field): boolean =>
  FIELDS[field][0] === 'coordinate' || /^(latitude|longitude|crs|frequency|assumed)/.test(field);

export function sampleLayout(sheet: Sheet, rules: SampleRules, stationId: string, findings: Findings): SampleLayout {
  const { mapping } = rules;
  const all = sheet.headings.map((label, index) => ({ label, index, rank: 0, qualifiers: [] }));
  const refusal = (cause: string): Error =>
    invalidInput(`${findings.fileName}: ${cause} It has ${someOf(sheet.headings.map(quoted), 12)}.`);
  const absent = mapping.absentFrom(sheet.headings).at(0);
  if (absent !== undefined) throw refusal(`--column names the heading ${quoted(absent)}, which it does not have.`);
  const candidates = (rule: { heading: string } | undefined, fits: (label: string) => unknown): typeof all =>
    all.filter(({ label }) => (rule ? plainKey(label) === plainKey(rule.heading) : !mapping.has(label) && fits(label)));
  const sole = (columns: typeof all, name: string): (typeof all)[number] | undefined => {
    if (columns.length < 2) return columns.at(0);
    const labels = someOf(
      columns.map(({ label }) => quoted(label)),
      5,
    );
    throw invalidInput(`${findings.fileName}: ${labels} may each be ${name}. Choose with --column ${name}=HEADING.`);
  };

  const levels = candidates(rules.level, levelHeading).map((each) => ({
    ...each,
    rank: levelHeading(each.label)?.rank ?? 0,
  }));
  const level = sole(
    levels.filter(({ rank }) => levels.every((other) => other.rank >= rank)),
    'field_dbuvm',
  );
  if (!level) {
    throw refusal(
      'there is no column of the field strength. Add field_dbuvm, or name it with --column field_dbuvm=HEADING.',
    );
  }
  if (level.rank > 3 && !rules.level) findings.note(`${quoted(level.label)} is read as the measured field.`);
  const heights = candidates(rules.height, heightUnit);
  const ofAntenna = heights.filter(({ label }) => rules.height ?? !isPlainHeight(label));
  const height = sole(ofAntenna.length > 0 ? ofAntenna : heights, 'height_m');
  const unitIndex = candidates(undefined, isUnitHeading).at(0)?.index ?? -1;

  const taken = [level.index, height?.index, unitIndex];
  const headings = sheet.headings.map((text, i) =>
    taken.includes(i) ? '' : mapping.has(text) ? text : withoutReceiver(text),
  );
  const { mapped, recognised } = findColumns({ ...sheet, headings, labels: sheet.headings }, mapping, findings);
  const columns = [...mapped, ...recognised.filter(({ field }) => !mapped.some((column) => column.field === field))];
  const layout = new Map<Field, Column[]>([[LEVEL, [{ ...level, field: LEVEL }]]]);
  if (height)
    layout.set(HEIGHT, [
      { ...height, field: HEIGHT, qualifiers: [heightUnit(height.label) ?? rules.height?.unit ?? 'm'] },
    ]);
  for (const column of columns.filter(({ field }) => isRead(field))) {
    layout.set(column.field, [...(layout.get(column.field) ?? []), column]);
  }
  const isPlacedBy = (axis: Field): boolean =>
    placedBy(axis).some((fields) => fields.every((field) => layout.has(field)));
  if (!isPlacedBy('latitude') || !isPlacedBy('longitude')) {
    throw refusal(
      'there are no columns of the position. Add latitude and longitude, or name them with --column latitude=HEADING.',
    );
  }

  const stationIndex = indexOfStation(sheet, columns, stationId);
  const read = new Set([unitIndex, stationIndex, ...[...layout.values()].flat().map(({ index }) => index)]);
  const unread = all.filter(({ label, index }) => label !== '' && !read.has(index)).map(({ label }) => quoted(label));
  if (unread.length > 0) findings.note(`columns that are not read: ${someOf(unread, 20)}.`);
  // A rule says which column it is. It does not overrule the unit that the file gives.
  const own = splitLevelUnit(level.label).unit;
  const titled = own ? [] : unitsInCaptions(sheet.captions ?? []);
  const units = titled.length > 0 ? titled : [own ?? rules.level?.unit ?? []].flat();
  const isField = rules.level !== undefined || levelHeading(level.label)?.isField === true;
  const plainHeight = ofAntenna.length > 0 ? undefined : height?.label;
  return { layout, units, isUnitFromTitle: titled.length > 0, isField, unitIndex, stationIndex, plainHeight };
}

/** A column such as "Station" or "id" may number the samples, so it counts only if it names the wanted station. */
function indexOfStation({ rows }: Sheet, columns: readonly Column[], id: string): number {
  const namesIt = ({ field, index }: Column): boolean =>
    (field === 'id' || field === 'name') && rows.some(({ cells }) => cells[index] === id);
  return /^\d+$/.test(id) ? -1 : (columns.find(namesIt)?.index ?? -1);
}
