import { quoted, someOf } from '@doseg/text';
import type { Findings } from '../findings';
import { holdsPowers } from '../patterns/scales';
import type { RegisterOptions } from '../register';
import type { Sheet } from '../sheet';
import { FIELDS, type Field } from './fields';
import { findColumns } from './find-columns';
import type { Meaning } from './headings';
import { type Mapping, filledColumns } from './mapping';

export interface Column extends Meaning {
  /** What messages call it. */
  readonly label: string;
  readonly index: number;
  /** Where one column for each azimuth holds the values: their indices, clockwise from north. */
  readonly series?: readonly number[];
  /** For a column that the file lacks: what `--fill` gives every row. */
  readonly filling?: string;
}

export type Layout = ReadonlyMap<Field, readonly Column[]>;

interface LayoutSettings {
  readonly mapping: Mapping;
  readonly options: RegisterOptions;
  readonly findings: Findings;
}

const REQUIRED: readonly { name: string; example: string; anyOf: readonly (readonly Field[])[] }[] = [
  { name: 'id', example: 'id', anyOf: [['id']] },
  { name: 'frequency', example: 'frequency_mhz', anyOf: [['frequency']] },
  { name: 'latitude', example: 'latitude', anyOf: placedBy('latitude') },
  { name: 'longitude', example: 'longitude', anyOf: placedBy('longitude') },
  {
    name: 'power',
    example: 'erp_kw',
    anyOf: [['erp'], ['erp_h'], ['erp_v'], ['power'], ['emrp'], ['cmf'], ['transmitter_power']],
  },
];

export function placedBy(field: Field): Field[][] {
  return [[field], ['latitude_longitude'], ['longitude_latitude'], ['easting', 'northing'], ['x', 'y']];
}

export function missingColumn(name: string, example: string): string {
  const fill = /^(freq|antenna|mast)/.test(example) ? ` One value for all is --fill ${example}=VALUE.` : '';
  return `there is no ${name} column. Add ${example}, or name the one that holds it with --column ${example}=HEADING.${fill}`;
}

/** Which columns hold each field. Undefined when the rows cannot be read, for a cause that is then among the faults. */
export function layoutOf(sheet: Sheet, { mapping, options, findings }: LayoutSettings): Layout | undefined {
  const labels = sheet.labels ?? sheet.headings;
  const { mapped, recognised, unknown: ignored, readable } = findColumns(sheet, mapping, findings);
  const layout = new Map<Field, Column[]>();
  const unclaimed = recognised.filter(({ field }) => !mapped.some((column) => column.field === field));
  for (const column of [...mapped, ...unclaimed.sort((a, b) => a.rank - b.rank)]) {
    const others = layout.get(column.field) ?? [];
    const yields = FIELDS[column.field][0] === 'text' || column.inWords;
    const outranked = yields && others.some(({ rank }) => rank < column.rank);
    if (outranked || (column.inWords && !isSoleClaim(column, unclaimed, findings))) ignored.push(column.label);
    else layout.set(column.field, [...others, column]);
  }
  for (const column of filledColumns(options.fill)) {
    if (layout.has(column.field)) findings.note(`it has its own ${column.field}, so ${column.label} does not apply.`);
    else {
      layout.set(column.field, [column]);
      findings.note(`every station takes ${column.label}, which is not from the file.`);
    }
  }

  const hasPowers = [...layout.values()].flat().some((column) => holdsPowers(column, options.patternUnit));
  const missing = REQUIRED.filter(({ name }) => !options.merge || name === 'id').filter(
    ({ name, anyOf }) =>
      !(name === 'power' && hasPowers) && !anyOf.some((fields) => fields.every((field) => layout.has(field))),
  );
  if (missing.length === REQUIRED.length) {
    findings.fault(
      `no row has the headings of a register, such as id, frequency_mhz, latitude, longitude and erp_kw. ` +
        `It has ${someOf(labels.map(quoted), 6)}. Name each column with --column, as in --column id=HEADING.`,
    );
  } else for (const { name, example } of missing) findings.fault(missingColumn(name, example));
  for (const heading of mapping.absentFrom(sheet.headings)) {
    findings.note(`--column names the heading ${quoted(heading)}, which this file does not have.`);
  }
  if (ignored.length > 0) findings.note(`columns that are not read: ${someOf(ignored.map(quoted), 20)}.`);
  return readable && missing.length === 0 ? layout : undefined;
}

/** A heading in the file's own words is read only if no other can mean the same, and never without a note. */
function isSoleClaim({ field, label }: Column, columns: readonly Column[], findings: Findings): boolean {
  const claims = columns.filter((column) => column.field === field).map((column) => quoted(column.label));
  findings.note(
    claims.length === 1
      ? `${quoted(label)} is read as ${field}.`
      : `${someOf(claims, 5)} may each be ${field}, so none is read. Choose with --column ${field}=HEADING.`,
  );
  return claims.length === 1;
}
