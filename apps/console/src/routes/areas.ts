import { positionFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import {
  type Summary,
  deflateArtifact,
  explain,
  joinChunks,
  judge,
  polygonsFromArtifact,
  readArtifacts,
  recordedScenario,
  withLatestNames,
} from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { GetEvaluationResponse } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import type { Backend } from '../backend';
import { type Exchange, KEEP_FOR_EVER, type Routes, json, queryOf } from '../http/exchange';
import { determinationView, evaluationView, shapeOf, siteOf } from '../to-views';
import type { FieldView, ReasonView, Shape, StoredAreaView } from '../views';
import { areaOf } from './area-reference';

const degrees = v.pipe(v.string(), v.decimal('is not a number'), v.transform(Number));

export function areaRoutes({ registry, terrain, calculators }: Backend): Routes {
  const recordOf = (exchange: Exchange): Promise<GetEvaluationResponse> =>
    registry.getEvaluation({ area: { area: areaOf(exchange) } }, exchange.call);

  async function shapeNamed(hash: string, { call }: Exchange): Promise<Shape> {
    const [bytes] = await readArtifacts(registry, [hash], call);
    return shapeOf(polygonsFromArtifact(bytes));
  }

  return {
    /** The rasters go on as the registry stores them, and the browser inflates them. */
    'GET /api/area': async (exchange) => {
      const { detail, determination, difference, ...record } = await recordOf(exchange);
      const scenario = recordedScenario(record.scenario);
      const { evaluation, summaryJson, grid, artifacts } = required(detail, 'detail');
      const { verdicts, limiters, lost, gained } = required(artifacts, 'artifacts');
      const chunks = await collect(registry.streamArtifacts({ hashes: [verdicts, limiters] }, exchange.call));
      const deflated = joinChunks(chunks.map(({ chunk }) => required(chunk, 'chunk')));
      return json({
        summary: withLatestNames({ summary: JSON.parse(summaryJson) as Summary, scenario }),
        grid: required(grid, 'grid'),
        verdicts: required(deflated.get(verdicts), 'verdicts').toString('base64'),
        limiters: required(deflated.get(limiters), 'limiters').toString('base64'),
        evaluation: evaluationView(evaluation),
        determination: determination && determinationView(determination),
        interferers: scenario.interferers.map(siteOf),
        change: difference?.departs ? { lost, gained } : undefined,
      } satisfies StoredAreaView);
    },

    'GET /api/contour': async (exchange) => {
      const { kind } = queryOf(exchange, { kind: v.picklist(['contour', 'generalised']) });
      const artifacts = required((await recordOf(exchange)).detail?.artifacts, 'artifacts');
      return json(await shapeNamed(artifacts[kind], exchange));
    },

    'GET /api/shape': async (exchange) =>
      json(await shapeNamed(queryOf(exchange, { hash: v.string() }).hash, exchange), KEEP_FOR_EVER),

    /** The field is not stored, so the recorded inputs are judged again. */
    'GET /api/field': async (exchange) => {
      const scenario = recordedScenario((await recordOf(exchange)).scenario);
      const { grid, wantedDbuvm } = await judge(calculators, scenario, exchange.call);
      // The conversion rounds down, and makes 0 of NaN.
      const levels = await deflateArtifact(new Uint8Array(wantedDbuvm));
      return json({ grid, levels: levels.toString('base64') } satisfies FieldView);
    },

    'GET /api/reason': async (exchange) => {
      const place = positionFromMessage(queryOf(exchange, { latitude: degrees, longitude: degrees }), 'The place');
      const scenario = recordedScenario((await recordOf(exchange)).scenario);
      const { datasetId, wanted: station, method } = scenario;
      const explanation = await explain(calculators, scenario, place, exchange.call);
      const path = { datasetId, from: station, to: explanation.place };
      const profile = station.band === 'fm' ? await terrain.getProfile(path, exchange.call) : undefined;
      const { receiverHeightM } = method.choices;
      return json({ explanation, station, receiverHeightM, profile } satisfies ReasonView);
    },
  };
}
