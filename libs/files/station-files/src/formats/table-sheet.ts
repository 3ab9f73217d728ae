import { invalidInput } from '@doseg/fault';
import { type Row, quoted } from '@doseg/text';
import { meaningOf } from '../columns/headings';
import { MAX_COLUMNS } from '../limits';
import type { Reading } from '../read-sheet';
import { type Cell, type Sheet, type SheetRow, isFilled, textOf } from '../sheet';
import { REGISTER_TABLE, type TableKind } from './table-kind';

const TOTAL = /^(total|sum|skupaj|vsota)\b/i;

export function headingTest({ mapping, kind = REGISTER_TABLE }: Reading): (cell: Cell | undefined) => boolean {
  return (cell) => typeof cell === 'string' && cell !== '' && (kind.isHeading(cell) || mapping.has(cell));
}

const written = (row: SheetRow): string[] => row.cells.map((cell) => textOf(cell ?? '')).filter((text) => text !== '');

interface Table {
  readonly titles: readonly SheetRow[];
  readonly headings: Row<Cell | undefined>;
  readonly rows: readonly SheetRow[];
}

/** A table as people lay one out, without what stands around the stations: units, repeated headings, remarks, totals. */
export function tableSheet(
  { titles, headings: headingRow, rows }: Table,
  { findings, options, kind = REGISTER_TABLE }: Reading,
): Sheet {
  // A row of a merge may hold no more than an id, and so look like a remark or a unit.
  const isOfKnown = ({ cells }: SheetRow): boolean =>
    options.merge === true && cells.some((cell) => options.known?.has(textOf(cell ?? '')));
  if (headingRow.cells.length > MAX_COLUMNS) {
    throw invalidInput(`${findings.fileName}: it has more than the limit of ${MAX_COLUMNS} columns.`);
  }
  const names = Array.from(headingRow.cells, (cell) => textOf(cell ?? ''));
  const twoRows = rows.length > 0 && !isOfKnown(rows[0]) ? headingsOverTwoRows(names, rows[0], kind) : undefined;
  const headings = twoRows ?? names;
  const first = names.findIndex((name) => name !== '');
  const captions = [...titles];
  const stations = rows.filter((row) => {
    if (twoRows && row === rows[0]) return false;
    if (row.cells[first] === names[first] && names.every((name, i) => textOf(row.cells[i] ?? '') === name))
      return false;
    if (!isRemark(row) || isOfKnown(row)) return true;
    findings.note(`${quoted(written(row)[0])} is a remark, not a ${kind.item}, and is left out.`, row.number);
    captions.push(row);
    return false;
  });
  return { headings, rows: stations, captions: captions.map((row) => written(row).join(' ')) };
}

/** The headings, if the row under them holds only their units, or the parts of a heading that spans several columns. */
function headingsOverTwoRows(
  names: readonly string[],
  { cells }: SheetRow,
  { isUnit }: TableKind,
): string[] | undefined {
  const headings: string[] = [];
  let group = '';
  for (let i = 0; i < Math.max(names.length, cells.length); i++) {
    const [name, below] = [names.at(i) ?? '', textOf(cells[i] ?? '')];
    group = name || group;
    const joined = `${group} ${below}`.trim();
    const spans = name === '' || !(names.at(i + 1) ?? textOf(cells[i + 1] ?? '') === '');
    if (below === name || !isFilled(below)) headings.push(name);
    else if (spans && (meaningOf(joined) ?? /^\d{1,3}°?$/.test(below))) headings.push(joined);
    else if (spans && meaningOf(below)) headings.push(below);
    else if (isUnit(below)) headings.push(joined);
    else if (/^[([].*[)\]]$/.test(below) && !/\d/.test(below)) headings.push(name);
    else return undefined;
  }
  return headings;
}

/** A station fills at least five cells. A lone word may be the id of an unfinished one, so it is no remark. */
export function isRemark(row: SheetRow): boolean {
  if (typeof row.cells[0] === 'string' && /^(total|skupaj|vsota):?$/i.test(row.cells[0])) return true;
  let filled = 0;
  for (const cell of row.cells) if (cell !== undefined && cell !== '' && ++filled > 4) return false;
  const [text] = written(row);
  return (
    /^(#\s|\/\/)/.test(text) ||
    TOTAL.test(text) ||
    (filled === 1 && /^#|[\s:]/.test(text) && !/[,;\t].*[,;\t].*[,;\t]/.test(text.slice(0, 500)))
  );
}
