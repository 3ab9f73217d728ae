import { importStations, storedStations } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import { DATE_ORDERS, PATTERN_UNITS, POWER_UNITS, STATION_GRIDS } from '@doseg/station-files';
import { isKnownEncoding } from '@doseg/text';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { faultLines } from '../http/faults';
import { MAX_UPLOAD_BYTES, bytesOf, queryOf } from '../http/input';
import { stationChangeView } from '../to-views';
import type { UploadTasks } from '../upload.worker';
import type { ImportView } from '../views';

const LINES = v.optional(
  v.pipe(
    v.string(),
    v.transform((text) =>
      text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    ),
  ),
);

export const READING = {
  columns: LINES,
  fill: LINES,
  skipStations: LINES,
  skipOtherBands: v.optional(
    v.pipe(
      v.literal('true'),
      v.transform(() => true),
    ),
  ),
  sheet: v.optional(v.string()),
  encoding: v.optional(v.pipe(v.string(), v.check(isKnownEncoding, 'is not a known encoding'))),
  decimalMark: v.optional(v.picklist(['.', ','])),
  powerUnit: v.optional(v.picklist(POWER_UNITS)),
  patternUnit: v.optional(v.picklist(PATTERN_UNITS)),
  grid: v.optional(v.picklist(STATION_GRIDS)),
  dateOrder: v.optional(v.picklist(DATE_ORDERS)),
};

export function importRoutes({ registry, pool }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  /** The body is the file. Without an idempotency key it is only checked. */
  app.post('/import', async (c) => {
    const { call, may } = c.var;
    // The services check every call. This route does much work before its first, so its role is checked here too.
    if (!may.edit) throw new Fault('forbidden', 'This needs the role editor.');
    const { name, reason, idempotencyKey, mode, ...reading } = queryOf(c, {
      name: v.pipe(v.string(), v.nonEmpty()),
      reason: v.optional(v.string()),
      idempotencyKey: v.optional(v.string()),
      mode: v.optional(v.picklist(['merge', 'replace']), 'merge'),
      ...READING,
    });
    const bytes = await bytesOf(c, MAX_UPLOAD_BYTES);
    const options = { ...reading, merge: mode === 'merge', known: await storedStations(registry, call) };
    const input = { bytes, name, options };
    const run = pool.tasksOf<UploadTasks>('upload');
    const { entries, suppressions, notes, faults } = await run('inspect', input, call.signal);
    const view: ImportView = { faults, notes };
    if (faults.length > 0) return c.json(view);
    try {
      const request = { entries, suppressions, reason, idempotencyKey, validateOnly: idempotencyKey === undefined };
      const { changes, ...result } = await importStations(registry, request, call);
      return c.json({ ...view, result, changes: changes.map(stationChangeView) } satisfies ImportView);
    } catch (error) {
      return c.json({ ...view, faults: faultLines(error).map((message) => ({ message })) } satisfies ImportView);
    }
  });

  return app;
}
