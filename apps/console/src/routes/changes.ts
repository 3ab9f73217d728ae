import { validStation } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { jsonOf } from '../http/input';

const text = v.string();

export function changeRoutes({ registry }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  /** With an etag it revises a station, and without one it adds it. */
  app.post('/station', async (c) => {
    const entries = { station: v.unknown(), etag: v.optional(text), reason: text, idempotencyKey: text };
    const { station, etag, ...rest } = await jsonOf(c, entries);
    const request = { ...rest, station: stationToMessage(validStation(station, 'The station')) };
    if (etag === undefined) await registry.createStation(request, c.var.call);
    else await registry.updateStation({ ...request, etag }, c.var.call);
    return c.json({});
  });

  app.post('/revoke', async (c) => {
    const request = await jsonOf(c, { stationId: text, etag: text, reason: text, idempotencyKey: text });
    await registry.revokeStation(request, c.var.call);
    return c.json({});
  });

  app.post('/determine', async (c) => {
    const request = await jsonOf(c, {
      stationId: text,
      evaluationId: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
      decisionNumber: text,
      legalBasis: text,
      idempotencyKey: text,
    });
    await registry.determine(request, c.var.call);
    return c.json({});
  });

  app.post('/retry', async (c) => {
    const { stationId } = await jsonOf(c, { stationId: text });
    await registry.retryJobs({ stationIds: [stationId], reason: '' }, c.var.call);
    return c.json({});
  });

  return app;
}
