import { studyOptionFromMessage, studyOptionToMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { StudySummary } from '@doseg/proto/registry/v1/study';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { jsonOf, queryOf } from '../http/input';
import { studyStations, testPoints } from '../what-if/study-stations';
import type { StudySummaryView, StudyView } from '../what-if/views';

const text = v.string();

export function studyRoutes({ studies }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/studies', async (c) => c.json((await studies.listStudies({}, c.var.call)).studies.map(summaryView)));

  app.get('/study', async (c) => {
    const { summary, options, testPoints: points } = await studies.getStudy(queryOf(c, { idOrName: text }), c.var.call);
    return c.json({
      summary: summaryView(summary),
      options: options.map(studyOptionFromMessage),
      testPoints: points,
    } satisfies StudyView);
  });

  /** With an id and an etag it replaces a study, and without them it adds one. */
  app.post('/study', async (c) => {
    const { options, ...fields } = await jsonOf(c, {
      ...{ id: v.optional(text, ''), etag: v.optional(text, ''), name: text, note: text },
      testPoints,
      options: v.array(v.object({ label: text, stations: studyStations })),
    });
    const { summary } = await studies.saveStudy({ ...fields, options: options.map(studyOptionToMessage) }, c.var.call);
    return c.json(summaryView(summary));
  });

  app.post('/delete-study', async (c) => {
    await studies.deleteStudy(await jsonOf(c, { id: text, etag: text }), c.var.call);
    return c.json({});
  });

  return app;
}

function summaryView(message: StudySummary | undefined): StudySummaryView {
  const summary = required(message, 'summary');
  return { ...summary, time: required(summary.time, 'time').toISOString() };
}
