import { readEvaluation, recordedResult } from '@doseg/evaluation';
import { LANGUAGES } from '@doseg/language';
import { FILE_NAMES, mediaTypeOf, resultFile } from '@doseg/reports';
import * as v from 'valibot';
import type { Backend } from '../backend';
import { type Routes, queryOf } from '../http/exchange';
import { areaOf } from './area-reference';

export function fileRoutes({ registry, datasetsFor, pool }: Backend): Routes {
  return {
    'GET /api/file': async (exchange) => {
      const { name, language } = queryOf(exchange, { name: v.picklist(FILE_NAMES), language: v.picklist(LANGUAGES) });
      const datasets = datasetsFor(exchange.call);
      const recorded = await readEvaluation(registry, areaOf(exchange), exchange.call);
      const { evaluation, ...options } = await recordedResult({ registry, datasets }, recorded, exchange.call);
      return {
        headers: { 'content-type': mediaTypeOf(name), 'content-disposition': `attachment; filename="${name}"` },
        body: await resultFile(evaluation, name, {
          ...options,
          datasets,
          pool,
          language,
          signal: exchange.call.signal,
        }),
      };
    },
  };
}
