import { invalidInput } from '@doseg/fault';
import { type Row, quoted } from '@doseg/text';
import { isUnit, meaningOf } from '../columns/headings';
import type { Mapping } from '../columns/mapping';
import type { Findings } from '../findings';
import { MAX_COLUMNS } from '../limits';
import { type Cell, type Sheet, type SheetRow, textOf } from '../sheet';

const TOTAL = /^(total|sum|skupaj|vsota)\b/i;

export function headingTest(mapping: Mapping): (cell: Cell | undefined) => boolean {
  return (cell) => typeof cell === 'string' && cell !== '' && (meaningOf(cell) !== undefined || mapping.has(cell));
}

const written = (row: SheetRow): string[] => row.cells.map((cell) => textOf(cell ?? '')).filter((text) => text !== '');

/** A table as people lay one out, without what stands around the stations: units, repeated headings, remarks, totals. */
export function tableSheet(headingRow: Row<Cell | undefined>, rows: readonly SheetRow[], findings: Findings): Sheet {
  if (headingRow.cells.length > MAX_COLUMNS) {
    throw invalidInput(`${findings.fileName}: it has more than the limit of ${MAX_COLUMNS} columns.`);
  }
  const names = Array.from(headingRow.cells, (cell) => textOf(cell ?? ''));
  const unitRow = rows.length > 0 && written(rows[0]).every(isUnit) ? rows[0] : undefined;
  const headings = names.map((name, i) => `${name} ${textOf(unitRow?.cells[i] ?? '')}`.trim());
  const first = names.findIndex((name) => name !== '');
  const stations = rows.filter((row) => {
    if (row === unitRow) return false;
    if (row.cells[first] === names[first] && names.every((name, i) => textOf(row.cells[i] ?? '') === name))
      return false;
    if (!isRemark(row)) return true;
    findings.note(`${quoted(written(row)[0])} is a remark, not a station, and is left out.`, row.number);
    return false;
  });
  return { headings, rows: stations };
}

/** A station fills at least five cells. A lone word may be the id of an unfinished one, so it is no remark. */
export function isRemark(row: SheetRow): boolean {
  let filled = 0;
  for (const cell of row.cells) if (cell !== undefined && cell !== '' && ++filled > 4) return false;
  const [text] = written(row);
  return (
    /^(#\s|\/\/)/.test(text) ||
    TOTAL.test(text) ||
    (filled === 1 && /^#|[\s:]/.test(text) && !/[,;\t].*[,;\t].*[,;\t]/.test(text.slice(0, 500)))
  );
}
