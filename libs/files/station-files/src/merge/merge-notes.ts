import type { Band } from '@doseg/act';
import { quoted } from '@doseg/text';
import type { Column } from '../columns/layout';
import type { RowReader } from '../values/row-reader';
import { fieldsSetBy } from './given-fields';

/** Says where a cell does less, or more, to a stored station than its heading suggests. */
export function noteReach(row: RowReader, columns: readonly Column[], band: Band): void {
  const { options } = row.sheet;
  const filled = columns.filter(({ field }) => row.has(field));
  for (const column of filled) {
    const isMast = band === 'mf' && column.field === 'antenna_height';
    if (!isMast && fieldsSetBy([column], options).size > 0 && fieldsSetBy([column], options, band).size === 0) {
      row.note(`${quoted(column.label)} does not apply to an ${band.toUpperCase()} station, and changes nothing.`);
    }
  }
  for (const { field, label } of band === 'fm' ? filled : []) {
    const other = /_[hv]$/.test(field) && field.slice(0, -1) + (field.endsWith('h') ? 'v' : 'h');
    if (other && !row.sheet.columns.some((column) => column.field === other)) {
      row.note(
        `${quoted(label)} replaces the value of both polarisations together, as the file has no column for the other.`,
      );
    }
  }
}
