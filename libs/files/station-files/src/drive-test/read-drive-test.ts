import { SAMPLE_COLUMNS, columnsOf } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { loadConverters } from '@doseg/grid';
import { Findings } from '../findings';
import { openSheet } from '../formats/open-sheet';
import type { Sheet } from '../sheet';
import { mayUseOtherGrids } from '../values/grid-position';
import { Habits } from '../values/habits';
import { RowReader } from '../values/row-reader';
import { checkLevelsWithoutUnit, checkNamedFrequencies, checkPlainHeights } from './doubts';
import { type DriveTest, type DriveTestOptions, MAX_DRIVE_TEST_BYTES } from './drive-test';
import { fieldReader } from './sample-field';
import { DRIVE_TEST_TABLE, HEIGHT, LEVEL, type SampleLayout, sampleLayout, sampleRules } from './sample-layout';
import { isOfOtherFrequency, sampleHeightM, samplePosition } from './sample-values';

/** A log is written by a program, so its faults repeat. */
const MOST_FAULTS = 10;

export async function readDriveTest(path: string, options: DriveTestOptions): Promise<DriveTest> {
  return parseDriveTest(await readInputFile(path, MAX_DRIVE_TEST_BYTES), path, options);
}

/** A table of measured fields. A sample without a position or a field is kept, for the comparison to count. */
export async function parseDriveTest(
  bytes: Uint8Array,
  fileName: string,
  options: DriveTestOptions,
): Promise<DriveTest> {
  const findings = new Findings(fileName);
  const rules = sampleRules(options.columns);
  const sheet = await openSheet(bytes, { options, findings, mapping: rules.mapping, kind: DRIVE_TEST_TABLE });
  const read = await readSamples(sheet, sampleLayout(sheet, rules, options.station.id, findings), options, findings);
  const faults = findings.faults.map(({ message }) => message);
  if (faults.length >= MOST_FAULTS)
    throw invalidInput([...faults.slice(0, MOST_FAULTS), `${fileName}: there may be more faults.`]);
  if (faults.length > 0) throw invalidInput(faults);
  if (sheet.rows.length === 0) throw invalidInput(`${fileName}: it holds no measurements.`);
  if (read.rows.length === 0) {
    const { id, frequencyHz } = options.station;
    throw invalidInput(`${fileName}: no row has the frequency of ${id}, which is ${frequencyHz / 1000} kHz.`);
  }
  return { ...read, notes: findings.notes };
}

async function readSamples(
  sheet: Sheet,
  found: SampleLayout,
  options: DriveTestOptions,
  findings: Findings,
): Promise<Omit<DriveTest, 'notes'>> {
  const { layout, stationIndex, plainHeight } = found;
  const { station } = options;
  const context = {
    layout,
    columns: [...layout.values()].flat(),
    options,
    findings,
    habits: new Habits(sheet, layout),
  };
  const convertersOf = mayUseOtherGrids(context) ? await loadConverters() : undefined;
  const { readField, lackedUnit } = fieldReader(found, options);
  const readsHeight = station.band === 'fm';
  if (!readsHeight && (layout.has(HEIGHT) || options.heightM)) findings.note('heights play no part on medium wave.');
  const samples = columnsOf(SAMPLE_COLUMNS, () => new Float64Array(sheet.rows.length));
  const rows = new Uint32Array(sheet.rows.length);
  let [count, faultyRows, assumed] = [0, 0, false];
  for (const sheetRow of sheet.rows) {
    const row = new RowReader(sheetRow, context);
    const named = sheetRow.cells[stationIndex];
    if ((named && named !== station.id) || isOfOtherFrequency(row, station.frequencyHz)) {
      row.note('measurements of another station or frequency are left out.');
      continue;
    }
    const position = samplePosition(row, convertersOf);
    const heightM = readsHeight ? (sampleHeightM(row) ?? options.heightM) : undefined;
    if (heightM === undefined && readsHeight && layout.has(HEIGHT))
      row.note("a missing height is taken as the method's receiver height.");
    samples.latitudes[count] = position?.latitude ?? NaN;
    samples.longitudes[count] = position?.longitude ?? NaN;
    samples.fieldsDbuvm[count] = readField(row) ?? NaN;
    samples.heightsM[count] = heightM ?? NaN;
    rows[count++] = sheetRow.number;
    assumed ||= row.has('assumed');
    if (row.faultCount > 0 && ++faultyRows === MOST_FAULTS) break;
  }

  const read = columnsOf(SAMPLE_COLUMNS, (name) => samples[name].slice(0, count));
  const heading = layout.get(LEVEL)?.[0].label ?? '';
  if (lackedUnit()) checkLevelsWithoutUnit(read, heading, findings);
  if (readsHeight && plainHeight && faultyRows === 0) checkPlainHeights(read, plainHeight, findings);
  if (!layout.has('frequency')) checkNamedFrequencies([heading, ...(sheet.captions ?? [])], station, findings);
  return { samples: read, rows: rows.slice(0, count), assumed };
}
