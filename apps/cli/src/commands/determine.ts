import { integerFrom } from '@doseg/server';
import type { Command } from 'commander';
import { print, printJson, printWarnings } from '../output';
import { warningsOfEvaluation } from '../register/evaluation-warnings';
import { determinationJson } from '../register/json';
import { type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { determinationText } from '../text/register';

interface DetermineOptions extends SessionOptions {
  readonly decision: string;
  readonly basis: string;
  readonly evaluation?: number;
  readonly idempotencyKey?: string;
}

export function define(command: Command): void {
  command
    .argument('<id>', 'the station')
    .requiredOption('--decision <number>', 'the number of the decision that determines the area')
    .requiredOption('--basis <text>', 'its legal basis')
    .option(
      '--evaluation <id>',
      'the evaluation that you reviewed: refuse if it is no longer the latest',
      integerFrom(1),
    )
    .option('--idempotency-key <key>', 'a second call with this key determines nothing more');
  addSessionOptions(command, 'doseg determine si-krvavec-98900 --decision 38110-1/2026 --basis "Article 5"').action(
    determine,
  );
}

async function determine(stationId: string, options: DetermineOptions): Promise<void> {
  const { decision: decisionNumber, basis: legalBasis, evaluation: evaluationId = 0, idempotencyKey = '' } = options;
  const request = { stationId, decisionNumber, legalBasis, evaluationId, idempotencyKey };
  await withSession(options, async ({ registry }) => {
    const json = determinationJson((await registry.determine(request)).determination);
    const warnings = await warningsOfEvaluation(registry, json.evaluationId);
    printWarnings(warnings);
    if (options.json) printJson({ ...json, warnings });
    else print(`The legal area of ${stationId} is ${determinationText(json)}.`);
  });
}
