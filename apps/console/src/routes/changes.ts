import { LATER_FIELDS, emptiedFields, validStation } from '@doseg/act';
import { replacementToMessage } from '@doseg/api';
import { undoWrite } from '@doseg/evaluation';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { jsonOf, queryOf, recordNumber, wholeNumberText } from '../http/input';
import { stationChangeView } from '../to-views';
import type { UndoView } from '../views';

const text = v.string();

export function changeRoutes({ registry }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  /** With an etag it revises a station, and without one it adds it. */
  app.post('/station', async (c) => {
    const entries = { station: v.unknown(), etag: v.optional(text), reason: text, idempotencyKey: text };
    const { station, etag, ...rest } = await jsonOf(c, entries);
    const valid = validStation(station, 'The station');
    // The page knows every field, so one that it leaves out has been cleared.
    const message = replacementToMessage({ station: valid, emptied: emptiedFields(valid, LATER_FIELDS) });
    const request = { ...rest, station: message };
    if (etag === undefined) await registry.createStation(request, c.var.call);
    else await registry.updateStation({ ...request, etag }, c.var.call);
    return c.json({});
  });

  app.post('/revoke', async (c) => {
    const request = await jsonOf(c, { stationId: text, etag: text, reason: text, idempotencyKey: text });
    await registry.revokeStation(request, c.var.call);
    return c.json({});
  });

  /** What undoing would do. */
  app.get('/undo', async (c) => {
    const request = {
      ...queryOf(c, { sequence: wholeNumberText(1) }),
      reason: '',
      idempotencyKey: '',
      validateOnly: true,
    };
    const { changes } = await undoWrite(registry, request, c.var.call);
    return c.json({ changes: changes.map(stationChangeView) } satisfies UndoView);
  });

  app.post('/undo', async (c) => {
    const request = await jsonOf(c, { sequence: recordNumber, reason: text, idempotencyKey: text });
    await undoWrite(registry, { ...request, validateOnly: false }, c.var.call);
    return c.json({});
  });

  app.post('/retry', async (c) => {
    const { stationId } = await jsonOf(c, { stationId: text });
    await registry.retryJobs({ stationIds: [stationId], reason: '' }, c.var.call);
    return c.json({});
  });

  return app;
}
