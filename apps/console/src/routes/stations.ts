import { STATION_RANGES } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, bandCodec, pagesOf } from '@doseg/evaluation';
import { rangeFault, required } from '@doseg/fault';
import { EvaluationState, Validity } from '@doseg/proto/registry/v1/records';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { queryOf, wholeNumberText } from '../http/input';
import { changeView, determinationView, evaluationView, siteOf, statusView } from '../to-views';
import type { HistoryView, Listing, StatusView } from '../views';

const limit = v.optional(wholeNumberText(1, 50_000), '50');

const SCOPES = {
  evaluated: { states: [EvaluationState.CURRENT, EvaluationState.PENDING, EvaluationState.PARKED] },
  all: { validities: [Validity.IN_FORCE, Validity.UPCOMING, Validity.EXPIRED, Validity.REVOKED] },
  departed: { departed: true },
  parked: { states: [EvaluationState.PARKED] },
} satisfies Record<string, Partial<ListStationsRequest>>;

export function stationRoutes({ registry }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/stations', async (c) => {
    const query = queryOf(c, {
      scope: v.picklist(Object.keys(SCOPES) as (keyof typeof SCOPES)[]),
      q: v.optional(v.string(), ''),
      band: v.optional(v.picklist(['fm', 'mf'])),
      limit,
    });
    const filter = { ...SCOPES[query.scope], ...searchFor(query.q), band: bandCodec.encode(query.band) };
    const listing = await firstOf(query.limit, async (page) => {
      const answer = await registry.listStations(ListStationsRequest.create({ ...filter, ...page }), c.var.call);
      return { ...answer, items: answer.stations.map(statusView) };
    });
    return c.json(listing);
  });

  app.get('/sites', async (c) => {
    const statuses = (await collect(registry.streamSnapshot({}, c.var.call))).flatMap(({ stations }) => stations);
    return c.json(statuses.map(({ record }) => siteOf(stationFromMessage(record?.station, 'station'))));
  });

  app.get('/station', async (c) => {
    const { status } = await registry.getStation(queryOf(c, { stationId: v.string() }), c.var.call);
    return c.json(statusView(required(status, 'status')) satisfies StatusView);
  });

  app.get('/history', async (c) => {
    const { stationId, limit: most } = queryOf(c, { stationId: v.pipe(v.string(), v.nonEmpty()), limit });
    const [changes, evaluations, determinations] = await Promise.all([
      firstOf(most, async (page) => {
        const answer = await registry.listAuditEntries({ ...page, stationId, newestFirst: true }, c.var.call);
        return { ...answer, items: answer.entries.map(changeView) };
      }),
      firstOf(most, async (page) => {
        const answer = await registry.listEvaluations({ ...page, stationId }, c.var.call);
        return { ...answer, items: answer.evaluations.map(evaluationView) };
      }),
      firstOf(most, async (page) => {
        const answer = await registry.listDeterminations({ ...page, stationId }, c.var.call);
        return { ...answer, items: answer.determinations.map(determinationView) };
      }),
    ]);
    return c.json({ changes, evaluations, determinations } satisfies HistoryView);
  });

  return app;
}

/** A frequency of either band, with either decimal mark, finds the stations on it. Anything else is text. */
export function searchFor(text: string): Partial<ListStationsRequest> {
  const query = text.trim();
  const value = Number(/^(\d+(?:[.,]\d*)?) *(?:[mk]hz)?$/i.exec(query)?.[1].replace(',', '.'));
  const on = (hertz: number): Partial<ListStationsRequest> => ({ minFrequencyHz: hertz, maxFrequencyHz: hertz });
  if (rangeFault(value, STATION_RANGES.fmFrequencyMhz) === undefined) return on(Math.round(value * 1e6));
  if (rangeFault(value, STATION_RANGES.mfFrequencyKhz) === undefined) return on(Math.round(value * 1e3));
  return { query };
}

async function firstOf<Item>(
  most: number,
  fetchPage: (page: { pageSize: number; pageToken: string }) => Promise<{ items: Item[]; nextPageToken: string }>,
): Promise<Listing<Item>> {
  const items: Item[] = [];
  const pages = pagesOf((pageToken) =>
    fetchPage({ pageToken, pageSize: Math.min(MAX_PAGE_SIZE, most - items.length) }),
  );
  for await (const page of pages) {
    items.push(...page.items);
    if (items.length >= most) return { items, more: page.nextPageToken !== '' };
  }
  return { items, more: false };
}
