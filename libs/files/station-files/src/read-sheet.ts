import { MAX_ID_LENGTH } from '@doseg/act';
import { invalidInput, messageOf } from '@doseg/fault';
import { D48_GK, converterTo3794 } from '@doseg/grid';
import { quoted } from '@doseg/text';
import { FIELDS } from './columns/fields';
import { layoutOf } from './columns/layout';
import type { Mapping } from './columns/mapping';
import type { Findings } from './findings';
import { MAX_CELLS } from './limits';
import { type PatternFile, isFileName, parsePatternFile } from './patterns/pattern-file';
import type { PatternFiles } from './patterns/read-pattern';
import type { RegisterEntry, RegisterOptions } from './register';
import { type Sheet, textOf } from './sheet';
import { type FromD48, mayUseD48 } from './values/grid-position';
import { Habits } from './values/habits';
import { isOfOtherBand } from './values/other-bands';
import { RowReader, type SheetContext } from './values/row-reader';
import { readStation } from './values/station-row';

/** One file being read. */
export interface Reading {
  readonly options: RegisterOptions;
  readonly mapping: Mapping;
  readonly findings: Findings;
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
    fromD48: mayUseD48(context) ? await loadD48() : undefined,
  };

  const rowsById = new Map<string, number>();
  const entries = new Map<string, RegisterEntry>();
  for (const sheetRow of sheet.rows) {
    const { number, modifies } = sheetRow;
    const row = new RowReader(sheetRow, context);
    if (isSkipped(row) || isOfOtherBand(row)) continue;
    row.require(['id'], 'id', 'id');
    const id = row.text('id', MAX_ID_LENGTH) ?? '';
    const earlier = rowsById.get(id);
    if (earlier === undefined) rowsById.set(id, number);
    else if (id !== '' && !modifies) {
      row.fault(
        row.filled('id')[0].column,
        `${quoted(id)} is a duplicate of the id in ${findings.rowWord} ${earlier}.`,
      );
    }
    const station = readStation(row, id, resources);
    // A change to a station that the same file adds is still an addition.
    const change = modifies && (earlier === undefined || entries.get(id)?.modifies);
    const place = findings.place(number);
    if (station) entries.set(id, change ? { station, place, modifies } : { station, place });
  }
  return [...entries.values()];
}

function isSkipped(row: RowReader): boolean {
  const { skipStations = [] } = row.sheet.options;
  const skipped = row.filled('id').some(({ cell }) => skipStations.includes(textOf(cell)));
  if (skipped) row.note('it is left out, as --skip-station asks.');
  return skipped;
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

async function loadD48(): Promise<FromD48> {
  const toGrid = await converterTo3794(D48_GK);
  return ({ eastingM, northingM }) => toGrid(eastingM, northingM);
}
