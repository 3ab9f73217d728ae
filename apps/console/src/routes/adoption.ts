import type { Station } from '@doseg/act';
import { adoptAreas, listAdoptions, storedStations } from '@doseg/evaluation';
import { Fault, invalidInput, required } from '@doseg/fault';
import type { Determination } from '@doseg/proto/registry/v1/records';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleContext, ConsoleEnv } from '../http/context';
import { faultLines } from '../http/faults';
import { MAX_UPLOAD_BYTES, bytesOf, queryOf, wholeNumberText } from '../http/input';
import type { AdoptedView, AreaFileView } from '../legal-area-views';
import { determinationView } from '../to-views';
import type { UploadTasks } from '../upload.worker';
import { TRIAL } from './determinations';

const MOST_FILES = 20;
const optionalText = v.optional(v.string());

/** The name and the size of each file. */
const FILES = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.tuple([v.pipe(v.string(), v.nonEmpty()), v.pipe(v.number(), v.safeInteger(), v.minValue(0))])),
  v.minLength(1),
  v.maxLength(MOST_FILES),
);

export function adoptionRoutes({ registry, pool }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/adopted', async (c) => {
    const { call } = c.var;
    const [adopted, stations] = await Promise.all([listAdoptions(registry, call), storedStations(registry, call)]);
    return c.json(adopted.map((determination) => adoptedView(determination, stations)));
  });

  /** Without an idempotency key the files are only checked. */
  app.post('/adopt', async (c) => {
    const { call, may } = c.var;
    // The services check every call. This route does much work before its first, so its role is checked here too.
    if (!may.determine) throw new Fault('forbidden', 'This needs the role determiner.');
    const {
      legalBasis = '',
      idempotencyKey,
      ...reading
    } = queryOf(c, {
      legalBasis: optionalText,
      idempotencyKey: optionalText,
      idField: optionalText,
      decisionField: optionalText,
      layer: optionalText,
      overrideEpsg: v.optional(wholeNumberText(1)),
    });
    const files = await filesOf(c);
    const stations = await storedStations(registry, call);
    const upload = { ...reading, files, stationIds: [...stations.keys()] };
    const { areas, ...read } = await pool.tasksOf<UploadTasks>('upload')('areas', upload, call.signal);
    const view: AreaFileView = { ...read, adopted: [] };
    if (!areas) return c.json(view);
    try {
      const terms = idempotencyKey === undefined ? TRIAL : { legalBasis, idempotencyKey };
      const adopted = (await adoptAreas(registry, areas, terms, call)).map((each) => adoptedView(each, stations));
      return c.json({ ...view, adopted } satisfies AreaFileView);
    } catch (error) {
      return c.json({ ...view, faults: faultLines(error) } satisfies AreaFileView);
    }
  });

  return app;
}

/** The body is the files that the address lists, one after another. */
async function filesOf(c: ConsoleContext): Promise<Map<string, Uint8Array>> {
  const { files } = queryOf(c, { files: FILES });
  const body = await bytesOf(c, MAX_UPLOAD_BYTES);
  let end = 0;
  const parts = new Map(files.map(([name, size]) => [name, body.subarray(end, (end += size))]));
  if (end !== body.length) throw invalidInput(`The upload has ${body.length} bytes, but its files should have ${end}.`);
  if (parts.size < files.length) throw invalidInput('Two of the files have the same name.');
  return parts;
}

function adoptedView(determination: Determination, stations: ReadonlyMap<string, Station>): AdoptedView {
  const { stationId } = required(determination.evaluation, 'evaluation');
  const view = determinationView(determination);
  return {
    ...view,
    adoption: required(view.adoption, 'adoption'),
    stationId,
    name: stations.get(stationId)?.name ?? '',
  };
}
