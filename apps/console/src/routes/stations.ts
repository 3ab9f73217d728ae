import { stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, pagesOf } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { queryOf, wholeNumberText } from '../http/input';
import { changeView, determinationView, evaluationView, siteOf, statusView } from '../to-views';
import type { HistoryView, Listing, StationListView, StatusView } from '../views';
import { listedStations } from './list-query';

const limit = v.optional(wholeNumberText(1, 50_000), '50');

export function stationRoutes({ registry }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/stations', async (c) => {
    const { limit: most } = queryOf(c, { limit });
    const statuses = await listedStations(c, registry);
    const sites = statuses.map(({ station }) => siteOf(station));
    return c.json({ items: statuses.slice(0, most), more: statuses.length > most, sites } satisfies StationListView);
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
