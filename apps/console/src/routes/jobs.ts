import { validStation } from '@doseg/act';
import { stationToMessage, warningFromMessage } from '@doseg/api';
import { inflateArtifact, joinChunks, polygonsFromArtifact } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { ScanFrequenciesResponse, VerifyResponse, WhatIfResponse } from '@doseg/proto/evaluator/v1/evaluator';
import type { ArtifactChunk } from '@doseg/proto/registry/v1/records';
import type { Station as StationMessage } from '@doseg/proto/type/v1/station';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleContext, ConsoleEnv } from '../http/context';
import { jsonOf, queryOf } from '../http/input';
import { streamLines } from '../http/stream-lines';
import { shapeOf } from '../to-views';
import type { AffectedView, AreaView, JobLine, ScanView, Shape, VerificationView, WhatIfView } from '../views';
import { areaOf } from './area-reference';

/** The evaluator's calculations, each sent as its progress and then its result. */
export function jobRoutes({ evaluator }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.post('/what-if', async (c) => {
    const request = { stations: [await proposalOf(c)], withArtifacts: true, testPoints: [] };
    return streamLines(c, whatIfLines(evaluator.whatIf(request, c.var.call)));
  });

  app.post('/scan', async (c) => {
    const request = { station: await proposalOf(c), testPoints: [] };
    return streamLines(c, scanLines(evaluator.scanFrequencies(request, c.var.call)));
  });

  app.post('/verify', (c) => {
    const request = { area: { area: areaOf(c) }, ...queryOf(c, { head: v.optional(v.string()) }) };
    return streamLines(c, verifyLines(evaluator.verify(request, c.var.call)));
  });

  return app;
}

async function proposalOf(c: ConsoleContext): Promise<StationMessage> {
  const { station } = await jsonOf(c, { station: v.unknown() });
  return stationToMessage(validStation(station, 'The station'));
}

async function* whatIfLines(responses: AsyncIterable<WhatIfResponse>): AsyncGenerator<JobLine<WhatIfView>> {
  const chunks: ArtifactChunk[] = [];
  const deflated = (hash: string): Buffer =>
    required(joinChunks(chunks.filter((chunk) => chunk.hash === hash)).get(hash), `The artifact ${hash}`);
  const shape = async (hash = ''): Promise<Shape> =>
    hash === '' ? [] : shapeOf(polygonsFromArtifact(await inflateArtifact(hash, deflated(hash))));

  const affected: AffectedView[] = [];
  let own: Pick<WhatIfView, 'area' | 'change'> = {};
  for await (const { part } of responses) {
    if (part?.$case === 'progress') yield { progress: part.value };
    else if (part?.$case === 'chunk') chunks.push(part.value);
    else if (part?.$case === 'proposed') {
      const { summaryJson, grid, artifacts, lost, gained } = part.value;
      const summary = JSON.parse(summaryJson) as AreaView['summary'];
      const verdicts = deflated(required(artifacts, 'artifacts').verdicts).toString('base64');
      own = { area: { summary, grid: required(grid, 'grid'), verdicts }, change: lost && gained && { lost, gained } };
    } else if (part?.$case === 'affected') {
      const { stationId: id, name, frequencyHz, determined, lost, gained, artifacts } = part.value;
      affected.push({
        ...{ id, name, frequencyHz, determined },
        lost: required(lost, 'lost'),
        gained: required(gained, 'gained'),
        lostShape: await shape(artifacts?.lost),
        gainedShape: await shape(artifacts?.gained),
      });
    } else if (part?.$case === 'totals') {
      affected.sort((a, b) => b.lost.areaKm2 - a.lost.areaKm2 || b.gained.areaKm2 - a.gained.areaKm2);
      yield { result: { ...own, affected, warnings: part.value.warnings.map(warningFromMessage) } };
    }
  }
}

async function* scanLines(responses: AsyncIterable<ScanFrequenciesResponse>): AsyncGenerator<JobLine<ScanView>> {
  for await (const { part } of responses) {
    if (part?.$case === 'progress') yield { progress: part.value };
    else if (part?.$case === 'ranking') {
      const candidates = part.value.candidates.map(({ frequencyHz, covered, lost, exact }) => ({
        frequencyHz,
        covered: required(covered, 'covered'),
        lost: required(lost, 'lost'),
        exact,
      }));
      yield { result: { ...part.value, candidates, warnings: part.value.warnings.map(warningFromMessage) } };
    }
  }
}

async function* verifyLines(responses: AsyncIterable<VerifyResponse>): AsyncGenerator<JobLine<VerificationView>> {
  for await (const { part } of responses) {
    if (part?.$case === 'progress') yield { progress: part.value };
    else if (part?.$case === 'verification') {
      const { verified, checks, record } = part.value;
      // The page has its own words for these.
      const said = ['record-altered', 'calculation-revised', 'adopted'];
      const warnings = part.value.warnings.filter(({ code }) => !said.includes(code)).map(warningFromMessage);
      const revised = part.value.warnings.some(({ code }) => code === 'calculation-revised');
      const reproduced = checks.every(({ agrees }) => agrees);
      yield { result: { verified, reproduced, revised, record: required(record, 'record'), warnings } };
    }
  }
}
