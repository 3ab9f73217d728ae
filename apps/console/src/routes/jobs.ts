import { warningFromMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { VerifyResponse } from '@doseg/proto/evaluator/v1/evaluator';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { queryOf } from '../http/input';
import { streamLines } from '../http/stream-lines';
import type { JobLine, VerificationView } from '../views';
import { areaOf } from './area-reference';

/** A verification, sent as its progress and then its result. */
export function jobRoutes({ evaluator }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.post('/verify', (c) => {
    const request = { area: { area: areaOf(c) }, ...queryOf(c, { head: v.optional(v.string()) }) };
    return streamLines(c, verifyLines(evaluator.verify(request, c.var.call)));
  });

  return app;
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
