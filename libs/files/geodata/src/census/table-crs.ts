import { invalidInput } from '@doseg/fault';
import { D96_TM, epsgOfName, unsupportedCrs } from '@doseg/grid';
import { type CsvTable, quoted } from '@doseg/text';
import type { Reading } from '../reading';
import { keyOf } from './census';

export const CRS_KEYS = ['crs', 'epsg', 'srid', 'koordinatnisistem'];

/** The system of a table's metres: the overriding one, or what a `crs` column or their headings' brackets say. */
export function crsOfTable(
  { headings, rows }: CsvTable,
  coordinates: readonly number[],
  path: string,
  { overrideEpsg, asVersion1, onNewRule, onNote }: Reading,
): number | undefined {
  if (overrideEpsg !== undefined || asVersion1) return overrideEpsg;
  const names = new Set<string>();
  for (const column of coordinates) {
    const name = /[([].*?\b(EPSG[\s:]*\d+|D48|D96)/is.exec(headings.cells[column].slice(0, 200))?.[1];
    if (name !== undefined) names.add(name);
  }
  const column = headings.cells.findIndex((heading) => CRS_KEYS.includes(keyOf(heading)));
  if (column >= 0) for (const { cells } of rows) if (cells.at(column)) names.add(cells[column]);

  const systems = new Set<number>();
  for (const name of names) {
    const epsg = epsgOfName(name);
    if (epsg === undefined) throw unsupportedCrs(path, quoted(name));
    systems.add(epsg);
  }
  if (systems.size > 1) {
    throw invalidInput(
      `${path}: it names several coordinate systems, EPSG:${[...systems].join(', EPSG:')}. Save it in one.`,
    );
  }
  const epsg = [...systems].at(0);
  if (epsg === undefined) return undefined;
  // Version 1 reads eastings and northings as D96/TM whatever the table says, and never reads x and y as metres.
  if (epsg !== D96_TM || keyOf(headings.cells[coordinates[0]]) === 'x') onNewRule?.();
  onNote?.(`${path}: its coordinates are read in EPSG:${epsg}, as it says.`);
  return epsg;
}
