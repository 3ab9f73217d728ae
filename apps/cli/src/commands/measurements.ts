import { join } from 'node:path';
import { WorkerPool } from '@doseg/concurrency';
import { type Calculators, type Scenario, compareMeasurements } from '@doseg/evaluation';
import { writeWholeFile } from '@doseg/file-io';
import { LANGUAGES, type Language } from '@doseg/language';
import { MEASUREMENT_FILES, type MeasurementResult, measurementFile } from '@doseg/reports';
import { readDriveTest } from '@doseg/station-files';
import { type Command, Option } from 'commander';
import { addOneStationOptions } from '../one-station';
import { DRIVE_TEST_FLAGS, type DriveTestFlags, addDriveTestOptions, driveTestOptionsOf } from '../options/drive-test';
import { note, print, printWarnings } from '../output';
import { measurementsText, printMeasurementsJson } from '../text/measurements';

interface MeasurementsOptions extends DriveTestFlags {
  readonly out?: string;
  readonly language: Language;
  readonly json?: true;
  readonly threads?: number;
}

const EXAMPLES = `
Examples:
  doseg measurements si-krvavec-98900 drive.csv --stations fm.csv --terrain terrain.tif --out drive
  doseg measurements si-krvavec-98900 meritve.xlsx --height 2 --server 127.0.0.1:50051`;

export function define(command: Command): void {
  command
    .argument('<id>', 'the station that was measured: in --stations, or else in the running register')
    .argument('<file>', 'a table with a position and field_dbuvm (Poljska jakost), and perhaps height_m')
    .option('--out <folder>', 'gets map.png, plot.png and points.csv')
    .addOption(new Option('--language <code>', 'of the map and the plot').choices(LANGUAGES).default('en'));
  const withScenario = addOneStationOptions(command, Object.keys(DRIVE_TEST_FLAGS));
  addDriveTestOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((id: string, fileName: string, options: MeasurementsOptions) =>
      withScenario(id, async (calculators, scenario) => {
        const station = scenario.wanted;
        const { samples, notes, ...file } = await readDriveTest(fileName, { ...driveTestOptionsOf(options), station });
        for (const text of notes) note(`Note: ${text}`);
        const result = { ...(await compareMeasurements(calculators, scenario, samples)), ...file, station, fileName };
        const files = await writeFiles(result, calculators, scenario, options);
        printWarnings(result.summary.warnings);
        if (options.json) await printMeasurementsJson(result, { notes, files });
        else print(measurementsText(result, files));
      }),
    );
}

/** All are made before any is written. Gives their paths. */
async function writeFiles(
  result: MeasurementResult,
  { datasets }: Calculators,
  { datasetId }: Scenario,
  { out, language, threads }: MeasurementsOptions,
): Promise<string[]> {
  if (out === undefined) return [];
  const pool = new WorkerPool(Math.min(threads ?? 2, 2));
  const options = { dataset: await datasets.dataset(datasetId), datasets, pool, language };
  const making = MEASUREMENT_FILES.map((name) => measurementFile(result, name, options));
  const contents = await Promise.all(making).finally(() => pool.close());
  const paths = MEASUREMENT_FILES.map((name) => join(out, name));
  for (const [i, path] of paths.entries()) await writeWholeFile(path, contents[i]);
  return paths;
}
