import { MAX_ID_LENGTH, type Replacement, type Station, emptiedFields, partsCircleEvenly } from '@doseg/act';
import { invalidInput, messageOf } from '@doseg/fault';
import { loadConverters } from '@doseg/grid';
import { quoted } from '@doseg/text';
import { FIELDS } from './columns/fields';
import { layoutOf } from './columns/layout';
import type { Mapping } from './columns/mapping';
import type { Findings } from './findings';
import type { TableKind } from './formats/table-kind';
import { MAX_CELLS } from './limits';
import { fieldsSetBy, givenColumns } from './merge/given-fields';
import { mergeRow } from './merge/merge-row';
import { OWN_COLUMNS, ownValue } from './own-columns';
import { type PatternFile, isFileName, parsePatternFile } from './patterns/pattern-file';
import type { PatternFiles } from './patterns/read-pattern';
import type { RegisterEntry, RegisterOptions } from './register';
import { type Sheet, textOf } from './sheet';
import { mayUseOtherGrids } from './values/grid-position';
import { Habits } from './values/habits';
import { isOfOtherBand } from './values/other-bands';
import { noteIfSwapped } from './values/position';
import { RowReader, type SheetContext } from './values/row-reader';
import { type Resources, readStation } from './values/station-row';

/** One file being read. */
export interface Reading {
  readonly options: RegisterOptions;
  readonly mapping: Mapping;
  readonly findings: Findings;
  /** For a table of something other than stations. */
  readonly kind?: TableKind;
  /** Gives a file that the register names. An upload has none, so it reaches nothing on the server's disk. */
  readonly readBeside?: (name: string) => Promise<Uint8Array>;
}

/** The stations of the rows that have no fault. */
export async function readSheet(sheet: Sheet, reading: Reading): Promise<RegisterEntry[]> {
  const { options, findings } = reading;
  if (sheet.rows.length * sheet.headings.length > MAX_CELLS) {
    throw invalidInput(`${findings.fileName}: it has more than the limit of ${MAX_CELLS} cells.`);
  }
  const layout = layoutOf(sheet, reading);
  if (!layout) return [];
  const context = {
    layout,
    columns: [...layout.values()].flat(),
    options,
    findings,
    habits: new Habits(sheet, layout),
  };
  const resources = {
    patternFiles: await loadPatternFiles(sheet, context, reading),
    convertersOf: mayUseOtherGrids(context) ? await loadConverters() : undefined,
  };

  const rowsById = new Map<string, number>();
  const entries = new Map<string, RegisterEntry>();
  for (const sheetRow of sheet.rows) {
    const { number, modifies } = sheetRow;
    const row = new RowReader(sheetRow, context);
    if (isSkipped(row) || (!sheetRow.station && isOfOtherBand(row))) continue;
    if (!sheetRow.station) row.require(['id'], 'id', 'id');
    const id = sheetRow.station?.id ?? row.text('id', MAX_ID_LENGTH) ?? '';
    const earlier = rowsById.get(id);
    if (earlier === undefined) rowsById.set(id, number);
    else if (id !== '' && !modifies) {
      row.fault(layout.get('id')?.[0], `${quoted(id)} is a duplicate of the id in ${findings.rowWord} ${earlier}.`);
    }
    const read = options.merge ? mergeRow(row, id, resources, entries.get(id)) : wholeRow(row, id, resources);
    if (sheetRow.station) noteLiteral(row, sheetRow.station);
    // A change to a station that the same file adds is still an addition.
    const change = modifies && (earlier === undefined || entries.get(id)?.modifies);
    const place = findings.place(number);
    if (read) entries.set(id, change ? { ...read, place, modifies } : { ...read, place });
  }
  return [...entries.values()];
}

function isSkipped(row: RowReader): boolean {
  const { skipStations = [] } = row.sheet.options;
  const skipped = row.filled('id').some(({ cell }) => skipStations.includes(textOf(cell)));
  if (skipped) row.note('it is left out, as --skip-station asks.');
  return skipped;
}

function wholeRow(row: RowReader, id: string, resources: Resources): Replacement | undefined {
  const station = row.row.station ?? readStation(row, id, resources);
  if (!station || row.faultCount > 0) return undefined;
  const emptied = emptiedFields(station, fieldsSetBy(givenColumns(row), row.sheet.options, station.band));
  return emptied.length > 0 ? { station, emptied } : { station };
}

/** What a typed row would be refused or warned for. */
function noteLiteral(row: RowReader, station: Station): void {
  noteIfSwapped(row, station);
  if (row.sheet.options.fill?.length) row.note('it is taken literally, so --fill does not apply to it.');
  for (const column of OWN_COLUMNS) {
    const list = ownValue(station, column);
    if (typeof list !== 'object' || partsCircleEvenly(list.length)) continue;
    row.note(`${column.field} has ${list.length} values, which are taken at equal steps round the circle.`);
  }
}

async function loadPatternFiles(
  sheet: Sheet,
  { columns }: SheetContext,
  { readBeside }: Reading,
): Promise<PatternFiles> {
  const files = new Map<string, PatternFile | string>();
  if (!readBeside) return files;
  for (const column of columns.filter(({ field }) => FIELDS[field][0] === 'pattern')) {
    for (const { cells } of sheet.rows) {
      const name = column.filling ?? cells[column.index];
      if (!isFileName(name, column) || files.has(name)) continue;
      const pattern = readBeside(name).then((bytes) => parsePatternFile(bytes, name));
      files.set(name, await pattern.catch(messageOf));
    }
  }
  return files;
}
