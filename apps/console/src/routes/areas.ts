import { positionFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  type Summary,
  deflateArtifact,
  joinChunks,
  judge,
  polygonsFromArtifact,
  readArtifacts,
  recordedScenario,
  withLatestNames,
} from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { GetEvaluationResponse } from '@doseg/proto/registry/v1/registry';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import { KEEP_FOR_EVER } from '../http/caching';
import type { ConsoleContext, ConsoleEnv } from '../http/context';
import { queryOf } from '../http/input';
import { reasonView } from '../reason-view';
import { determinationView, evaluationView, shapeOf, siteOf } from '../to-views';
import type { FieldView, Shape, StoredAreaView } from '../views';
import { areaOf, presentAreaOf } from './area-reference';

const degrees = v.pipe(v.string(), v.decimal('is not a number'), v.transform(Number));

export function areaRoutes({ registry, terrain, calculators }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  const recordOf = (c: ConsoleContext): Promise<GetEvaluationResponse> =>
    registry.getEvaluation({ area: { area: areaOf(c) } }, c.var.call);

  async function shapeNamed(hash: string, c: ConsoleContext): Promise<Shape> {
    const [bytes] = await readArtifacts(registry, [hash], c.var.call);
    return shapeOf(polygonsFromArtifact(bytes));
  }

  /** The rasters go on as the registry stores them, and the browser inflates them. */
  app.get('/area', async (c) => {
    const area = { area: await presentAreaOf(c, registry) };
    const { detail, determination, difference, ...record } = await registry.getEvaluation({ area }, c.var.call);
    const scenario = recordedScenario(record.scenario);
    const { evaluation, summaryJson, grid, artifacts } = required(detail, 'detail');
    const { verdicts, limiters, lost, gained } = required(artifacts, 'artifacts');
    const chunks = await collect(registry.streamArtifacts({ hashes: [verdicts, limiters] }, c.var.call));
    const deflated = joinChunks(chunks.map(({ chunk }) => required(chunk, 'chunk')));
    return c.json({
      summary: withLatestNames({ summary: JSON.parse(summaryJson) as Summary, scenario }),
      grid: required(grid, 'grid'),
      verdicts: required(deflated.get(verdicts), 'verdicts').toString('base64'),
      limiters: required(deflated.get(limiters), 'limiters').toString('base64'),
      evaluation: evaluationView(evaluation),
      determination: determination && determinationView(determination),
      interferers: scenario.interferers.map(siteOf),
      change: difference?.departs ? { lost, gained } : undefined,
      comparison: determination?.adopted ? { lost, gained } : undefined,
    } satisfies StoredAreaView);
  });

  app.get('/contour', async (c) => {
    const { kind } = queryOf(c, { kind: v.picklist(['contour', 'generalised']) });
    const artifacts = required((await recordOf(c)).detail?.artifacts, 'artifacts');
    return c.json(await shapeNamed(artifacts[kind], c));
  });

  app.get('/shape', async (c) => {
    const { hash } = queryOf(c, { hash: v.string() });
    return c.json(await shapeNamed(hash, c), 200, KEEP_FOR_EVER);
  });

  /** The field is not stored, so the recorded inputs are judged again. */
  app.get('/field', async (c) => {
    const scenario = recordedScenario((await recordOf(c)).scenario);
    const { grid, wantedDbuvm } = await judge(calculators, scenario, c.var.call);
    // The conversion rounds down, and makes 0 of NaN.
    const levels = await deflateArtifact(new Uint8Array(wantedDbuvm));
    return c.json({ grid, levels: levels.toString('base64') } satisfies FieldView);
  });

  app.get('/reason', async (c) => {
    const place = positionFromMessage(queryOf(c, { latitude: degrees, longitude: degrees }), 'The place');
    const scenario = recordedScenario((await recordOf(c)).scenario);
    return c.json(await reasonView({ calculators, terrain }, scenario, place, c.var.call));
  });

  return app;
}
