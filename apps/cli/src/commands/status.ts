import { required } from '@doseg/fault';
import type { Command } from 'commander';
import { formatNumber, print, printJson, printWarnings } from '../output';
import { warningsOfEvaluation } from '../register/evaluation-warnings';
import { statusJson } from '../register/json';
import { type Session, type SessionOptions, addSessionOptions, readStatus, withSession } from '../register/session';
import { statusText } from '../text/register';

export function define(command: Command): void {
  command.argument('[id]', 'the station; without it, the counts of the whole register');
  addSessionOptions(command, 'doseg status si-krvavec-98900 --server 127.0.0.1:50051').action(
    (id: string | undefined, options: SessionOptions) =>
      withSession(options, (session) =>
        id === undefined ? ofRegister(session, options) : ofStation(session, id, options),
      ),
  );
}

async function ofStation({ registry }: Session, id: string, { json }: SessionOptions): Promise<void> {
  const status = statusJson(await readStatus(registry, id));
  const warnings = status.evaluation?.id ? await warningsOfEvaluation(registry, status.evaluation.id) : [];
  printWarnings(warnings);
  if (json) printJson({ ...status, warnings });
  else print(statusText(status));
}

async function ofRegister({ registry }: Session, { json }: SessionOptions): Promise<void> {
  const { statistics, basis } = await registry.getStatistics({});
  const { stations, current, pending, parked, determined, departed, eventCursor } = required(statistics, 'statistics');
  const counts = { stations, current, pending, parked, determined, departed };
  if (json) {
    printJson({ ...counts, eventCursor, dataset: basis?.datasetId ?? null });
    return;
  }
  for (const [name, count] of Object.entries(counts)) print(`${name.padEnd(12)}${formatNumber(count)}`);
  print(`${'dataset'.padEnd(12)}${basis?.datasetId ?? 'none: no evaluator has started yet'}`);
}
