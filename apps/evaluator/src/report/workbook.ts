import { VERSION } from '@doseg/file-io';
import { type Language, inLanguage } from '@doseg/language';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';
import { CFB, type CellObject, type WorkSheet, utils, write } from '@e965/xlsx';
import type { Extent } from '../proposals/extent';
import { COLUMNS, type Kind, cellValue } from './columns';

export interface WorkbookContent {
  readonly rows: readonly ReportRow[];
  readonly language: Language;
  /** YYYY-MM-DD. */
  readonly date: string;
  readonly datasetId: string;
  readonly territory: Extent | undefined;
}

const WORDS = {
  stations: { en: 'Stations', sl: 'Postaje' },
  about: { en: 'About', sl: 'O poročilu' },
  date: { en: 'Date of the report', sl: 'Datum poročila' },
  area: { en: 'The territory (km²)', sl: 'Ozemlje (km²)' },
  people: { en: 'People in the territory', sl: 'Prebivalci ozemlja' },
  dataset: { en: 'Dataset', sl: 'Nabor podatkov' },
  version: { en: 'Release of Doseg', sl: 'Različica Dosega' },
  dateFormat: { en: 'yyyy\\-mm\\-dd', sl: 'd\\.\\ m\\.\\ yyyy' },
};

const NUMBER_FORMATS: Partial<Record<Kind, string>> = { area: '#,##0.00', count: '#,##0', share: '0.00%' };
/** Spreadsheets count days from 30 December 1899, and disagree about those before March 1900. */
const EPOCH_MS = Date.parse('1899-12-30');
const FIRST_DATE = '1900-03-01';
const DAY_MS = 86_400_000;
/** In characters. The margin leaves room for the filter's button. */
const WIDTH = { least: 9, most: 40, margin: 4 };

/** The headings and the ids stay in view. */
const FROZEN_PANE = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';

type Cell = CellObject | undefined;

/** What is used of SheetJS's `CFB`, which comes without types. */
interface ZipLibrary {
  read(file: Buffer, options: object): object;
  find(archive: object, path: string): { content: Uint8Array };
  write(archive: object, options: object): Buffer;
}

/** Every cell has a type, so text is never run as a formula or read as a number. */
export function reportWorkbook({ rows, language, date, datasetId, territory }: WorkbookContent): Uint8Array {
  const words = inLanguage(WORDS, language);
  const cell = (value: string | number | undefined, kind: Kind = 'text'): Cell => cellOf(value, kind, words.dateFormat);
  const stations = sheetOf([
    COLUMNS.map(({ heading }) => cell(heading[language])),
    ...rows.map((row) => COLUMNS.map((column) => cell(cellValue(row, column, language), column.kind))),
  ]);
  stations['!autofilter'] = { ref: String(stations['!ref']) };
  const about = sheetOf([
    [cell(words.date), cell(date, 'date')],
    [cell(words.area), cell(territory?.areaKm2, 'area')],
    [cell(words.people), cell(territory?.population, 'count')],
    [cell(words.version), cell(VERSION)],
    [cell(words.dataset), cell(datasetId)],
  ]);
  const book = utils.book_new(stations, words.stations);
  utils.book_append_sheet(book, about, words.about);
  return withFrozenHeadings(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true }) as Buffer);
}

/** SheetJS has no option for frozen panes, but its own ZIP library can amend the first sheet. It compresses the file too. */
function withFrozenHeadings(file: Buffer): Buffer {
  const zip = CFB as ZipLibrary;
  const archive = zip.read(file, { type: 'buffer' });
  const sheet = zip.find(archive, '/xl/worksheets/sheet1.xml');
  const xml = Buffer.from(sheet.content).toString();
  sheet.content = Buffer.from(xml.replace(/(<sheetView [^>]*)\/>/, `$1>${FROZEN_PANE}</sheetView>`));
  return zip.write(archive, { type: 'buffer', fileType: 'zip', compression: true });
}

function cellOf(value: string | number | undefined, kind: Kind, dateFormat: string): Cell {
  if (value === undefined) return undefined;
  if (typeof value === 'number') return { t: 'n', v: value, z: NUMBER_FORMATS[kind] };
  if (kind === 'date' && value >= FIRST_DATE)
    return { t: 'n', v: (Date.parse(value) - EPOCH_MS) / DAY_MS, z: dateFormat };
  // A workbook's reader takes _x0041_ for the letter A, and SheetJS does not escape it.
  return { t: 's', v: value.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_'), z: '@' };
}

function sheetOf(cells: Cell[][]): WorkSheet {
  const lengthOf = (cell: Cell): number => (cell?.t === 's' ? String(cell.v).length : 0);
  const widths = cells[0].map((_, i) => cells.reduce((most, row) => Math.max(most, lengthOf(row[i])), WIDTH.least));
  return {
    // Its types do not know that a row may have gaps.
    '!data': cells as CellObject[][],
    '!ref': utils.encode_range({ r: 0, c: 0 }, { r: cells.length - 1, c: widths.length - 1 }),
    '!cols': widths.map((width) => ({ wch: Math.min(width, WIDTH.most) + WIDTH.margin })),
  };
}
