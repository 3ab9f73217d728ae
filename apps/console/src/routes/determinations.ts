import { determineStations } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { DetermineStationsResponse } from '@doseg/proto/registry/v1/legal_areas';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { jsonOf, recordNumber } from '../http/input';
import type { ManyDeterminedView } from '../legal-area-views';

const text = v.string();
const stationIds = v.array(text);

/** The console shows what a write would do before it asks for the legal basis, which a trial does not record. */
export const TRIAL = { legalBasis: '–', validateOnly: true };

export function determinationRoutes({ registry }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.post('/determine', async (c) => {
    const request = await jsonOf(c, {
      stationId: text,
      evaluationId: recordNumber,
      decisionNumber: text,
      legalBasis: text,
      idempotencyKey: text,
    });
    await registry.determine(request, c.var.call);
    return c.json({});
  });

  /** What determining would do to these stations or, with none named, to all that have no legal area. */
  app.post('/determine-many/trial', async (c) => {
    const { stationIds: ids } = await jsonOf(c, { stationIds: v.optional(stationIds) });
    const which = ids ? { stationIds: ids } : ({ undetermined: true } as const);
    return c.json(manyView(await determineStations(registry, { ...which, ...TRIAL }, c.var.call)));
  });

  app.post('/determine-many', async (c) => {
    const evaluationIds = v.array(recordNumber);
    const request = await jsonOf(c, { stationIds, evaluationIds, legalBasis: text, idempotencyKey: text });
    return c.json(manyView(await determineStations(registry, request, c.var.call)));
  });

  app.post('/annul', async (c) => {
    const entries = { stationId: text, determinationId: recordNumber, reason: text, idempotencyKey: text };
    await registry.annul(await jsonOf(c, entries), c.var.call);
    return c.json({});
  });

  return app;
}

function manyView({ determinations, passedOver }: DetermineStationsResponse): ManyDeterminedView {
  const evaluations = determinations.map(({ evaluation }) => required(evaluation, 'evaluation'));
  return {
    stationIds: evaluations.map(({ stationId }) => stationId),
    evaluationIds: evaluations.map(({ id }) => id),
    passedOver,
  };
}
