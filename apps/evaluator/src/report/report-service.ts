import { slovenianDate } from '@doseg/act';
import { type ReportFormatName, reportFormatCodec, warningToMessage } from '@doseg/api';
import { type WorkerPool, inTurn } from '@doseg/concurrency';
import { piecesOf } from '@doseg/evaluation';
import { Fault, validated } from '@doseg/fault';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { LANGUAGES } from '@doseg/language';
import { ReportServiceService, type StreamReportResponse } from '@doseg/proto/evaluator/v1/report';
import * as v from 'valibot';
import { answerStream } from '../answer-stream';
import type { Services } from '../jobs/job-outcome';
import type { Counter } from '../programmes/counter';
import { isCountable } from '../programmes/countries';
import { reportCsv } from './csv';
import type { Reading } from './geopackage';
import type { ReportTasks } from './report.worker';
import { rowOf } from './rows';
import { reportedStatuses } from './statuses';
import { reportWarnings } from './warnings';
import type { WorkbookContent } from './workbook';

type Job = WorkbookContent & Reading;

export function reportService(
  { calculators, registry }: Services,
  { countries }: Counter,
  pool: WorkerPool,
): ServiceBinding {
  const run = pool.tasksOf<ReportTasks>('report');
  const writers: Record<ReportFormatName, (job: Job) => Promise<Uint8Array> | Uint8Array> = {
    csv: ({ rows, language }) => reportCsv(rows, language),
    xlsx: ({ registry, onProgress, call, ...content }) => run('workbook', content, call.signal),
    // The file is built in memory, so one at a time. An evaluator that only takes jobs never loads its writer.
    gpkg: inTurn(async (job) => (await import('./geopackage')).reportGeoPackage(job.rows, job)),
  };

  return bindService(ReportServiceService, {
    streamReport: (request, call) =>
      answerStream<NonNullable<StreamReportResponse['part']>>(async ({ send, onProgress }) => {
        const format = reportFormatCodec.decode(request.format);
        const language = validated(v.picklist(LANGUAGES), request.language || 'en', 'language');
        const { basis } = await registry.getStatistics({}, call);
        if (!basis)
          throw new Fault('unavailable', 'The register has no dataset and method yet. Try again in a moment.');
        const dataset = await calculators.datasets.dataset(basis.datasetId, call);
        // With a territory that is too large to count, the report lacks only its shares.
        const country = isCountable(dataset) ? await countries.of(dataset) : undefined;
        const setting = { territory: country?.whole, synthetic: dataset.synthetic };
        const rows = (await reportedStatuses(registry, request.stations, call)).map((status) => rowOf(status, setting));
        for (const value of rows) send({ $case: 'row', value });

        const about = { datasetId: dataset.id, territory: setting.territory };
        const job = { ...about, rows, language, date: slovenianDate(new Date()), registry, call, onProgress };
        const file = format ? await writers[format](job) : new Uint8Array();
        for (const value of piecesOf(file)) send({ $case: 'piece', value });
        const warnings = reportWarnings(rows, setting, format).map(warningToMessage);
        send({ $case: 'summary', value: { ...about, sizeBytes: file.length, warnings } });
      }),
  });
}
