import { STUDY_LIMITS, type Station, type StudyStation, replaced } from '@doseg/act';
import { storedStations } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import { PATTERN_UNITS } from '@doseg/station-files';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { bytesOf, queryOf } from '../http/input';
import type { UploadTasks } from '../upload.worker';
import type { PatternFileView, ProposalFileView, TestPointFileView } from '../what-if/views';
import { READING } from './import';

/** Any reader may send one, so it is far less than an import may have. */
const MAX_FILE_BYTES = 1 << 20;

const name = v.pipe(v.string(), v.nonEmpty());

/** The body of each request is a file, which is read and not kept. */
export function proposalFileRoutes({ registry, pool }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.post('/pattern-file', async (c) => {
    const query = queryOf(c, {
      name,
      unit: v.optional(v.picklist(PATTERN_UNITS)),
      powerKw: v.optional(v.pipe(v.string(), v.transform(Number), v.finite('is not a number'))),
    });
    const input = { bytes: await bytesOf(c, MAX_FILE_BYTES), name: query.name, options: query };
    const view: PatternFileView = await pool.tasksOf<UploadTasks>('upload')('pattern', input, c.var.call.signal);
    return c.json(view);
  });

  /** An application or a neighbour's notice. As in `what-if`, a station with a known id replaces that one. */
  app.post('/proposal-file', async (c) => {
    const { call } = c.var;
    const { name: fileName, ...reading } = queryOf(c, { name, ...READING });
    const bytes = await bytesOf(c, MAX_FILE_BYTES);
    const known = await storedStations(registry, call);
    const input = { bytes, name: fileName, options: { ...reading, known } };
    const read = await pool.tasksOf<UploadTasks>('upload')('inspect', input, call.signal);
    const { entries, suppressions, notes } = read;
    const faults = [
      ...read.faults.map(({ message }) => message),
      ...suppressions.map(({ place }) => `${place}: a proposal adds or changes stations, and suppresses none.`),
    ];
    if (faults.length > 0) throw invalidInput(faults);
    if (entries.length > STUDY_LIMITS.stations) {
      throw invalidInput(
        `${fileName}: it has ${entries.length} stations, and an option may have ${STUDY_LIMITS.stations}.`,
      );
    }
    const stations = entries.map(async (entry) => {
      const before = known.get(entry.station.id);
      return before ? asChange(replaced(before, entry), call) : { station: entry.station };
    });
    return c.json({ stations: await Promise.all(stations), notes } satisfies ProposalFileView);
  });

  app.post('/test-point-file', async (c) => {
    const { call } = c.var;
    const { name: fileName, ...reading } = queryOf(c, { name, ...READING });
    const bytes = await bytesOf(c, MAX_FILE_BYTES);
    const input = { bytes, name: fileName, options: { ...reading, known: await storedStations(registry, call) } };
    const view: TestPointFileView = await pool.tasksOf<UploadTasks>('upload')('testPoints', input, call.signal);
    return c.json(view);
  });

  async function asChange(station: Station, call: CallOptions): Promise<StudyStation> {
    const { status } = await registry.getStation({ stationId: station.id }, call);
    return { station, etag: status?.record?.etag };
  }

  return app;
}
