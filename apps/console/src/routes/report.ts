import { Readable } from 'node:stream';
import { REPORT_FORMATS, type ReportFormatName, reportFormatCodec } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { LANGUAGES } from '@doseg/language';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { queryOf } from '../http/input';
import { listedStations } from './list-query';

const MEDIA_TYPES: Record<ReportFormatName, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  gpkg: 'application/geopackage+sqlite3',
};

export function reportRoutes({ registry, reports }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  // The list as it is filtered and sorted. The answer starts only once the file is whole, so a failure keeps its status.
  app.get('/report', async (c) => {
    const { format, language } = queryOf(c, { format: v.picklist(REPORT_FORMATS), language: v.picklist(LANGUAGES) });
    const ids = (await listedStations(c, registry)).map(({ station }) => station.id);
    const stations = { $case: 'listed', value: { ids } } as const;
    const answer = reports.streamReport({ stations, format: reportFormatCodec.encode(format), language }, c.var.call);
    const parts = await collect(answer);
    const pieces = parts.flatMap(({ part }) => (part?.$case === 'piece' ? [part.value] : []));
    // The ids of a whole register would not fit a header.
    const warnings = parts
      .flatMap(({ part }) => (part?.$case === 'summary' ? part.value.warnings : []))
      .map((warning) => ({ ...warning, subjects: [] }));
    return c.body(Readable.toWeb(Readable.from(pieces)) as ReadableStream, 200, {
      'content-type': MEDIA_TYPES[format],
      'content-length': String(pieces.reduce((bytes, piece) => bytes + piece.length, 0)),
      'content-disposition': `attachment; filename="stations.${format}"`,
      'doseg-warnings': encodeURIComponent(JSON.stringify(warnings)),
    });
  });

  return app;
}
