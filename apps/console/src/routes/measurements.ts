import { basename } from 'node:path';
import { CELL_COLUMNS, SAMPLE_RANGES } from '@doseg/act';
import { pack } from '@doseg/api';
import { compareMeasurements, deflateArtifact, presentScenario } from '@doseg/evaluation';
import { Fault, type Range, numberIn } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { LANGUAGES } from '@doseg/language';
import { MEASUREMENT_FILES, type MeasurementResult, leftOutRows, measurementFile } from '@doseg/reports';
import { ANTENNA_FACTOR_RANGE, MAX_DRIVE_TEST_BYTES } from '@doseg/station-files';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleContext, ConsoleEnv } from '../http/context';
import { bytesOf, decimalText, queryOf } from '../http/input';
import type { ExampleView, MeasurementsView } from '../measurement-views';
import type { UploadTasks } from '../upload.worker';
import { READING } from './import';

const typedNumber = (range: Range): v.GenericSchema<string | undefined, number | undefined> =>
  v.optional(
    v.pipe(
      v.string(),
      v.transform((text) => text.trim().replace(',', '.')),
      decimalText,
      numberIn(range),
    ),
  );

export function measurementRoutes(backend: Backend): Hono<ConsoleEnv> {
  const { registry, calculators, datasetsFor, pool, exampleDriveTest: example } = backend;
  const app = new Hono<ConsoleEnv>();

  /** The body is the file. Nothing is stored, so each download sends it again. */
  async function compareUpload(
    c: ConsoleContext,
  ): Promise<MeasurementResult & { notes: readonly string[]; datasetId: string }> {
    const { call } = c.var;
    const { id, name, height, antennaFactor, ...reading } = queryOf(c, {
      id: v.string(),
      name: v.pipe(v.string(), v.nonEmpty()),
      height: typedNumber(SAMPLE_RANGES.heightM),
      antennaFactor: typedNumber(ANTENNA_FACTOR_RANGE),
      ...READING,
    });
    const { scenario } = await presentScenario(registry, id, call);
    const station = scenario.wanted;
    const options = { ...reading, station, heightM: height, antennaFactorDb: antennaFactor };
    const input = { bytes: await bytesOf(c, MAX_DRIVE_TEST_BYTES), name, options };
    const { samples, ...file } = await pool.tasksOf<UploadTasks>('upload')('driveTest', input, call.signal);
    const comparison = await compareMeasurements(calculators, scenario, samples, call);
    return { ...comparison, ...file, station, fileName: name, datasetId: scenario.datasetId };
  }

  app.post('/measurements', async (c) => {
    const result = await compareUpload(c);
    const { station, summary, assumed, notes } = result;
    const columns = new Float32Array(CELL_COLUMNS.length * summary.count);
    CELL_COLUMNS.forEach((name, i) => columns.set(result.cells[name], i * summary.count));
    const cells = (await deflateArtifact(pack(columns))).toString('base64');
    return c.json({ station, summary, assumed, notes, cells, leftOut: leftOutRows(result) } satisfies MeasurementsView);
  });

  app.post('/measurements/file', async (c) => {
    const { file, language } = queryOf(c, { file: v.picklist(MEASUREMENT_FILES), language: v.picklist(LANGUAGES) });
    const result = await compareUpload(c);
    const datasets = datasetsFor(c.var.call);
    const options = {
      dataset: await datasets.dataset(result.datasetId),
      datasets,
      pool,
      language,
      signal: c.var.call.signal,
    };
    return c.body(new Uint8Array(await measurementFile(result, file, options)), 200, {
      'content-type': file.endsWith('.png') ? 'image/png' : 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${file}"`,
    });
  });

  app.get('/measurements/example', (c) =>
    c.json({
      example: example && { stationId: example.stationId, name: basename(example.path) },
    } satisfies ExampleView),
  );

  app.get('/measurements/example/file', async (c) => {
    if (!example) throw new Fault('not-found', 'Only the demonstration has example measurements.');
    const bytes = await readInputFile(example.path, MAX_DRIVE_TEST_BYTES);
    return c.body(new Uint8Array(bytes), 200, { 'content-type': 'text/csv; charset=utf-8' });
  });

  return app;
}
