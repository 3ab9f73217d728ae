import { validStation } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import * as v from 'valibot';
import type { Backend } from '../backend';
import { type Routes, json, jsonOf } from '../http/exchange';

const text = v.string();

export function changeRoutes({ registry }: Backend): Routes {
  return {
    /** With an etag it revises a station, and without one it adds it. */
    'POST /api/station': async (exchange) => {
      const entries = { station: v.unknown(), etag: v.optional(text), reason: text, idempotencyKey: text };
      const { station, etag, ...rest } = await jsonOf(exchange, entries);
      const request = { ...rest, station: stationToMessage(validStation(station, 'The station')) };
      if (etag === undefined) await registry.createStation(request, exchange.call);
      else await registry.updateStation({ ...request, etag }, exchange.call);
      return json({});
    },

    'POST /api/revoke': async (exchange) => {
      const request = await jsonOf(exchange, { stationId: text, etag: text, reason: text, idempotencyKey: text });
      await registry.revokeStation(request, exchange.call);
      return json({});
    },

    'POST /api/determine': async (exchange) => {
      const request = await jsonOf(exchange, {
        stationId: text,
        evaluationId: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
        decisionNumber: text,
        legalBasis: text,
        idempotencyKey: text,
      });
      await registry.determine(request, exchange.call);
      return json({});
    },

    'POST /api/retry': async (exchange) => {
      const { stationId } = await jsonOf(exchange, { stationId: text });
      await registry.retryJobs({ stationIds: [stationId], reason: '' }, exchange.call);
      return json({});
    },
  };
}
