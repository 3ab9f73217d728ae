import { readEvaluation, recordedResult } from '@doseg/evaluation';
import { LANGUAGES } from '@doseg/language';
import { FILE_NAMES, mediaTypeOf, resultFile } from '@doseg/reports';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { attachmentNamed } from '../http/download';
import { queryOf } from '../http/input';
import { presentAreaOf } from './area-reference';

/** In the name of a download, so that a draft is not filed as a decision. */
const STATUS_WORDS = {
  draft: { en: 'draft', sl: 'osnutek' },
  legal: { en: 'decision', sl: 'odlocba' },
  superseded: { en: 'superseded', sl: 'nadomesceno' },
  annulled: { en: 'annulled', sl: 'razveljavljeno' },
};

export function fileRoutes({ registry, datasetsFor, pool }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/file', async (c) => {
    const { name, language } = queryOf(c, { name: v.picklist(FILE_NAMES), language: v.picklist(LANGUAGES) });
    const datasets = datasetsFor(c.var.call);
    const recorded = await readEvaluation(registry, await presentAreaOf(c, registry), c.var.call);
    const { evaluation, ...options } = await recordedResult({ registry, datasets }, recorded, c.var.call);
    const file = await resultFile(evaluation, name, {
      ...options,
      datasets,
      pool,
      language,
      signal: c.var.call.signal,
    });
    const { status, decisionNumber = '' } = options.legal;
    const saved = attachmentNamed(evaluation.scenario.wanted.id, STATUS_WORDS[status][language], decisionNumber, name);
    const headers = { 'content-type': mediaTypeOf(name), 'content-disposition': saved };
    return c.body(new Uint8Array(file), 200, headers);
  });

  return app;
}
