import { quoted } from '@doseg/text';
import { type Findings, someOf } from '../findings';
import type { Sheet } from '../sheet';
import { FIELDS, type Field } from './fields';
import { type Meaning, meaningOf, meaningOfSeries, splitAzimuth } from './headings';
import type { Mapping } from './mapping';

export interface Column extends Meaning {
  /** What messages call it. */
  readonly label: string;
  readonly index: number;
  /** Where one column for each azimuth holds the values: their indices, clockwise from north. */
  readonly series?: readonly number[];
}

export type Layout = ReadonlyMap<Field, readonly Column[]>;

/** Fewer numbered headings than this are not taken for azimuths. */
const SHORTEST_SERIES = 4;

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

function placedBy(field: Field): Field[][] {
  return [[field], ['latitude_longitude'], ['longitude_latitude'], ['easting', 'northing'], ['x', 'y']];
}

export function missingColumn(name: string, example: string): string {
  return `there is no ${name} column. Add ${example}, or name the one that holds it with --column ${example}=HEADING.`;
}

/** Which columns hold each field. Undefined when the rows cannot be read, for a cause that is then among the faults. */
export function layoutOf(sheet: Sheet, mapping: Mapping, findings: Findings): Layout | undefined {
  const labels = sheet.labels ?? sheet.headings;
  const mapped: Column[] = [];
  const recognised: Column[] = [];
  const ignored: string[] = [];
  const add = (name: string, known: Meaning | undefined, place: Omit<Column, keyof Meaning>): void => {
    if (mapping.has(name)) mapped.push(...mapping.meaningsOf(name).map((meaning) => ({ ...meaning, ...place })));
    else if (known) recognised.push({ ...known, ...place });
    else if (place.label !== '') ignored.push(quoted(place.label));
  };

  const runs = azimuthRuns(sheet.headings);
  const inRuns = new Set([...runs.values()].flat().map(({ index }) => index));
  sheet.headings.forEach((heading, index) => {
    if (!inRuns.has(index)) add(heading, meaningOf(heading), { label: labels[index], index });
  });
  let readable = true;
  for (const [stem, run] of runs) {
    const label = `${labels[run[0].index]} … ${labels[run[run.length - 1].index]}`;
    const series = run.filter(({ azimuthDeg }) => azimuthDeg !== 360).map(({ index }) => index);
    const known = meaningOfSeries(stem);
    const isMapped = mapping.has(labels[run[0].index]);
    const even = series.every((_, i) => Math.abs(run[i].azimuthDeg - (360 * i) / series.length) < 0.06);
    if (even || !(known ?? isMapped) || run[run.length - 1].azimuthDeg < 180) {
      add(labels[run[0].index], even ? known : undefined, { label, index: series[0], series });
    } else {
      findings.fault(unevenRun(run.map(({ azimuthDeg }) => azimuthDeg)), { column: label });
      readable = false;
    }
  }

  const layout = new Map<Field, Column[]>();
  const unclaimed = recognised.filter(({ field }) => !mapped.some((column) => column.field === field));
  for (const column of [...mapped, ...unclaimed.sort((a, b) => a.rank - b.rank)]) {
    const others = layout.get(column.field) ?? [];
    const outranked = FIELDS[column.field][0] === 'text' && others.some(({ rank }) => rank < column.rank);
    if (outranked) ignored.push(quoted(column.label));
    else layout.set(column.field, [...others, column]);
  }

  const missing = REQUIRED.filter(({ anyOf }) => !anyOf.some((fields) => fields.every((field) => layout.has(field))));
  if (missing.length === REQUIRED.length) {
    findings.fault(
      `no row has the headings of a register, such as id, frequency_mhz, latitude, longitude and erp_kw. ` +
        `It has ${someOf(labels.map(quoted), 6)}. Name each column with --column, as in --column id=HEADING.`,
    );
  } else for (const { name, example } of missing) findings.fault(missingColumn(name, example));
  for (const heading of mapping.absentFrom(sheet.headings)) {
    findings.note(`--column names the heading ${quoted(heading)}, which this file does not have.`);
  }
  if (ignored.length > 0) findings.note(`columns that are not read: ${someOf(ignored, 20)}.`);
  return readable && missing.length === 0 ? layout : undefined;
}

/** The columns whose headings differ only in an azimuth, by the rest of the heading and in clockwise order. */
function azimuthRuns(headings: readonly string[]): Map<string, { azimuthDeg: number; index: number }[]> {
  const runs = new Map<string, { azimuthDeg: number; index: number }[]>();
  headings.forEach((heading, index) => {
    const split = splitAzimuth(heading);
    if (!split || split.azimuthDeg > 360) return;
    if (!runs.has(split.stem)) runs.set(split.stem, []);
    runs.get(split.stem)?.push({ azimuthDeg: split.azimuthDeg, index });
  });
  for (const [stem, run] of runs) {
    if (run.length < SHORTEST_SERIES) runs.delete(stem);
    else run.sort((a, b) => a.azimuthDeg - b.azimuthDeg);
  }
  return runs;
}

function unevenRun(azimuths: readonly number[]): string {
  const steps = azimuths.slice(1).map((azimuth, i) => azimuth - azimuths[i]);
  if (steps.includes(0)) {
    return `two columns have the azimuth ${azimuths[steps.indexOf(0)]}°. Head each set with its name, as in attenuation_h_10 and effective_height_10.`;
  }
  const step = Math.min(...steps);
  const gap = azimuths.findIndex((azimuth, i) => azimuth !== i * step);
  return `the azimuths must go round from 0° in equal steps, but there is no column for ${(gap < 0 ? azimuths.length : gap) * step}°.`;
}
