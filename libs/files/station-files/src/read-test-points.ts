// A table of test points, in any format of a register and by the same rules.
import { MAX_ID_LENGTH, MAX_TEST_POINTS, MAX_TEST_POINT_NAME_LENGTH, type TestPoint, testPointFault } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { loadConverters } from '@doseg/grid';
import { plainKey } from '@doseg/text';
import { layoutOf } from './columns/layout';
import { Mapping } from './columns/mapping';
import { Findings } from './findings';
import { openSheet } from './formats/open-sheet';
import type { Reading } from './read-sheet';
import type { RegisterOptions } from './register';
import type { Sheet } from './sheet';
import { readReference } from './values/fm-values';
import { mayUseOtherGrids } from './values/grid-position';
import { Habits } from './values/habits';
import { readPosition } from './values/position';
import { RowReader } from './values/row-reader';

const MAX_BYTES = 8 * 2 ** 20;

/** Headings that mean something else here than in a register, where "Station" holds a name. The first of each counts. */
const OWN_HEADINGS = {
  id: ['stationid', 'idpostaje', 'oznakapostaje', 'station', 'postaja', 'oddajnik'],
  name: ['testpoint', 'point', 'pointname', 'testnatocka', 'tocka', 'imetocke', 'place', 'kraj'],
  reference_dbuvm: ['reference', 'referenca', 'referencnavrednost', 'eu', 'eudbuvm'],
};

/** With `known`, each point is held against the station that it names. */
export type TestPointOptions = Pick<
  RegisterOptions,
  'columns' | 'encoding' | 'sheet' | 'decimalMark' | 'grid' | 'known'
>;

export interface TestPointFile {
  readonly points: TestPoint[];
  readonly notes: string[];
}

export async function readTestPoints(path: string, options: TestPointOptions = {}): Promise<TestPointFile> {
  return parseTestPoints(await readInputFile(path, MAX_BYTES), path, options);
}

/** A file in memory, such as an upload. Throws one fault that lists all that is wrong. */
export async function parseTestPoints(
  bytes: Uint8Array,
  fileName: string,
  { columns = [], encoding, sheet: sheetName, decimalMark, grid, known }: TestPointOptions = {},
): Promise<TestPointFile> {
  if (bytes.length > MAX_BYTES) {
    throw invalidInput(`${fileName}: it is larger than the limit of ${MAX_BYTES / 2 ** 20} MiB.`);
  }
  const findings = new Findings(fileName);
  const options = { encoding, sheet: sheetName, decimalMark, grid, known };
  const given = new Mapping(columns);
  const sheet = await openSheet(bytes, { options, findings, mapping: given });
  if (findings.rowWord === 'station') findings.rowWord = 'point';
  if (sheet.rows.length > MAX_TEST_POINTS) {
    throw invalidInput(`${fileName}: it has more than the limit of ${MAX_TEST_POINTS} test points.`);
  }
  const mapping = new Mapping([...columns, ...ownRules(sheet, given)]);
  const points = sheet.rows.length > 0 ? await readRows(sheet, { options, findings, mapping }) : [];
  if (points.length + findings.faults.length === 0) findings.fault('it holds no test points.');
  if (findings.faults.length > 0) throw invalidInput(findings.faults.map(({ message }) => message));
  return { points, notes: findings.notes };
}

/** The user's own word on a heading or a column comes first. */
function ownRules({ headings }: Sheet, given: Mapping): string[] {
  const taken = headings.flatMap((heading) => given.meaningsOf({ heading, nth: 1, count: 1 }) ?? []);
  return Object.entries(OWN_HEADINGS).flatMap(([column, keys]) => {
    const [heading] = keys.flatMap((key) => headings.filter((one) => plainKey(one) === key && !given.has(one)));
    return heading && !taken.some(({ field }) => field === column) ? `${column}=${heading}` : [];
  });
}

async function readRows(sheet: Sheet, reading: Reading): Promise<TestPoint[]> {
  const { options, findings } = reading;
  // As in a merge, the id is the only column that the layout demands.
  const layout = layoutOf(sheet, { ...reading, options: { ...options, merge: true } });
  if (!layout) return [];
  const context = {
    layout,
    columns: [...layout.values()].flat(),
    options,
    findings,
    habits: new Habits(sheet, layout),
  };
  const convertersOf = mayUseOtherGrids(context) ? await loadConverters() : undefined;
  return sheet.rows.flatMap((sheetRow) => {
    const row = new RowReader(sheetRow, context);
    row.require(['id'], "station's id", 'id');
    const stationId = row.text('id', MAX_ID_LENGTH);
    const name = row.text('name', MAX_TEST_POINT_NAME_LENGTH) ?? '';
    const [position, referenceDbuvm] = [readPosition(row, convertersOf), readReference(row)];
    if (stationId === undefined || !position || row.faultCount > 0) return [];
    const point = { stationId, name, latitude: position.latitude, longitude: position.longitude, referenceDbuvm };
    const fault = options.known && testPointFault(point, options.known.get(stationId));
    if (fault !== undefined) row.fault(undefined, fault);
    return point;
  });
}
