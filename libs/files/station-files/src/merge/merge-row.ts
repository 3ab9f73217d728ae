// A row of a merge changes only the values that its file has columns for.
import {
  type Station,
  type StationChanges,
  type StationField,
  describesStation,
  validStation,
  valueOf,
  withChanges,
} from '@doseg/act';
import { messageOf } from '@doseg/fault';
import { quoted } from '@doseg/text';
import { meaningOf } from '../columns/headings';
import type { Column } from '../columns/layout';
import { ownColumnsOf, ownValue } from '../own-columns';
import type { RegisterEntry } from '../register';
import { RowReader } from '../values/row-reader';
import { type Resources, readStation } from '../values/station-row';
import { fieldsSetBy, givenColumns } from './given-fields';
import { noteReach } from './merge-notes';

/** What no row can be read without. A mast gives the gain that turns a transmitter's power into e.m.r.p. */
const NEEDED: readonly StationField[] = [
  'frequencyHz',
  'latitude',
  'longitude',
  'erpKw',
  'emrpKw',
  'antennaHeightM',
  'mastHeightM',
];

/** The station as it would be, and the fields that this row and an earlier one for it set. Undefined when the row has a fault. */
export function mergeRow(
  row: RowReader,
  id: string,
  resources: Resources,
  earlier?: RegisterEntry,
): Pick<RegisterEntry, 'station' | 'fields'> | undefined {
  const stored = earlier?.station ?? row.sheet.options.known?.get(id);
  const columns = givenColumns(row);
  const given = fieldsSetBy(columns, row.sheet.options);
  if (row.has('antenna_height')) given.add('mastHeightM');
  if (!stored && !describesStation(Object.fromEntries([...given].map((field) => [field, true])))) {
    if (id !== '')
      row.fault(undefined, `the register has no ${quoted(id)}. To add it, give its frequency, position and power.`);
    return undefined;
  }
  const read = row.row.station ?? readStation(stored ? completed(row, stored, given) : row, id, resources);
  if (!read || row.faultCount > 0) return undefined;

  if (stored) noteReach(row, columns, read.band);
  const changes = changesOf(read, stored, row, columns);
  try {
    const station = validStation(withChanges(stored ?? { id }, { ...changes, band: read.band }), id);
    return { station, fields: [...new Set([...(earlier?.fields ?? []), ...(Object.keys(changes) as StationField[])])] };
  } catch (error) {
    for (const cause of messageOf(error).split('\n')) row.fault(undefined, cause);
    return undefined;
  }
}

/** The row with more columns, which hold the stored values that it needs and does not give. */
function completed({ row, sheet }: RowReader, stored: Station, given: ReadonlySet<StationField>): RowReader {
  const cells = [...row.cells];
  const added: Column[] = [];
  let index = Math.max(cells.length, ...sheet.columns.flatMap((column) => column.series ?? column.index)) + 1;
  for (const own of ownColumnsOf(stored.band).filter(({ field }) => NEEDED.includes(field) && !given.has(field))) {
    const [meaning, value] = [meaningOf(own.heading), ownValue(stored, own)];
    if (!meaning || value === undefined) continue;
    cells[index] = value;
    added.push({ ...meaning, label: `the stored ${own.heading}`, index: index++ });
  }
  const layout = new Map([...sheet.layout, ...added.map((column) => [column.field, [column]] as const)]);
  return new RowReader({ ...row, cells }, { ...sheet, layout, columns: [...sheet.columns, ...added] });
}

function changesOf(
  read: Station,
  stored: Station | undefined,
  row: RowReader,
  columns: readonly Column[],
): StationChanges {
  const fields = fieldsSetBy(columns, row.sheet.options, read.band);
  const filled = fieldsSetBy(
    columns.filter(({ field }) => row.has(field)),
    row.sheet.options,
    read.band,
  );
  if (read.band === 'mf' && row.has('antenna_height')) fields.add('mastHeightM');
  // "Not silent" says nothing of the night's power, unless that was 0.
  if (
    row.has('silent_at_night') &&
    [read, stored].some((station) => station && valueOf(station, 'night.emrpKw') === 0)
  ) {
    fields.add('night.emrpKw');
    filled.add('night.emrpKw');
  }
  // The reader has filled the night's empty cells from the day, which a merge may not know.
  const isEmptyNight = (field: StationField): boolean => field.startsWith('night.') && !filled.has(field);
  return Object.fromEntries(
    [...fields].map((field) => [field, isEmptyNight(field) ? undefined : valueOf(read, field)]),
  );
}
